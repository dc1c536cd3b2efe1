-- One row per statement about a person, tied to that person. Only a record that defines a person makes one.
with statements as (
    {{ person_contract() }}
    {%- for format in staged_formats() %}
    union all by name
    select * from {{ ref('stg_' ~ format ~ '__persons') }}
    {%- endfor %}
),

people as (
    select distinct source, person_id, source || ':' || person_id as subject_key
    from statements
    where verdict is null and person_id is not null and not coalesce(describes_only, false)
)

select
    statements.* replace (coalesce(verdict, if(subject_key is null, 'PERSON_UNKNOWN', null)) as verdict),
    subject_key, sources.trust, sources.timezone, records.content_key, records.position
from statements
left join people using (source, person_id)
inner join {{ source('settings', 'sources') }} as sources using (source)
inner join (select record_id, content_key, position from {{ source('raw', 'records') }}) as records using (record_id)

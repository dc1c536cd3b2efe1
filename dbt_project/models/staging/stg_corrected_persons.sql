-- One row per statement about a person that the sponsor corrects, as it is after that.
with corrections as (
    {{ corrections_by_part('persons') }}
)

select
    persons.* replace (
        {%- for name, kind in correctable_columns('persons').items() %}
        {{ corrected(name, kind) }} as {{ name }},
        {%- endfor %}
        if(is_deleted, 'CORRECTED', verdict) as verdict
    )
from ({{ received_rows('persons') }}) as persons
inner join corrections using (record_id, part)

-- The facts, counted by their kind of record, their statement, their verdict and the dates that they have.
-- On a cluster each share of the records has its own rows.
{% set dates = {'start_date': 'start', 'end_date': 'end', 'recorded_date': 'recorded'} %}
with facts as (
    select * from {{ ref('int_placed_facts') }}
    where {{ in_share() }}
),

records as (
    select record_id, kind from {{ source('raw', 'records') }}
    where {{ in_share() }}
)

select
    source,
    kind,
    part,
    statement_key,
    verdict,
    {%- for name, date in dates.items() %}
    {{ date }}_dtc is not null or coalesce({{ date }}_rule = 'DATE_PLACEHOLDER', false) as has_{{ name }},
    {%- endfor %}
    count(*) as facts
from facts
inner join records using (record_id)
group by all

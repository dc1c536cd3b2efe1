-- One row per rule, dataset and variable that someone should look at.
with occurrences as (
    select rule, dataset, variable, record_id from {{ ref('audit_changes') }}
    union all by name
    select rule, dataset, record_id from {{ ref('audit_remarks') }}
    union all by name
    select rule, record_id from {{ ref('audit_verdicts') }}
)

select severity, rule, dataset, variable, count(distinct record_id) as records, rationale as message
from occurrences
inner join {{ ref('stg_rules') }} using (rule)
where severity is not null and dataset is distinct from 'LC'
group by all

union all by name

select
    severity, rule, 0 as records,
    rationale || ' ' || source || ': ' || string_agg(file || coalesce(' (' || nullif(detail, '') || ')', ''), ', ' order by file, detail)
        as message
from {{ source('raw', 'notes') }}
inner join {{ ref('stg_rules') }} using (rule)
group by severity, rule, rationale, source

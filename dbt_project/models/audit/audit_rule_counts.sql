-- One row per rule, dataset and variable, with the records that it touched; and one per rule with its total.
with occurrences as (
    select rule, dataset, variable, record_id from {{ ref('audit_changes') }}
    union all by name
    select rule, dataset, record_id from {{ ref('audit_remarks') }}
    union all by name
    select rule, record_id from {{ ref('audit_log') }} where action = 'deletion'
    union all by name
    select rule, record_id from {{ ref('audit_records') }} where fate = 'unused'
)

select rule, dataset, variable, grouping(dataset) = 1 as is_total, count(distinct record_id) as records
from occurrences
group by grouping sets ((rule, dataset, variable), (rule))

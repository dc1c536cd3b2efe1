-- One row per addition, alteration and deletion.
{{ config(materialized='view') }}
select
    if(old_value is null, 'addition', 'alteration') as action,
    rule, record_id, dataset, usubjid, seq, variable, old_value, new_value, origin, rationale, step
from {{ ref('audit_changes') }}
where old_value is distinct from new_value

union all by name

select 'deletion' as action, rule, record_id, usubjid, old_value, 0 as step
from {{ ref('audit_deletions') }}
left join {{ ref('audit_deleted_of_subjects') }} using (record_id)
where rule != 'CORRECTED'

union all by name

select * from {{ ref('audit_entries') }}

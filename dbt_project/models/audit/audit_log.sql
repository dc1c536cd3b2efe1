-- One row per addition, alteration and deletion.
select
    if(old_value is null, 'addition', 'alteration') as action,
    rule, record_id, dataset, usubjid, seq, variable, old_value, new_value, origin, rationale, step
from {{ ref('audit_changes') }}
where old_value is distinct from new_value

union all by name

select 'deletion' as action, rule, record_id, 0 as step
from {{ ref('audit_records') }}
where fate in ('merged', 'excluded', 'quarantined')

union all by name

-- A part that is left out of a record whose other parts are used.
select 'deletion' as action, verdicts.rule, record_id, concat_ws(': ', nullif(part, ''), summary) as old_value, 0 as step
from {{ ref('audit_verdicts') }} as verdicts
inner join {{ ref('audit_records') }} as records using (record_id)
where (records.fate = 'submitted' or (records.fate = 'merged' and verdicts.fate != 'merged'))
    and verdicts.rule not in ('RESOURCE_NOT_READ', 'RESOURCE_NOT_REFERENCED', 'ROW_EMPTY', 'COVERAGE_NOT_USED', 'NOTE_NOT_READ')

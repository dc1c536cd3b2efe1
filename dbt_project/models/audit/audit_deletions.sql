-- One row per record that is left out, and per part that is left out of a record whose other parts are used.
select rule, record_id, null::varchar as old_value
from {{ ref('audit_records') }}
where fate in ('merged', 'excluded', 'quarantined')

union all

select verdicts.rule, record_id, concat_ws(': ', nullif(part, ''), summary)
from {{ ref('audit_verdicts') }} as verdicts
inner join {{ ref('audit_records') }} as records using (record_id)
where (records.fate = 'submitted' or (records.fate = 'merged' and verdicts.fate != 'merged'))
    and verdicts.rule not in ('RESOURCE_NOT_READ', 'RESOURCE_NOT_REFERENCED', 'ROW_EMPTY', 'COVERAGE_NOT_USED', 'NOTE_NOT_READ')

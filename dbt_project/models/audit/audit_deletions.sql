-- One row per record that is left out, and per part that is left out of a record whose other parts are used.
{{ config(materialized='wide') }}
select rule, record_id, null::varchar as old_value, true as is_whole, source, position
from {{ ref('audit_records') }}
where fate in ('merged', 'excluded', 'quarantined')

union all

select verdicts.rule, record_id, concat_ws(': ', nullif(part, ''), summary), false, source, position
from {{ ref('audit_verdicts') }} as verdicts
inner join (from {{ ref('audit_records') }} where fate in ('submitted', 'merged')) as records using (record_id)
where (records.fate = 'submitted' or (records.fate = 'merged' and verdicts.fate != 'merged'))
    and verdicts.rule not in ('RESOURCE_NOT_READ', 'RESOURCE_NOT_REFERENCED', 'ROW_EMPTY', 'COVERAGE_NOT_USED', 'NOTE_NOT_READ')

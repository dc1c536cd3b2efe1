-- One row per part that is left out of a record whose other parts are used.
with used as (
    select record_id, source, position, fate from {{ ref('audit_records') }} where fate in ('submitted', 'merged')
)

select
    verdicts.rule,
    record_id,
    concat_ws(': ', nullif(part, ''), summary) as old_value,
    source,
    position
from {{ ref('audit_verdicts') }} as verdicts
inner join used using (record_id)
where
    (used.fate = 'submitted' or verdicts.fate != 'merged')
    and verdicts.rule not in (
        'RESOURCE_NOT_READ', 'RESOURCE_NOT_REFERENCED', 'ROW_EMPTY', 'COVERAGE_NOT_USED', 'NOTE_NOT_READ'
    )

-- One row per record that is left out, and per part that is left out of a record whose other parts are used.
{{ config(materialized='wide') }}
select rule, record_id, null::varchar as old_value, true as is_whole, source, position
from {{ ref('audit_records') }}
where fate in ('merged', 'excluded', 'quarantined')

union all

select rule, record_id, old_value, false, source, position from {{ ref('audit_part_deletions') }}

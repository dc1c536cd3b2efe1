-- One row per row of a table that its profile excludes, or from which the profile takes nothing.
select record_id, '' as part, rule
from {{ source('raw', 'table_verdicts') }}

union all

select record_id, '' as part, 'ROW_EMPTY' as rule
from {{ source('raw', 'records') }}
anti join {{ source('raw', 'table_verdicts') }} using (record_id)
anti join {{ ref('stg_tables__persons') }} using (record_id)
anti join {{ ref('stg_tables__facts') }} using (record_id)
where format = 'tables' and fault is null

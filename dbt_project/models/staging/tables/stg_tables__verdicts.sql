-- One row per record of a table or an XML document that its reader excludes, or from which it takes nothing.
select record_id, '' as part, rule
from {{ source('raw', 'table_verdicts') }}

union all

select record_id, '' as part, 'ROW_EMPTY' as rule
from {{ source('raw', 'records') }}
anti join {{ source('raw', 'table_verdicts') }} using (record_id)
anti join {{ ref('stg_tables__persons') }} using (record_id)
anti join {{ ref('stg_tables__facts') }} using (record_id)
where format != 'fhir' and fault is null

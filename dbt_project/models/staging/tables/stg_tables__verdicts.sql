-- One row per record of a table or an XML document that its reader excludes, or from which it takes nothing.
with possibly_empty as materialized (
    select source, record_id
    from {{ source('raw', 'records') }}
    anti join {{ source('raw', 'whole_tables') }} using (source, kind)
    where format != 'fhir' and fault is null
),

facts as (
    select record_id from {{ ref('stg_tables__facts') }} where source in (select distinct source from possibly_empty)
)

select record_id, '' as part, rule
from {{ source('raw', 'table_verdicts') }}

union all

select record_id, '' as part, 'ROW_EMPTY' as rule
from possibly_empty
anti join {{ source('raw', 'table_verdicts') }} using (record_id)
anti join {{ ref('stg_tables__persons') }} using (record_id)
anti join facts using (record_id)

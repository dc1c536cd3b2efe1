-- One row per submitted row and step from a source value to one of its own.
{{ config(materialized='view') }}
select * from {{ ref('audit_own_steps') }}

union all by name

select * exclude (result_key)
from ({{ findings_rows() }})
inner join {{ ref('audit_shared_steps') }} using (dataset, result_key)

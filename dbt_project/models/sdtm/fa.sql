-- One row per subject per measure of physical activity, or other measure that fits no domain.
{{ config(materialized='wide') }}
select
    {{ findings_variables('fa') }},
    obj as faobj
from {{ ref('int_findings') }}
where domain = 'FA'

union all by name

{{ trial_findings('fa') }}

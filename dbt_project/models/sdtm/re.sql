-- One row per subject per measure of lung function or aerobic capacity.
{{ config(materialized='wide') }}
select
    {{ findings_variables('re') }}
from {{ ref('int_findings') }}
where domain = 'RE'

union all by name

{{ trial_findings('re') }}

-- One row per subject per measure of sleep.
{{ config(materialized='wide') }}
select
    {{ findings_variables('nv') }}
from {{ ref('int_findings') }}
where domain = 'NV'

union all by name

{{ trial_findings('nv') }}

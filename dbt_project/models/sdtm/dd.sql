-- One row per subject per finding about a death.
{{ config(materialized='wide') }}
select
    {{ findings_variables('dd') }}
from {{ ref('int_findings') }}
where domain = 'DD'

union all by name

{{ trial_findings('dd') }}

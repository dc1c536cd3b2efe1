-- One row per subject per finding about pregnancy or menstruation.
{{ config(materialized='wide') }}
select
    {{ findings_variables('rp') }}
from {{ ref('int_findings') }}
where domain = 'RP'

union all by name

{{ trial_findings('rp') }}

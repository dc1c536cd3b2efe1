-- One row per subject per result of an ECG.
{{ config(materialized='wide') }}
select
    {{ findings_variables('eg') }},
    pos as egpos
from {{ ref('int_findings') }}
where domain = 'EG'

union all by name

{{ trial_findings('eg') }}

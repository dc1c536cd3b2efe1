-- One row per subject per vital sign measurement.
{{ config(materialized='wide') }}
select
    {{ findings_variables('vs') }},
    pos as vspos
from {{ ref('int_findings') }}
where domain = 'VS'

union all by name

{{ trial_findings('vs') }}

-- One row per subject per questionnaire's score, or answer on a form.
{{ config(materialized='wide') }}
select
    {{ findings_variables('qs') }},
    cat as qscat
from {{ ref('int_findings') }}
where domain = 'QS'

union all by name

{{ trial_findings('qs') }}

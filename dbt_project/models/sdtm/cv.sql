-- One row per subject per measure of the heart or vessels.
{{ config(materialized='wide') }}
select
    {{ findings_variables('cv') }},
    pos as cvpos
from {{ ref('int_findings') }}
where domain = 'CV'

union all by name

{{ trial_findings('cv') }}

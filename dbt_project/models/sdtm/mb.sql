-- One row per subject per microbiology result.
{{ config(materialized='wide') }}
select
    {{ findings_variables('mb') }},
    lnkid as mblnkid,
    loinc as mbloinc,
    spec as mbspec,
    null::varchar as mbmethod
from {{ ref('int_findings') }}
where domain = 'MB'

union all by name

{{ trial_findings('mb') }}

-- One row per subject per identified tumour.
{{ config(materialized='wide') }}
select
    {{ findings_variables('tu') }},
    lnkid as tulnkid,
    loc as tuloc,
    null::varchar as tumethod,
    null::varchar as tueval
from {{ ref('int_findings') }}
where domain = 'TU'

union all by name

{{ trial_findings('tu') }}

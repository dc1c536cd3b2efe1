-- One row per subject per stage, clinical class or response.
{{ config(materialized='wide') }}
select
    {{ findings_variables('rs') }},
    lnkid as rslnkid,
    cat as rscat
from {{ ref('int_findings') }}
where domain = 'RS'

union all by name

{{ trial_findings('rs') }}

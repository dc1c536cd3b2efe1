-- One row per subject per agent that was tried on an isolate.
{{ config(materialized='wide') }}
select
    {{ findings_variables('ms') }},
    lnkid as mslnkid,
    agent as msagent,
    rescat as msrescat,
    spec as msspec,
    org as msorg
from {{ ref('int_findings') }}
where domain = 'MS'

union all by name

{{ trial_findings('ms') }}

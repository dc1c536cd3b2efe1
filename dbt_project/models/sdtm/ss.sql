-- One row per subject per last contact.
{{ config(materialized='wide') }}
select
    {{ findings_variables('ss') }}
from {{ ref('int_findings') }}
where domain = 'SS'

union all by name

{{ trial_rows('ss') }}

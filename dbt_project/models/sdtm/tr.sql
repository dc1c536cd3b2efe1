-- One row per subject per measure of a tumour.
{{ config(materialized='wide') }}
select
    {{ findings_variables('tr') }},
    lnkid as trlnkid,
    null::varchar as trmethod,
    null::varchar as treval
from {{ ref('int_findings') }}
where domain = 'TR'

union all by name

{{ trial_findings('tr') }}

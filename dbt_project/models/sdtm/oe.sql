-- One row per subject per finding of an eye examination.
{{ config(materialized='wide') }}
select
    {{ findings_variables('oe') }},
    null::varchar as oeloc,
    null::varchar as oelat,
    null::varchar as oemethod
from {{ ref('int_findings') }}
where domain = 'OE'

union all by name

{{ trial_findings('oe') }}

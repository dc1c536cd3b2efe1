-- One row per subject per result of an antibody test.
{{ config(materialized='wide') }}
select
    {{ findings_variables('is') }},
    agent as isbdagnt,
    ornrlo as isornrlo,
    ornrhi as isornrhi,
    stnrlo as isstnrlo,
    stnrhi as isstnrhi,
    nrind as isnrind,
    spec as isspec,
    null::double as islloq
from {{ ref('int_findings') }}
where domain = 'IS'

union all by name

{{ trial_findings('is') }}

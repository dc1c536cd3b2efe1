-- One row per subject per laboratory result, in SI units.
{{ config(materialized='wide') }}
select
    {{ findings_variables('lb') }},
    cat as lbcat,
    ornrlo as lbornrlo,
    ornrhi as lbornrhi,
    stnrlo as lbstnrlo,
    stnrhi as lbstnrhi,
    nrind as lbnrind,
    loinc as lbloinc,
    spec as lbspec,
    fast as lbfast
from {{ ref('int_findings') }}
where domain = 'LB'

union all by name

{{ trial_findings('lb') }}

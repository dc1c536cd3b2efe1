-- LB again, in conventional units.
{{ config(materialized='wide') }}
select
    {{ findings_variables('lc') }},
    cat as lccat,
    ornrlo as lcornrlo,
    ornrhi as lcornrhi,
    conventional_stnrlo as lcstnrlo,
    conventional_stnrhi as lcstnrhi,
    nrind as lcnrind,
    loinc as lcloinc,
    spec as lcspec,
    fast as lcfast
from (
    select * replace (
        'LC' as domain, conventional_stresc as "--stresc", conventional_stresn as "--stresn", conventional_stresu as "--stresu"
    )
    from {{ ref('int_findings') }}
    where domain = 'LB' and exists (from {{ source('settings', 'study') }} where lc)
)

union all by name

{{ trial_rows('lc', []) }}

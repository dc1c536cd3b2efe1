-- One row per row of the sponsor's findings domains that the design marks. ADaM reads them here, as their names vary.
{{ config(materialized='view') }}
select
    usubjid,
    domain,
    seq::integer as seq,
    "--dtc" as dtc,
    "--stresc" as stresc,
    "--stresn" as stresn,
    "--stresu" as stresu,
    "--outcm" as outcm,
    "--covar" as covar
from {{ ref('int_findings') }}
semi join {{ source('settings', 'own_domains') }} using (domain)
where coalesce(outcm, covar) is not null

-- One row per subject per healthcare encounter.
{{ config(materialized='wide') }}
select
    studyid,
    dataset as domain,
    usubjid,
    seq::integer as hoseq,
    term as hoterm,
    cat as hocat,
    epoch,
    {{ shifted('start_dtc') }} as hostdtc,
    {{ shifted('end_dtc') }} as hoendtc,
    {{ study_day('start_dtc') }} as hostdy,
    {{ study_day('end_dtc') }} as hoendy,
    -- SUPPHO
    srccd as hosrccd,
    srcsys as hosrcsys,
    outcomes as hooutcm,
    covariates as hocovar,
    -- For the audit trail
    seq, record_id, part, wording_key
from {{ ref('int_encounter_rows') }}
inner join {{ ref('int_encounter_terms') }} using (wording_key)
where dataset = 'HO'

union all by name

{{ trial_rows('ho') }}

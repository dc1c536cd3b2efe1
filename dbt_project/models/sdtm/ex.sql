-- One row per subject per exposure to any arm's drug, from the index date on. It ends with the observation at the latest.
{{ config(materialized='wide') }}
select
    studyid,
    dataset as domain,
    usubjid,
    seq::integer as exseq,
    trt as extrt,
    modify as exmodify,
    decod as exdecod,
    cat as excat,
    scat as exscat,
    dose::double as exdose,
    dostxt as exdostxt,
    dosu as exdosu,
    dosfrm as exdosfrm,
    dosfrq as exdosfrq,
    route as exroute,
    epoch,
    {{ shifted('recorded_dtc') }} as exdtc,
    {{ shifted('start_dtc') }} as exstdtc,
    {{ shifted('end_dtc') }} as exendtc,
    {{ study_day('recorded_dtc') }} as exdy,
    {{ study_day('start_dtc') }} as exstdy,
    {{ study_day('end_dtc') }} as exendy,
    -- SUPPEX
    srccd as exsrccd,
    srcsys as exsrcsys,
    strgth as exstrgth,
    rate as exrate,
    asneed as exasneed,
    sig as exsig,
    qty as exqty,
    daysup as exdaysup,
    administrations::varchar as exnadm,
    {{ shifted('ordered_dtc') }} as exorddtc,
    ordtrt as exordtrt,
    orddos as exorddos,
    if(span is null, null, 'Y') as exinnote,
    span as exspan,
    mentioned_as as extense,
    outcomes as exoutcm,
    covariates as excovar,
    srclot as exsrclot,
    line::varchar as exline,
    line_drugs as exlindrg,
    drug_of_arm as exarmcd,
    -- For the audit trail
    seq, record_id, part, wording_key
from {{ ref('int_drug_rows') }}
inner join {{ ref('int_drug_terms') }} using (wording_key)
where dataset = 'EX'

union all by name

{{ trial_rows('ex', ['outcm', 'covar', 'line', 'lindrg', 'armcd']) }}

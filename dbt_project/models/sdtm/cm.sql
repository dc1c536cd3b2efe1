-- One row per subject per exposure to a drug or vaccine that is no study drug.
{{ config(materialized='wide') }}
select
    studyid,
    dataset as domain,
    usubjid,
    seq::integer as cmseq,
    trt as cmtrt,
    modify as cmmodify,
    decod as cmdecod,
    cat as cmcat,
    scat as cmscat,
    clas as cmclas,
    clascd as cmclascd,
    dose::double as cmdose,
    dostxt as cmdostxt,
    dosu as cmdosu,
    dosfrm as cmdosfrm,
    dosfrq as cmdosfrq,
    route as cmroute,
    epoch,
    {{ shifted('recorded_dtc') }} as cmdtc,
    {{ shifted('start_dtc') }} as cmstdtc,
    {{ shifted('end_dtc') }} as cmendtc,
    {{ study_day('recorded_dtc') }} as cmdy,
    {{ study_day('start_dtc') }} as cmstdy,
    {{ study_day('end_dtc') }} as cmendy,
    -- SUPPCM
    srccd as cmsrccd,
    srcsys as cmsrcsys,
    strgth as cmstrgth,
    atc as cmatc,
    rate as cmrate,
    asneed as cmasneed,
    sig as cmsig,
    qty as cmqty,
    daysup as cmdaysup,
    administrations::varchar as cmnadm,
    {{ shifted('ordered_dtc') }} as cmorddtc,
    ordtrt as cmordtrt,
    orddos as cmorddos,
    if(span is null, null, 'Y') as cminnote,
    span as cmspan,
    mentioned_as as cmtense,
    outcomes as cmoutcm,
    covariates as cmcovar,
    srclot as cmsrclot,
    line::varchar as cmline,
    line_drugs as cmlindrg,
    -- For the audit trail
    seq, record_id, part, wording_key
from {{ ref('int_drug_rows') }}
inner join {{ ref('int_drug_terms') }} using (wording_key)
where dataset = 'CM'

union all by name

{{ trial_rows('cm', ['outcm', 'covar', 'line', 'lindrg']) }}

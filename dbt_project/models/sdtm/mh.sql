-- One row per subject per condition or allergy; with a cohort, per one from before the index date.
{{ config(materialized='wide') }}
select
    studyid,
    dataset as domain,
    usubjid,
    seq::integer as mhseq,
    term as mhterm,
    modify as mhmodify,
    llt as mhllt,
    lltcd::integer as mhlltcd,
    decod as mhdecod,
    ptcd::integer as mhptcd,
    hlt as mhhlt,
    hltcd::integer as mhhltcd,
    hlgt as mhhlgt,
    hlgtcd::integer as mhhlgtcd,
    cat as mhcat,
    bodsys as mhbodsys,
    bdsycd::integer as mhbdsycd,
    soc as mhsoc,
    soccd::integer as mhsoccd,
    epoch,
    {{ shifted('recorded_dtc') }} as mhdtc,
    {{ shifted('start_dtc') }} as mhstdtc,
    {{ shifted('end_dtc') }} as mhendtc,
    {{ study_day('recorded_dtc') }} as mhdy,
    {{ study_day('start_dtc') }} as mhstdy,
    {{ study_day('end_dtc') }} as mhendy,
    -- SUPPMH
    srccd as mhsrccd,
    srcsys as mhsrcsys,
    icd10 as mhicd10,
    verif as mhverif,
    clstat as mhclstat,
    dxpos as mhdxpos,
    hist as mhhist,
    side as mhside,
    cstage as mhcstage,
    pstage as mhpstage,
    sstage as mhsstage,
    {{ shifted('treated_dtc') }} as mhrxdtc,
    if(span is null, null, 'Y') as mhinnote,
    span as mhspan,
    mentioned_as as mhtense,
    covariates as mhcovar,
    setting as mhenccls,
    -- For the audit trail
    seq, record_id, part, wording_key
from {{ ref('int_condition_rows') }}
inner join {{ ref('int_condition_terms') }} using (wording_key)
where dataset = 'MH'

union all by name

{{ trial_rows('mh', ['covar']) }}

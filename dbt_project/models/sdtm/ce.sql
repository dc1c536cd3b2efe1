-- One row per subject per condition from the index date on, unless it is declared an adverse event.
{{ config(materialized='wide') }}
select
    studyid,
    dataset as domain,
    usubjid,
    seq::integer as ceseq,
    term as ceterm,
    modify as cemodify,
    llt as cellt,
    lltcd::integer as celltcd,
    decod as cedecod,
    ptcd::integer as ceptcd,
    hlt as cehlt,
    hltcd::integer as cehltcd,
    hlgt as cehlgt,
    hlgtcd::integer as cehlgtcd,
    cat as cecat,
    bodsys as cebodsys,
    bdsycd::integer as cebdsycd,
    soc as cesoc,
    soccd::integer as cesoccd,
    epoch,
    {{ shifted('recorded_dtc') }} as cedtc,
    {{ shifted('start_dtc') }} as cestdtc,
    {{ shifted('end_dtc') }} as ceendtc,
    {{ study_day('recorded_dtc') }} as cedy,
    {{ study_day('start_dtc') }} as cestdy,
    {{ study_day('end_dtc') }} as ceendy,
    -- SUPPCE
    srccd as cesrccd,
    srcsys as cesrcsys,
    icd10 as ceicd10,
    verif as ceverif,
    clstat as ceclstat,
    dxpos as cedxpos,
    hist as cehist,
    side as ceside,
    cstage as cecstage,
    pstage as cepstage,
    sstage as cesstage,
    {{ shifted('treated_dtc') }} as cerxdtc,
    if(span is null, null, 'Y') as ceinnote,
    span as cespan,
    mentioned_as as cetense,
    outcomes as ceoutcm,
    covariates as cecovar,
    setting as ceenccls,
    -- For the audit trail
    seq, record_id, part, wording_key
from {{ ref('int_condition_rows') }}
inner join {{ ref('int_condition_terms') }} using (wording_key)
where dataset = 'CE'

union all by name

{{ trial_rows('ce') }}

-- One row per subject per procedure.
{{ config(materialized='wide') }}
select
    studyid,
    dataset as domain,
    usubjid,
    seq::integer as prseq,
    trt as prtrt,
    decod as prdecod,
    epoch,
    {{ shifted('recorded_dtc') }} as prdtc,
    {{ shifted('start_dtc') }} as prstdtc,
    {{ shifted('end_dtc') }} as prendtc,
    {{ study_day('recorded_dtc') }} as prdy,
    {{ study_day('start_dtc') }} as prstdy,
    {{ study_day('end_dtc') }} as prendy,
    -- SUPPPR
    srccd as prsrccd,
    srcsys as prsrcsys,
    icd10 as pricd10,
    outcomes as proutcm,
    covariates as prcovar,
    -- For the audit trail
    seq, record_id, part, wording_key
from {{ ref('int_procedure_rows') }}
inner join {{ ref('int_procedure_terms') }} using (wording_key)
where dataset = 'PR'

union all by name

{{ trial_rows('pr') }}

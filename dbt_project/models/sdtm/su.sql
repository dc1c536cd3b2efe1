-- One row per subject per statement about the use of a substance.
{{ config(materialized='wide') }}
select
    studyid,
    dataset as domain,
    usubjid,
    seq::integer as suseq,
    trt as sutrt,
    presp as supresp,
    occur as suoccur,
    stat as sustat,
    reasnd as sureasnd,
    epoch,
    {{ shifted('recorded_dtc') }} as sudtc,
    {{ shifted('start_dtc') }} as sustdtc,
    {{ shifted('end_dtc') }} as suendtc,
    {{ study_day('recorded_dtc') }} as sudy,
    {{ study_day('start_dtc') }} as sustdy,
    {{ study_day('end_dtc') }} as suendy,
    -- SUPPSU
    ncf as suncf,
    qstn as suqstn,
    answer as suanswer,
    srccd as susrccd,
    srcsys as susrcsys,
    -- For the audit trail
    seq, record_id, part, wording_key
from {{ ref('int_substance_rows') }}
inner join {{ ref('int_substance_terms') }} using (wording_key)
where dataset = 'SU'

union all by name

{{ trial_rows('su', []) }}

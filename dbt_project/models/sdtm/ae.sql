-- One row per subject per outcome from the index date on that the study declares an adverse event.
{{ config(materialized='wide') }}
with treated as (
    select
        usubjid, min(coalesce(start_dtc, recorded_dtc)) as first_dtc,
        max(greatest({{ latest('coalesce(end_dtc, start_dtc, recorded_dtc)') }}, last_supplied))
            + (select emergent_days from {{ source('settings', 'follow_up') }}) as last_day
    from {{ ref('int_drug_rows') }}
    where dataset = 'EX'
    group by usubjid
),

events as (
    select *, coalesce(start_dtc, if({{ is_before('end_dtc', 'recorded_dtc') }}, end_dtc, recorded_dtc)) as started
    from {{ ref('int_condition_rows') }}
    where dataset = 'AE'
)

select
    studyid,
    dataset as domain,
    usubjid,
    seq::integer as aeseq,
    term as aeterm,
    modify as aemodify,
    llt as aellt,
    lltcd::integer as aelltcd,
    decod as aedecod,
    ptcd::integer as aeptcd,
    hlt as aehlt,
    hltcd::integer as aehltcd,
    hlgt as aehlgt,
    hlgtcd::integer as aehlgtcd,
    cat as aecat,
    bodsys as aebodsys,
    bdsycd::integer as aebdsycd,
    soc as aesoc,
    soccd::integer as aesoccd,
    ser as aeser,
    null::varchar as aeacn,
    null::varchar as aerel,
    sdth as aesdth,
    shosp as aeshosp,
    epoch,
    {{ shifted('recorded_dtc') }} as aedtc,
    {{ shifted('start_dtc') }} as aestdtc,
    {{ shifted('end_dtc') }} as aeendtc,
    {{ study_day('recorded_dtc') }} as aedy,
    {{ study_day('start_dtc') }} as aestdy,
    {{ study_day('end_dtc') }} as aeendy,
    -- SUPPAE
    srccd as aesrccd,
    srcsys as aesrcsys,
    icd10 as aeicd10,
    verif as aeverif,
    clstat as aeclstat,
    dxpos as aedxpos,
    hist as aehist,
    side as aeside,
    cstage as aecstage,
    pstage as aepstage,
    sstage as aesstage,
    {{ shifted('treated_dtc') }} as aerxdtc,
    if(span is null, null, 'Y') as aeinnote,
    span as aespan,
    mentioned_as as aetense,
    outcomes as aeoutcm,
    covariates as aecovar,
    setting as aeenccls,
    {{ emergence_flag('started', 'first_dtc', 'last_day') }} as aetrtem,
    -- For the audit trail
    seq, record_id, part, wording_key
from events
inner join {{ ref('int_condition_terms') }} using (wording_key)
left join treated using (usubjid)

union all by name

{{ trial_rows('ae', ['outcm', 'covar', 'trtem']) }}

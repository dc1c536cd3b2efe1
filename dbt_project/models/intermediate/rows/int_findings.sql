-- One row per result, with the variables that all findings domains share. A domain's model puts its prefix in the place of --.
{{ config(materialized='view') }}
select
    studyid,
    domain,
    usubjid,
    spdevid,
    seq::integer as "--seq",
    testcd as "--testcd",
    test as "--test",
    coalesce(own_digits, orres) as "--orres",
    orresu as "--orresu",
    -- A number that cannot be converted is copied, and has no standard number or unit.
    coalesce(stresc, comparator || standard_digits, own_digits, orres) as "--stresc",
    case when comparator = '' then standard_digits::double end as "--stresn",
    stresu as "--stresu",
    stat as "--stat",
    reasnd as "--reasnd",
    baseline_flag as "--lobxfl",
    case when summry is not null then 'Y' end as "--drvfl",
    null::double as visitnum,
    epoch,
    {{ shifted('collected_dtc') }} as "--dtc",
    {{ shifted('end_dtc') }} as "--endtc",
    {{ study_day('collected_dtc') }} as "--dy",
    {{ study_day('end_dtc') }} as "--endy",
    evlint as "--evlint",
    srccd as "--srccd",
    srcsys as "--srcsys",
    srcevt as "--srcevt",
    summry as "--summry",
    outcomes as "--outcm",
    covariates as "--covar",
    null::varchar as "--covres",
    null::varchar as "--covrsu",
    seq, record_id, part, wording_key,
    -- For the variables that only some domains have.
    cat, obj, lnkid, loc, agent, org, rescat, fast, pos, spec, loinc, ornrlo, ornrhi, nrind,
    stnrlo::double as stnrlo, stnrhi::double as stnrhi,
    coalesce(stresc, comparator || conventional_digits, own_digits, orres) as conventional_stresc,
    case when comparator = '' then conventional_digits::double end as conventional_stresn,
    conventional_stresu, conventional_stnrlo::double as conventional_stnrlo, conventional_stnrhi::double as conventional_stnrhi
from {{ ref('int_result_rows') }}
inner join {{ ref('int_result_terms') }} using (wording_key)

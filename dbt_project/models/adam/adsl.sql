-- ADSL: one row per subject of the cohort.
-- A partial date of death is imputed to its first day, or to the index date if that is later.
with exposure as (
    select
        usubjid,
        min({{ earliest('coalesce(exstdtc, exdtc)') }}) as trtsdt,
        max({{ latest('coalesce(exendtc, exstdtc, exdtc)') }}) as last_exposed,
        {{ imputation_flag('max(coalesce(exendtc, exstdtc, exdtc))') }} as trtedtf
    from {{ ref('ex') }}
    group by usubjid
),

covariates as (
    select usubjid, code, kind, total
    from (select usubjid from {{ ref('dm') }})
    cross join {{ source('settings', 'covariates') }}
    left join (select usubjid, paramcd as code, sum(aval) as total from {{ ref('adcov') }} where anl01fl = 'Y' group by all) using (usubjid, code)
),

-- Each covariate becomes a variable under its code.
flags as (pivot (from covariates where kind = 'flag') on code using first(if(total is null, 'N', 'Y')) group by usubjid),

results as (pivot (from covariates where kind = 'result') on code using first(total) group by usubjid),

scores as (pivot (from covariates where kind = 'score') on code using first(coalesce(total, 0)::integer) group by usubjid),

subjects as (
    select
        dm.studyid, dm.usubjid, subjid, siteid, age, ageu, sex, race, ethnic, country, arm, actarm,
        arm as trt01p,
        actarm as trt01a,
        if(trtsdt is null, 'N', 'Y') as saffl,
        rfstdtc::date as indexdt,
        trtsdt,
        if(last_exposed > {{ earliest('dsstdtc') }}, greatest({{ earliest('dsstdtc') }}, trtsdt), last_exposed) as trtedt,
        trtedtf,
        if(dsdecod = 'COMPLETED', 'COMPLETED', 'DISCONTINUED') as eosstt,
        greatest({{ earliest('dsstdtc') }}, indexdt) as eosdt,
        {{ imputation_flag('dsstdtc') }} as eosdtf,
        nullif(dsdecod, 'COMPLETED') as dcsreas,
        dthfl,
        if(dthdtc is null, null, greatest({{ earliest('dthdtc') }}, indexdt)) as dthdt,
        {{ imputation_flag('dthdtc') }} as dthdtf,
        null::bigint as seq,
        'DM' as parent_dataset,
        null::bigint as parent_seq
    from {{ ref('dm') }} as dm
    inner join {{ ref('ds') }} as ds on ds.usubjid = dm.usubjid and dscat = 'DISPOSITION EVENT'
    left join exposure on exposure.usubjid = dm.usubjid
    where rfstdtc is not null
)

select *
from subjects
left join flags using (usubjid)
left join results using (usubjid)
left join scores using (usubjid)

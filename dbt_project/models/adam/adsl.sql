-- ADSL: one row per subject of the cohort.
-- A partial date of death is imputed to its first day, or to the last day on which a record shows life if that is later.
-- The end of a drug or a condition may be planned or assumed, and a cause of death in DD may be certified later.
with signs_of_life as (
    {%- for d in event_datasets() if d != 'ho' %}
    select usubjid, coalesce({{ d }}stdtc, {{ d }}dtc) as dtc, false as is_end from {{ ref(d) }} union all
    {%- endfor %}
    {%- for d in findings_domains() | map('lower') if d != 'dd' %}
    select usubjid, {{ d }}dtc, false from {{ ref(d) }} union all
    {%- endfor %}
    select usubjid, hostdtc, false from {{ ref('ho') }} union all
    select usubjid, hoendtc, true from {{ ref('ho') }}
),

deaths as (
    select
        usubjid,
        greatest(max({{ earliest('dtc') }}) filter (not is_end or {{ earliest('dtc') }} <= {{ latest('dthdtc') }}), rfstdtc::date) as last_alive,
        if(length(dthdtc) >= 10, {{ earliest('dthdtc') }}, greatest({{ earliest('dthdtc') }}, last_alive)) as dthdt
    from {{ ref('dm') }}
    left join signs_of_life using (usubjid)
    where dthdtc is not null
    group by usubjid, rfstdtc, dthdtc
),

-- A trial's subject is observed to their reference end, or else to their last record, or to their death if that is earlier.
of_trials as (
    select
        usubjid, rfstdtc, dthdtc, dthdt, last_alive, dsdecod,
        coalesce(rfendtc, rfpendtc) as stated_end,
        coalesce({{ earliest('stated_end') }}, dthdt, last_seen) as end_day,
        coalesce(dthdt <= end_day + death_grace_days, false) as is_death
    from {{ ref('dm') }}
    left join deaths using (usubjid)
    left join (
        select usubjid, max({{ earliest('dtc') }}) as last_seen
        from signs_of_life
        semi join (from {{ ref('dm') }} where trstudy is not null) using (usubjid)
        group by usubjid
    ) using (usubjid)
    left join (
        select usubjid, first(dsdecod order by dsstdtc desc nulls last, dsseq desc) as dsdecod
        from {{ ref('ds') }}
        where dscat = 'DISPOSITION EVENT'
        group by usubjid
    ) using (usubjid)
    cross join (select death_grace_days from {{ source('settings', 'cohort') }})
    where trstudy is not null
),

follow_up as (
    select usubjid, rfstdtc::date as indexdt, if(dsdecod = 'DEATH', dthdt, {{ earliest('dsstdtc') }}) as eosdt, dsstdtc, dsdecod, dthdt, last_alive
    from {{ ref('dm') }}
    inner join {{ ref('ds') }} using (usubjid)
    left join deaths using (usubjid)
    where rfstdtc is not null and dscat = 'DISPOSITION EVENT' and trstudy is null
    union all by name
    select
        usubjid, rfstdtc::date as indexdt, dthdt, last_alive, dsdecod,
        if(is_death, dthdtc, stated_end) as dsstdtc,
        greatest(if(is_death, dthdt, end_day), indexdt) as eosdt
    from of_trials
),

exposure as (
    select
        usubjid,
        min({{ start_of_supply() }}) as trtsdt,
        least(max(greatest({{ latest('coalesce(exendtc, exstdtc, exdtc)') }}, {{ end_of_supply() }}, {{ start_of_supply() }})), eosdt) as trtedt,
        {{ imputation_flag('max(coalesce(exendtc, exstdtc, exdtc))') }} as trtedtf
    from {{ ref('ex') }}
    inner join follow_up using (usubjid)
    group by usubjid, eosdt
),

covariates as (
    {{ covariate_values() }}
    union all by name
    select usubjid, 'DATASRC' as code, 'text' as kind, if(trstudy is null, 'REAL-WORLD', 'TRIAL') as text
    from {{ ref('dm') }}
    where exists (from {{ source('settings', 'trial_arms') }})
),

-- Each covariate becomes a variable under its code, as does DATASRC in a study with a trial.
texts as (pivot (from covariates where kind in ('flag', 'text')) on code using first(text) group by usubjid),

results as (pivot (from covariates where kind = 'result') on code using first(amount) group by usubjid),

integers as (pivot (from covariates where kind not in ('flag', 'text', 'result')) on code using first(amount::integer) group by usubjid),

subjects as (
    select
        studyid, usubjid, subjid, siteid, age, ageu, sex, race, ethnic, country, arm, actarm,
        arm as trt01p,
        actarm as trt01a,
        if(trtsdt is null, 'N', 'Y') as saffl,
        indexdt, trtsdt, trtedt, trtedtf,
        case
            when dsdecod = 'COMPLETED' then 'COMPLETED'
            when dsdecod is not null then 'DISCONTINUED'
            when dsstdtc is null then 'ONGOING'
        end as eosstt,
        eosdt,
        {{ imputation_flag('dsstdtc') }} as eosdtf,
        nullif(dsdecod, 'COMPLETED') as dcsreas,
        dthfl,
        dthdt,
        {{ imputation_flag('dthdtc') }} as dthdtf,
        least(last_alive, eosdt) as lstalvdt,
        null::bigint as seq,
        'DM' as parent_dataset,
        null::bigint as parent_seq
    from {{ ref('dm') }}
    inner join follow_up using (usubjid)
    left join exposure using (usubjid)
)

select *
from subjects
left join texts using (usubjid)
left join results using (usubjid)
left join integers using (usubjid)

-- ADCOV: one row per covariate of ADSL and row of SDTM that it rests on.
-- Of a test, that is the last result, even one such as <5 that gives no number.
-- A condition of the Charlson index gives its weight once, unless its severe form replaces it.
-- ANL01FL marks the rows whose values ADSL adds up: one for each day of a count, and else the last or the first.
with marked as ({{ marked_rows('covar') }}),

described as (
    select
        marked.* exclude (code), number, kind, covariates.code as paramcd,
        coalesce(' (' || if(kind = 'result', max(stresu) over (partition by number), null) || ')', '') as in_unit,
        covariates.name || if(ends_with(covariates.name, in_unit), '', in_unit) as param,
        condition, if(marked.code like '%.UNCODED', 'Diagnosis without an ICD code', charlson.name) as acat1, weight::integer as weight, replaced_by,
        row_number() over (partition by usubjid, marked.code order by dtc desc nulls last, srcdom, srcseq desc) = 1 as is_last,
        row_number() over (partition by usubjid, marked.code order by dtc nulls last, srcdom, srcseq) = 1 as is_first,
        row_number() over (partition by usubjid, marked.code, left(dtc, 10) order by srcdom, srcseq) = 1 as is_first_of_day,
        list(condition) over (partition by usubjid, number) as conditions
    from marked
    inner join {{ source('settings', 'covariates') }} as covariates on covariates.code = split_part(marked.code, '.', 1)
    left join {{ ref('charlson') }} as charlson on condition = split_part(marked.code, '.', 2)
),

-- ADSL takes its covariates from this dataset, so its core variables are derived here as they are there.
subjects as (
    select
        studyid, usubjid, siteid, age, ageu, sex, race,
        if(usubjid in (select usubjid from {{ ref('ex') }}), 'Y', 'N') as saffl,
        arm as trtp,
        actarm as trta,
        rfstdtc::date as indexdt
    from {{ ref('dm') }}
)

select
    studyid, usubjid, siteid, age, ageu, sex, race, saffl, trtp, trta, indexdt,
    row_number() over (partition by usubjid order by number, acat1, dtc, srcdom, srcseq)::integer as aseq,
    paramcd, param,
    {{ earliest('dtc') }} as adt,
    {{ imputation_flag('dtc') }} as adtf,
    {{ relative_day('adt', 'indexdt') }} as ady,
    case
        when kind = 'result' then stresn
        when kind = 'score' then weight
        when kind in ('days_since_first', 'days_since_last') then indexdt - adt
        when kind in ('flag', 'count') then 1
    end as aval,
    if(kind = 'text' or (kind = 'result' and stresn is null), stresc, null) as avalc,
    acat1,
    case when case kind
        when 'count' then is_first_of_day and dtc is not null
        when 'days_since_first' then is_first
        else is_last and not coalesce(list_contains(conditions, replaced_by), false)
    end then 'Y' end as anl01fl,
    srcdom,
    if(kind in ('result', 'text'), srcdom || if(avalc is not null or stresn is null or srcdom = 'SS', 'STRESC', 'STRESN'), srcvar) as srcvar,
    srcseq,
    aseq as seq, srcdom as parent_dataset, srcseq as parent_seq
from described
inner join subjects using (usubjid)
where kind not in ('result', 'text') or is_last

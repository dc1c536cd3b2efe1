-- ADCOV: one row per covariate of ADSL and row of SDTM that it rests on.
-- Of a test, that is the last result, even one such as <5 that gives no number.
-- A condition of the Charlson index gives its weight once, unless its severe form replaces it.
with marked as ({{ marked_rows('covar') }}),

described as (
    select
        marked.* exclude (code), number, kind, covariates.code as paramcd,
        covariates.name || coalesce(' (' || if(kind = 'result', max(stresu) over (partition by number), null) || ')', '') as param,
        condition, charlson.name as acat1, weight::integer as weight, replaced_by,
        row_number() over (partition by usubjid, marked.code order by dtc desc nulls last, srcdom, srcseq desc) = 1 as is_last,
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
    case kind when 'result' then stresn when 'score' then weight else 1 end as aval,
    if(kind = 'result' and stresn is null, stresc, null) as avalc,
    acat1,
    if(is_last and not coalesce(list_contains(conditions, replaced_by), false), 'Y', null) as anl01fl,
    srcdom, if(kind = 'result', srcdom || if(stresn is null or srcdom = 'SS', 'STRESC', 'STRESN'), srcvar) as srcvar, srcseq,
    aseq as seq, srcdom as parent_dataset, srcseq as parent_seq
from described
inner join subjects using (usubjid)
where kind != 'result' or is_last

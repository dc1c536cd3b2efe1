-- One row per trial summary parameter value. The study file's own values come first, then what follows from the
-- study, then the seeds' usual value or null flavour.
with study as (select * from {{ source('settings', 'study') }}),

cohort as (select * from {{ source('settings', 'cohort') }}),

arms as (select * from {{ source('settings', 'arms') }}),

trial_arms as (select * from arms semi join {{ source('settings', 'trial_arms') }} using (number)),

terms as (select * from {{ source('settings', 'terms') }}),

known as (
    select unnest([
        {'parameter': 'TITLE', 'value': title},
        {'parameter': 'SPONSOR', 'value': sponsor},
        {'parameter': 'SSTDTC', 'value': start_date},
        {'parameter': 'STYPE', 'value': if(exists (from trial_arms), 'INTERVENTIONAL', 'OBSERVATIONAL')},
        {'parameter': 'TCNTRL', 'value': if((select count(*) from trial_arms) between 1 and (select count(*) - 1 from arms), 'EXTERNAL', null)},
        {'parameter': 'FCNTRY', 'value': country},
        {'parameter': 'ACTSUB', 'value': (select count(*)::varchar from {{ ref('dm') }})},
        {'parameter': 'SDTIGVER', 'value': '3.4'},
        {'parameter': 'SDTMVER', 'value': '2.0'}
    ], recursive := true)
    from study
    union all by name
    select unnest([
        {'parameter': 'AGEMIN', 'value': 'P' || min_age || 'Y'},
        {'parameter': 'AGEMAX', 'value': 'P' || max_age || 'Y'},
        {'parameter': 'SEXPOP', 'value': sex},
        {'parameter': 'DCUTDESC', 'value': 'End of the observation period'},
        {'parameter': 'DCUTDTC', 'value': end_date::varchar},
        {'parameter': 'SENDTC', 'value': (select max(rfendtc) from {{ ref('dm') }})},
        {'parameter': 'NARMS', 'value': (select count(*)::varchar from arms)},
        {'parameter': 'NCOHORT', 'value': (select count(*)::varchar from arms)},
        {'parameter': 'OBSTIMP', 'value': if(end_date::varchar <= study.start_date, 'RETROSPECTIVE', null)},
        {'parameter': 'OBSTPOPD', 'value': 'The people in the data sources who meet the criteria in TI'}
    ], recursive := true)
    from cohort
    cross join study
    union all by name
    select if(number = 1 and not exists (from trial_arms), 'TRT', 'COMPTRT') as parameter, arm as value, number from arms where entity = 'medication'
    union all by name
    select 'TRT' as parameter, arm as value, number from trial_arms
    union all by name
    select if(number = 1, 'OUTMSPRI', 'OUTMSSEC') as parameter, name as value, number, code as tsgrpid
    from {{ source('settings', 'outcomes') }}
),

parameters as (
    select * from (
        select *, 1 as rank from {{ source('settings', 'trial_summary') }}
        union all by name
        select *, 2 as rank from known where value is not null
        union all by name
        -- These apply to a trial, and only the sponsor knows them.
        select unnest(['ADDON', 'INTMODEL', 'INTTYPE', 'LENGTH', 'STOPRULE', 'TBLIND', 'TPHASE']) as parameter, 'NI' as null_flavor, 2 as rank
        where exists (from trial_arms)
        union all by name
        select * exclude (codelist), 3 as rank from {{ ref('trial_summary') }}
        where exists (from cohort) or parameter not in ('OBSMODEL', 'OBSTSMM')
    )
    qualify rank = min(rank) over (partition by parameter)
),

described as (
    select parameters.*, names.term as name, split_text(fold_text(parameters.value)) as pieces, answers.code as value_code,
        map {'TRT': 'UNII', 'COMPTRT': 'UNII', 'CURTRT': 'UNII', 'INDIC': 'SNOMED', 'TDIGRP': 'SNOMED', 'PCLAS': 'MED-RT'}[parameter] as dictionary,
        if(dictionary is null, null, own.code) as sponsors_code
    from parameters
    inner join terms as codes on codes.codelist = 'TSPARMCD' and codes.term = parameters.parameter
    inner join terms as names on names.codelist = 'TSPARM' and names.code = codes.code
    left join {{ ref('trial_summary') }} as usual using (parameter)
    left join terms as answers on answers.codelist = coalesce(usual.codelist, parameter) and answers.term = parameters.value
    left join {{ source('settings', 'summary_codes') }} as own on own.value = lower(parameters.value)
)

select
    studyid,
    'TS' as domain,
    row_number() over (partition by parameter order by number, value) as tsseq,
    tsgrpid,
    parameter as tsparmcd,
    name as tsparm,
    pieces[1] as tsval,
    {%- for number in range(1, 4) %}
    pieces[{{ number + 1 }}] as tsval{{ number }},
    {%- endfor %}
    null_flavor as tsvalnf,
    if(parameter = 'FCNTRY', value, coalesce(value_code, sponsors_code)) as tsvalcd,
    case
        when value_code is not null then 'CDISC CT'
        when sponsors_code is not null then dictionary
        when parameter = 'FCNTRY' then 'ISO 3166'
        when null_flavor is not null then 'ISO 21090'
    end as tsvcdref,
    if(value_code is null, null, terminology_version) as tsvcdver
from described
cross join study

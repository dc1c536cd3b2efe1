-- ADTTE: one row per subject per outcome, with the days to its first event or to the end of its follow-up.
-- TS lists the outcomes, and the supplemental qualifier --OUTCM marks their events. An event on the last day counts.
-- An outcome that is assessed is censored at its last assessment up to the end of follow-up, or else at the index date.
with outcomes as (
    select
        tsgrpid as paramcd, 'Time to ' || tsval || ' (days)' as param, row_number() over (order by tsparmcd, tsseq) as aseq,
        from_day, to_day, endings, censor_at, is_assessed
    from {{ ref('ts') }}
    inner join {{ source('settings', 'outcomes') }} on code = tsgrpid
    where tsparmcd in ('OUTMSPRI', 'OUTMSSEC')
),

marked as (
    select * exclude (code), split_part(code, '.', 1) as paramcd, split_part(code, '.', 2) as role from ({{ marked_rows('outcm') }})
),

of_trials as (select usubjid from {{ ref('dm') }} where trstudy is not null),

-- What can be an outcome's event, or end its follow-up.
ends as (
    select
        usubjid, if(dsdecod = 'DEATH', 'death', 'observation') as ending, dsterm as reason, dsstdtc as dtc, eosdt as day,
        case dsdecod
            when 'COMPLETED' then {{ cnsr('end of study') }}
            when 'LOST TO FOLLOW-UP' then {{ cnsr('end of coverage') }}
            else {{ cnsr('death') }}
        end as censor,
        'DS' as srcdom, 'DSSTDTC' as srcvar, dsseq as srcseq, 'DS' as source_dataset, dsseq as source_seq
    from {{ ref('ds') }}
    inner join (select usubjid, eosdt from {{ ref('adsl') }}) using (usubjid)
    anti join of_trials using (usubjid)
    where dscat = 'DISPOSITION EVENT'
    union all
    select
        usubjid, if(dthdt = eosdt, 'death', 'observation'), if(dthdt = eosdt, 'DEATH', 'END OF TRIAL PARTICIPATION'),
        left(eosdt::varchar, case eosdtf when 'M' then 4 when 'D' then 7 else 10 end), eosdt,
        case
            when dthdt = eosdt then {{ cnsr('death') }}
            when eosstt = 'DISCONTINUED' then {{ cnsr('end of coverage') }}
            else {{ cnsr('end of study') }}
        end,
        'ADSL', 'EOSDT', null, 'DM', null
    from {{ ref('adsl') }}
    semi join of_trials using (usubjid)
    union all
    select usubjid, 'discontinuation', 'END OF TREATMENT', aendt::varchar, aendt, {{ cnsr('discontinuation') }}, 'ADEX', 'AENDT', aseq, 'EX', list_max(parent_seqs)
    from {{ ref('adex') }}
    where aera = 1 and switchfl is null and ongofl is null
    union all
    select usubjid, 'switch', 'SWITCH OF TREATMENT', astdt::varchar, astdt, {{ cnsr('switch') }}, 'ADEX', 'ASTDT', aseq, 'EX', srcseq
    from {{ ref('adex') }}
    where aera = 1 and switchfl = 'Y'
    union all
    select usubjid, 'next_line', 'NEXT LINE OF THERAPY', astdt::varchar, astdt, {{ cnsr('next line') }}, 'ADLOT', 'ASTDT', aseq, srcdom, srcseq
    from {{ ref('adlot') }}
    where astdt > indexdt
    qualify astdt = min(astdt) over (partition by usubjid)
),

-- A marked row lies within follow-up and the outcome's window, though its partial date may have been shifted out of them.
candidates as (
    select
        usubjid, paramcd, dtc,
        if(role = '', least(greatest({{ earliest('dtc') }}, indexdt + from_day), indexdt + to_day, eosdt), least({{ earliest('dtc') }}, eosdt)) as day,
        case role when '' then {{ cnsr('event') }} when 'SWITCH' then {{ cnsr('switch') }} else {{ cnsr('censoring event') }} end as cnsr,
        case role when '' then 'EVENT' when 'SWITCH' then 'SWITCH OF TREATMENT' else 'CENSORING EVENT' end as evntdesc,
        srcdom, srcvar, srcseq, srcdom as source_dataset, srcseq as source_seq
    from marked
    inner join outcomes using (paramcd)
    inner join (select usubjid, indexdt, eosdt from {{ ref('adsl') }}) using (usubjid)
    where role != 'ASSESS'
    union all by name
    select
        ends.* exclude (ending, reason, censor), paramcd, reason as evntdesc,
        if(list_contains(endings, ending) and day >= indexdt + from_day, {{ cnsr('event') }}, censor) as cnsr
    from ends
    inner join (select usubjid, indexdt from {{ ref('adsl') }}) using (usubjid)
    cross join outcomes
    where ending in ('death', 'observation') or list_contains(censor_at, ending) or cnsr = {{ cnsr('event') }}
    union all by name
    select
        usubjid, paramcd, (indexdt + to_day)::varchar as dtc, indexdt + to_day as day, {{ cnsr('end of window') }} as cnsr, 'END OF RISK WINDOW' as evntdesc,
        'ADSL' as srcdom, 'INDEXDT' as srcvar, 'DM' as source_dataset
    from (select usubjid, indexdt, eosdt from {{ ref('adsl') }})
    inner join outcomes on indexdt + to_day <= eosdt
),

ended as (
    select candidates.* replace (greatest(day, indexdt) as day), indexdt, is_assessed and cnsr != {{ cnsr('event') }} as goes_back
    from candidates
    inner join outcomes using (paramcd)
    inner join (select usubjid, indexdt from {{ ref('adsl') }}) using (usubjid)
    qualify row_number() over (partition by usubjid, paramcd order by greatest(day, indexdt), cnsr, srcdom = 'DS', length(dtc) < 10, srcdom, srcseq) = 1
),

assessed as (
    select
        usubjid, paramcd, cnsr, evntdesc, 'LAST ASSESSMENT' as cnsdtdsc, marked.dtc, greatest({{ earliest('marked.dtc') }}, indexdt) as day,
        marked.srcdom, marked.srcvar, marked.srcseq, marked.srcdom as source_dataset, marked.srcseq as source_seq
    from ended
    inner join marked using (usubjid, paramcd)
    where goes_back and role = 'ASSESS' and {{ earliest('marked.dtc') }} <= ended.day
    qualify row_number() over (partition by usubjid, paramcd order by marked.dtc desc, marked.srcdom, marked.srcseq desc) = 1
),

dated as (
    select * exclude (indexdt, goes_back) from ended where not goes_back
    union all by name
    select * from assessed
    union all by name
    select
        usubjid, paramcd, cnsr, evntdesc, 'INDEX DATE' as cnsdtdsc, indexdt::varchar as dtc, indexdt as day,
        'ADSL' as srcdom, 'INDEXDT' as srcvar, 'DM' as source_dataset
    from ended
    anti join assessed using (usubjid, paramcd)
    where goes_back
)

select
    {{ analysis_identifiers('source_dataset', 'source_seq') }},
    adsl.ethnic,
    aseq as seq, aseq, paramcd, param,
    adsl.indexdt as startdt,
    day as adt,
    {{ imputation_flag('dtc') }} as adtf,
    adt - startdt + 1 as aval,
    cnsr, evntdesc, cnsdtdsc, srcdom, srcvar, srcseq
from dated
inner join outcomes using (paramcd)
inner join {{ analysis_subjects() }} using (usubjid)

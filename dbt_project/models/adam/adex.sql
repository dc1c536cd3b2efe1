-- ADEX: one row per subject per era of an arm's drug, which the supplemental qualifier EXARMCD names.
-- A row of EX without an end lasts its days of supply, or else a day. What was given or reported is not stockpiled.
-- An era has ended only if the last day on which a fill could have joined it was observed.
with supplies as (
    select
        usubjid, exarmcd, exseq, gap_days, extend_days,
        {{ start_of_supply() }} as first_day,
        greatest({{ latest('exendtc') }}, {{ end_of_supply() }}, first_day) as own_end,
        if(stockpile and coalesce(excat, '') not in ('ADMINISTERED', 'REPORTED'), own_end - first_day + 1, null) as days
    from {{ ref('ex') }}
    inner join (select usubjid, indexdt, eosdt from {{ ref('adsl') }}) using (usubjid)
    cross join {{ source('settings', 'follow_up') }}
    where exarmcd is not null
),

-- A stockpiled supply ends when all since the last fill that was not early are used up.
stocked as (
    select *, {{ stockpiled_end('first_day', 'earlier') }} as last_day
    from (select *, sum(days) over (partition by usubjid, exarmcd order by first_day, exseq) as supplied from supplies)
    window earlier as (partition by usubjid, exarmcd order by first_day, exseq)
),

numbered as (
    select *, sum(starts_era::integer) over (partition by usubjid, exarmcd order by first_day, exseq)::integer as aera
    from (
        select *, coalesce(first_day - max(last_day) over earlier - 1 > gap_days, true) as starts_era
        from stocked
        window earlier as (partition by usubjid, exarmcd order by first_day, exseq rows between unbounded preceding and 1 preceding)
    )
),

eras as (
    select
        usubjid, exarmcd, aera, gap_days, extend_days, min(first_day) as astdt, max(last_day) as supply_end, count(*)::integer as nsupply,
        min_by(exseq, (first_day, exseq)) as srcseq, list(exseq order by exseq) as parent_seqs
    from numbered
    group by all
)

select
    {{ analysis_identifiers("'EX'", 'srcseq') }},
    row_number() over (partition by usubjid order by astdt, number)::integer as aseq,
    'ERA' || number as paramcd,
    'Era of ' || arms.arm || ' (days)' as param,
    aera,
    astdt,
    greatest(astdt, least(supply_end + extend_days, eosdt)) as aendt,
    {{ relative_day('astdt', 'adsl.indexdt') }} as astdy,
    {{ relative_day('aendt', 'adsl.indexdt') }} as aendy,
    aendt - astdt + 1 as aval,
    nsupply,
    if(arms.arm = adsl.arm, null, 'Y') as switchfl,
    if(supply_end + gap_days >= eosdt or supply_end + extend_days > eosdt, 'Y', null) as ongofl,
    'EX' as srcdom, 'EXSTDTC' as srcvar, srcseq,
    aseq as seq, parent_seqs
from eras
inner join {{ source('settings', 'arms') }} as arms on armcd = exarmcd
inner join {{ analysis_subjects() }} using (usubjid)

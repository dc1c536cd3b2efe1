-- One row per arm and outcome, with its subjects, events and events per 100 person-years.
with arms as (
    select armcd from settings.arms
    union all
    select null where not exists (from settings.arms)
)

select
    coalesce(arms.armcd, 'ALL') as arm,
    count(dm.usubjid) as subjects,
    count(*) filter (dm.sex = 'F') as female,
    outcomes.code as outcome,
    if(outcomes.code is null, null, count(*) filter (cnsr = 0)) as events,
    round(sum(aval) / 365.25, 1) as person_years,
    round(100 * events / (sum(aval) / 365.25), 2) as rate
from arms
left join settings.outcomes on true
left join sdtm.dm on dm.armcd is not distinct from arms.armcd
left join adam.adtte on adtte.usubjid = dm.usubjid and paramcd = outcomes.code
group by arms.armcd, outcomes.code
order by outcome, arm

-- One row per arm and outcome, with its subjects, events and events per 100 person-years.
-- Nobody is at risk before the outcome's window.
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
    round(sum(days_at_risk) / 365.25, 1) as person_years,
    round(100 * events / (nullif(sum(days_at_risk), 0) / 365.25), 2) as rate
from arms
left join settings.outcomes on true
left join sdtm.dm on dm.armcd is not distinct from arms.armcd
left join (
    select usubjid, paramcd, cnsr, greatest(aval - from_day, 0) as days_at_risk from adam.adtte inner join settings.outcomes on code = paramcd
) as adtte on adtte.usubjid = dm.usubjid and paramcd = outcomes.code
group by arms.armcd, outcomes.code
order by outcome, arm

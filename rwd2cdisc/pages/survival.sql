-- The Kaplan-Meier estimate for each outcome and arm, on each day on which someone's follow-up ends.
with days as (
    select paramcd, trtp, aval as day, count(*) filter (cnsr = 0) as events, count(*) as leaving from adam.adtte group by all
),

risks as (select *, sum(leaving) over (partition by paramcd, trtp order by day desc)::bigint as at_risk from days)

select
    code, name, arms.number as arm_number, arm, day, events, at_risk,
    product(1 - events / at_risk) over (partition by code, arm order by day) as survival
from risks
inner join settings.outcomes on code = paramcd
inner join settings.arms on arm = trtp
order by outcomes.number, arms.number, day

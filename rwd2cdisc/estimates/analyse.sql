-- name: arms
select armcd, arm from settings.arms order by number

-- name: outcomes
select code, name, from_day from settings.outcomes order by number

-- name: subjects
select trt01p = $arm as is_compared, {columns} from {relation} where trt01p in ($arm, $reference) order by usubjid

-- name: follow_up
-- Nobody has an event before the outcome's window, so whoever leaves before it was never at risk.
select trt01p = $arm as is_compared, aval::bigint as days, cnsr = 0 as has_event, {weight}::double as weight
from adam.adtte
inner join {relation} using (usubjid)
where paramcd = $code and trt01p in ($arm, $reference) and aval > $from_day
order by usubjid

-- name: totals
select
    armcd as arm, count(usubjid) as subjects, count(*) filter (cnsr = 0) as events,
    round(sum(greatest(aval - $from_day, 0)) / 365.25, 1) as person_years
from settings.arms
left join adam.adtte on paramcd = $code and trtp = arms.arm
group by armcd, number
order by number

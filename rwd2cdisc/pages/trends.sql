-- A point that stands for few people or few rows could single someone out, and is not drawn.

-- name: rates
select
    source || ': ' || split_part(series, ' ', 1) || 's' as title, coalesce(nullif(split_part(series, ' ', 2), ''), 'All') as line,
    left(month, 4)::integer + (right(month, 2)::integer - 1) / 12 as "at", rate as value, is_break as is_marked
from audit.monthly_rates
where people >= 10
qualify count(*) over (partition by source, series) >= 3
order by source, series, month

-- name: failures
select "check", source as line, year::integer as "at", 100 * sum(failed) / sum(checked) as value, true as is_marked
from audit.quality
where year is not null and "check" != 'steady_rate'
group by "check", source, year
having sum(checked) >= 10
qualify max(value) over (partition by "check") > 0
order by "check", source, year

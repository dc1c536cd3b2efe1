-- name: merge
create table counted as select place, value, sum(rows)::bigint as rows from tallies group by all

-- name: columns
select place, sum(rows)::bigint, count(*), min_by({'value': left(value, 200), 'rows': rows}, md5(value), 300)
from counted
group by place
order by place

-- name: shared
-- A value that very many columns have, such as 1, would cost much and tell nothing.
with keys as (
    select place, value from counted where list_contains(?::integer[], place)
    qualify count(*) over (partition by value) <= 200
)

select mine.place, theirs.place, count(*)
from keys as mine
inner join keys as theirs on mine.value = theirs.value and mine.place != theirs.place
group by all
order by all

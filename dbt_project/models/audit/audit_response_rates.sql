-- One row per arm: the share of its subjects whose best response is complete or partial, with Wilson's interval.
with counted as (
    select
        number,
        armcd as arm,
        count(*) as subjects,
        count(*) filter (avalc in ('CR', 'PR')) as responders,
        count(*) filter (avalc in ('NE', 'MISSING')) as not_assessed
    from {{ ref('adrs') }}
    inner join {{ source('settings', 'arms') }} as arms on trtp = arms.arm
    where paramcd = 'BOR'
    group by number, armcd
)

select
    *,
    round(responders / subjects, 6) as rate,
    {{ wilson_bound('(responders / subjects)', 'subjects', '-') }} as lower,
    {{ wilson_bound('(responders / subjects)', 'subjects', '+') }} as upper
from counted

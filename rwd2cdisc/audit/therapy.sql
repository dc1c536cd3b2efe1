-- Each line shows its six commonest regimens. A source that states the lines may lack an earlier one.
with ranked as (
    select usubjid, aline, regimen, count(*) over (partition by aline, regimen) as subjects
    from adam.adlot
    where aline between 1 and 3
),

named as (
    select usubjid, aline, if(dense_rank() over (partition by aline order by subjects desc, regimen) <= 6, regimen, 'Other regimens') as regimen
    from ranked
),

by_subject as (
    select usubjid, max(regimen) filter (aline = 1) as first, max(regimen) filter (aline = 2) as second, max(regimen) filter (aline = 3) as third
    from named
    group by usubjid
)

select
    coalesce(first, 'None recorded') as "Line 1",
    coalesce(second, 'None recorded') as "Line 2",
    coalesce(third, if(second is null, null, 'None recorded')) as "Line 3",
    count(*) as records
from by_subject
group by all
order by all

-- One row per reviewed outcome and arm, and one for all arms: the positive predictive value, with Wilson's interval.
with places as (
    select outcomes.number, code as outcome, arms.armcd as arm, arms.number as arm_number
    from {{ source('settings', 'outcomes') }} as outcomes
    cross join (
        select armcd, number from {{ source('settings', 'arms') }}
        union all
        select null as armcd, 0 as number
    ) as arms
    where counts is not null
),

counted as (
    select
        places.number,
        arm_number,
        places.outcome,
        places.arm,
        count(record_id) as events,
        count(verdict) as reviewed,
        count(*) filter (verdict = 'confirmed') as confirmed,
        count(*) filter (verdict = 'refuted') as refuted
    from places
    left join {{ ref('audit_outcome_events') }} as found
        on places.number = found.number and coalesce(places.arm = found.arm, true)
    group by places.number, arm_number, places.outcome, places.arm
),

shares as (
    select *, nullif(confirmed + refuted, 0) as decided, confirmed / decided as share from counted
)

select
    * exclude (decided, share),
    round(share, 6) as ppv,
    {{ wilson_bound('share', 'decided', '-') }} as lower,
    {{ wilson_bound('share', 'decided', '+') }} as upper
from shares

-- One row per day on which a person is tried and criterion that has a record in its window then, with how many of its
-- events are met, and whether a result of its test is known.
with placed as materialized (
    select distinct
        subject_key,
        index_date,
        number as step,
        event,
        count,
        days_apart,
        dtc,
        fits,
        is_decided
    from {{ ref('int_design_records') }}
    inner join {{ ref('int_entry_dates') }} using (subject_key)
    inner join (select event, has_window, from_day, to_day, days from {{ source('settings', 'events') }}) using (event)
    where use = 'criterion' and index_date is not null and (fits or is_decided) and {{ is_in_prior_window() }}
),

judged as (
    {{ with_repetition('(from placed where fits)', 'subject_key, index_date') }}
    union all
    select *, false as completes from placed
)

select
    subject_key,
    index_date,
    step,
    count(distinct event) filter (completes) as events_met,
    bool_or(is_decided) as has_result
from judged
group by subject_key, index_date, step

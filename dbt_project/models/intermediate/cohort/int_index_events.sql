-- One row per person who has the index event of an arm by the study's end, with the index date and its arm.
-- It is the first such event or, with a washout, the first from the start date on that follows no arm's record or supply.
with cohort as (select start_date, washout_days from {{ source('settings', 'cohort') }}),

-- At any dose and in any setting. A result counts only if it is past its threshold.
supplies as (
    select distinct
        subject_key, number, record_id, part, {{ earliest('dtc') }} as first_day, {{ latest('dtc') }} as begins_by, greatest(begins_by, last_day) as own_end,
        if(stockpile and is_stocked, own_end - begins_by + 1, null) as days
    from {{ ref('int_design_records') }}
    cross join (select stockpile from {{ source('settings', 'follow_up') }})
    where use = 'arm' and can_index and (fits or entity != 'observation') and (select washout_days from cohort) is not null
),

earlier as (
    select subject_key, first_day, {{ stockpiled_end('begins_by', 'fills') }} as last_day
    from (select *, sum(days) over (partition by subject_key, number order by first_day, record_id, part) as supplied from supplies)
    window fills as (partition by subject_key, number order by first_day, record_id, part)
),

events as (
    select
        events.*, start_date, washout_days,
        washout_days is null or coalesce(latest_day >= start_date, true) as is_in_period,
        is_full and exists (
            from earlier where earlier.subject_key = events.subject_key and first_day < began and last_day >= began - washout_days
        ) as is_prevalent
    from {{ ref('int_arm_events') }} as events
    cross join cohort
),

-- On one day, a combination outranks its drugs alone.
firsts as (
    select
        subject_key,
        min(day) filter (is_full and is_in_period and not is_prevalent) as index_date,
        min_by(
            {'number': number, 'dtc': index_dtc, 'record_id': record_id, 'is_combination': is_combination},
            (day, not is_combination, index_dtc, number, record_id)
        ) filter (is_full and is_in_period and not is_prevalent) as first_event
    from events
    group by all
)

select
    subject_key,
    index_date,
    first_event.number as arm_number,
    first_event.dtc as index_dtc,
    first_event.record_id as index_record_id,
    -- An event with a partial date or none may have come first, or have started another arm that day.
    bool_or(not is_full and is_in_period and coalesce(day < index_date or (day = index_date and number != first_event.number), true)) as is_undated,
    not bool_or(is_in_period) or coalesce(index_date < min(start_date), false) as is_before_start,
    count(distinct number) filter (is_full and day = index_date and not is_prevalent and is_combination = first_event.is_combination) > 1 as has_two_arms
from firsts
inner join events using (subject_key)
group by subject_key, index_date, first_event

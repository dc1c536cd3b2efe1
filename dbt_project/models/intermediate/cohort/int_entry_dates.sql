-- One row per person with the index event of an arm by the study's end, and day on which they are tried for the cohort.
-- That is the first such event or, with a washout, the first from the start date on that follows no arm's record or
-- supply. With `entry: first_eligible` it is each of those. A person without such a day has one row without a date.
with cohort as (select start_date, washout_days, first_eligible from {{ source('settings', 'cohort') }}),

-- At any dose and in any setting. A result counts only if it is past its threshold.
supplies as (
    select distinct
        subject_key, number, record_id, part,
        {{ earliest('dtc') }} as first_day,
        {{ latest('dtc') }} as begins_by,
        greatest(begins_by, last_day) as own_end,
        if(stockpile and is_stocked, own_end - begins_by + 1, null) as days
    from {{ ref('int_design_records') }}
    cross join (select stockpile from {{ source('settings', 'follow_up') }})
    where use = 'arm' and can_index and (fits or entity != 'observation')
        and (select washout_days from cohort) is not null
),

totals as (
    select *, sum(days) over (partition by subject_key, number order by first_day, record_id, part) as supplied
    from supplies
),

earlier as (
    select subject_key, first_day, {{ stockpiled_end('begins_by', 'fills') }} as last_day
    from totals
    window fills as (partition by subject_key, number order by first_day, record_id, part)
),

events as (
    select
        events.*, start_date, first_eligible,
        (washout_days is null and first_eligible is not true) or is_of_trial is true
        or coalesce(latest_day >= start_date, true) as is_in_period,
        is_full and is_of_trial is not true and exists (
            from earlier
            where earlier.subject_key = events.subject_key and first_day < began and last_day >= began - washout_days
        ) as is_prevalent
    from {{ ref('int_arm_events') }} as events
    cross join cohort
),

-- On one day, a combination outranks its drugs alone.
days as (
    select
        subject_key,
        day as index_date,
        min_by(
            { 'number': number, 'dtc': index_dtc, 'record_id': record_id },
            (not is_combination, index_dtc, number, record_id)
        ) as first_event,
        if(bool_or(is_combination), count(distinct number) filter (is_combination), count(distinct number)) as arms
    from events
    where is_full and is_in_period and not is_prevalent
    group by subject_key, day, first_eligible
    qualify first_eligible is true or day = min(day) over (partition by subject_key)
),

people as (
    select subject_key, bool_or(is_in_period) as has_one_in_period, min(start_date) as start_date
    from events
    group by subject_key
),

vague as (select subject_key, day, number, true as is_vague from events where not is_full and is_in_period)

select
    subject_key,
    index_date,
    first_event.number as arm_number,
    first_event.dtc as index_dtc,
    first_event.record_id as index_record_id,
    -- An event with a partial date or none may have come first, or have started another arm that day.
    bool_or(
        is_vague is true and coalesce(day < index_date or (day = index_date and number != first_event.number), true)
    ) as is_undated,
    not has_one_in_period or coalesce(index_date < start_date, false) as is_before_start,
    coalesce(arms > 1, false) as has_two_arms
from people
left join days using (subject_key)
left join vague using (subject_key)
group by subject_key, index_date, first_event, has_one_in_period, start_date, arms

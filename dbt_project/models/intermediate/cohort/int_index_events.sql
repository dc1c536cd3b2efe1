-- One row per person who has the index event of an arm, with the index date, its arm and the first criterion failed.
-- Of several days on which they are tried, it is the first that fails none, or else the first that got furthest.
with criteria as (select * from {{ source('settings', 'criteria') }}),

tries as (
    select
        dates.*, covered_from, lookback_days, cohort.sex, cohort.min_age, cohort.max_age,
        death_date.value as death_dtc, demographics.sex.value as own_sex,
        -- With a partial date of birth, the years that are surely completed, and the most that may be.
        {{ completed_years(latest('birth_date.value'), 'dates.index_date') }} as years,
        coalesce(years, stated_years) as least_age,
        {{ completed_years(earliest('birth_date.value'), 'dates.index_date') }} as most_years,
        coalesce(most_years, stated_years) as greatest_age
    from {{ ref('int_entry_dates') }} as dates
    inner join {{ ref('int_demographics') }} as demographics on dates.subject_key = demographics.subject_key
    left join {{ ref('int_coverage') }} as coverage
        on dates.subject_key = coverage.subject_key and dates.index_date = coverage.index_date
    cross join {{ source('settings', 'cohort') }} as cohort
),

ages as (
    select subject_key, index_date, number as step, count(*) as events_met, false as has_result
    from tries
    inner join {{ source('settings', 'events') }} as events on coalesce(events.min_age, events.max_age) is not null
    where (events.min_age is null or least_age >= events.min_age)
        and (events.max_age is null or greatest_age <= events.max_age)
    group by all
),

met as (
    select * from {{ ref('int_criteria_met') }}
    union all by name
    select * from ages
),

history as (
    select subject_key, index_date, step as of_step, sum(events_met) as events_met, bool_or(has_result) as has_result
    from met
    group by all
),

tested as (
    select
        subject_key, index_date, step, rule,
        coalesce(events_met >= needed, false) as is_met,
        not is_met and has_result is not true as is_missing,
        if_missing = 'include' and is_missing as is_let_in,
        case kind
            when 'COHORT_INDEX_UNDATED' then is_undated
            when 'COHORT_BEFORE_START' then is_before_start
            when 'COHORT_WASHOUT' then index_date is null
            when 'COHORT_TWO_ARMS' then has_two_arms
            when 'COHORT_DIED_BEFORE' then {{ latest('death_dtc') }} < index_date
            when 'COHORT_LOOKBACK' then coalesce(covered_from > index_date - lookback_days, true)
            when 'COHORT_SEX' then (own_sex is distinct from sex)
            when 'COHORT_AGE' then coalesce(least_age < min_age, true)
            when 'COHORT_MAX_AGE' then coalesce(greatest_age > max_age, true)
            when 'COHORT_NO_RESULT' then is_missing
            when 'COHORT_HAS_PRIOR' then is_met
            when 'COHORT_LACKS_PRIOR' then not is_met and is_let_in is not true
        end as fails
    from tries
    cross join criteria
    left join history using (subject_key, index_date, of_step)
    where coalesce(list_contains(arm_numbers, arm_number), true)
),

judged as (
    select
        subject_key, index_date,
        min(step) filter (fails) as failed_step,
        min_by(rule, step) filter (fails) as failed_rule,
        list(step order by step) filter (is_let_in) as steps_without_result
    from tested
    where fails or is_let_in
    group by all
)

select
    tries.subject_key, tries.index_date, arm_number, index_dtc, index_record_id, years,
    failed_step, failed_rule, steps_without_result
from tries
left join judged on tries.subject_key = judged.subject_key and tries.index_date is not distinct from judged.index_date
qualify
    row_number() over (partition by tries.subject_key order by failed_step desc nulls first, tries.index_date asc) = 1

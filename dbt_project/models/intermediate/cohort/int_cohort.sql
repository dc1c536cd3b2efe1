-- One row per person of a study with a cohort: the first criterion that they fail, or else their time in the study.
with criteria as (select * from {{ source('settings', 'criteria') }}),

people as (
    select
        demographics.subject_key, events.* exclude (subject_key), coverage.* exclude (subject_key), cohort.*,
        events.subject_key is not null as has_event,
        death_date.value as death_dtc, demographics.sex.value as own_sex,
        -- With a partial date of birth, the years that are surely completed.
        {{ latest('birth_date.value') }} as born,
        year(index_date) - year(born) - (strftime(index_date, '%m%d') < strftime(born, '%m%d'))::integer as years,
        coalesce({{ earliest('birth_date.value') }} + to_years(max_age + 1) > index_date, stated_years <= max_age) as is_young_enough,
        stated_years
    from {{ ref('int_demographics') }} as demographics
    left join {{ ref('int_index_events') }} as events using (subject_key)
    left join {{ ref('int_coverage') }} as coverage using (subject_key)
    cross join {{ source('settings', 'cohort') }} as cohort
),

history as (select distinct subject_key, number as step from {{ ref('int_design_matches') }} where use = 'criterion' and completes),

failures as (
    select subject_key, min(step) as failed_step, min_by(rule, step) as verdict
    from people
    cross join criteria
    left join history using (subject_key, step)
    where case kind
        when 'COHORT_NO_INDEX' then not has_event
        when 'COHORT_INDEX_UNDATED' then is_undated
        when 'COHORT_BEFORE_START' then is_before_start
        when 'COHORT_WASHOUT' then index_date is null
        when 'COHORT_TWO_ARMS' then has_two_arms
        when 'COHORT_DIED_BEFORE' then {{ latest('death_dtc') }} < index_date
        when 'COHORT_LOOKBACK' then coalesce(covered_from > index_date - lookback_days, true)
        when 'COHORT_SEX' then own_sex is distinct from sex
        when 'COHORT_AGE' then coalesce(coalesce(years, stated_years) < min_age, true)
        when 'COHORT_MAX_AGE' then is_young_enough is not true
        when 'COHORT_HAS_PRIOR' then history.step is not null
        when 'COHORT_LACKS_PRIOR' then history.step is null
    end
    group by all
)

select
    subject_key, verdict, failed_step, index_date, index_dtc, arm_number, armcd, arm, end_reason,
    if(years >= 0, years, null) as age,
    index_date - nullif(lookback_days, 0) as lookback_date,
    end_dtc, last_day, is_death_later,
    list_transform({{ present('index_record_id') }} || coverage_ids, lambda each: {'record_id': each, 'role': 'supporting'}) as links,
    remarks
from people
left join failures using (subject_key)
left join {{ ref('int_follow_up') }} using (subject_key)
left join {{ source('settings', 'arms') }} as arms on arms.number = arm_number

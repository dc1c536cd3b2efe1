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
        stated_years, shift_days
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
),

-- A shifted end would give the shift away where its real day is known: the study's last, or the last of a year or month
-- of coverage. So each subject's follow-up is cut short, such that the shifted end no longer depends on the shift.
truncated as (
    select
        people.* replace (
            if(is_truncated, greatest(end_date - cut_days, index_date), end_date) as end_date,
            case
                when not is_truncated or is_from_records or covered_to is null or covered_to >= end_date then covered_to
                when covered_to != last_day(covered_to) then covered_to
                when month(covered_to) = 12 then greatest(covered_to - cut_days, index_date)
                else greatest(date_trunc('month', covered_to + shift_days + 1)::date - 1 - shift_days, index_date)
            end as covered_to
        ),
        least(covered_to, end_date, {{ earliest('death_dtc') }}) as untruncated_end
    from (
        select people.*, coalesce(truncate_follow_up and shift_days is not null, false) as is_truncated, (shift_days + date_shift_days) % 365 as cut_days
        from people
        cross join {{ source('settings', 'study') }}
    ) as people
),

ended as (
    select
        *,
        case
            when {{ earliest('death_dtc') }} <= least(covered_to, end_date) then 'DEATH'
            when end_date <= covered_to then 'END OF STUDY PERIOD'
            when is_from_records then 'LAST RECORD'
            else 'END OF COVERAGE'
        end as end_reason
    from truncated
    left join failures using (subject_key)
)

select
    subject_key, verdict, failed_step, index_date, index_dtc, arm_number, armcd, arm, end_reason,
    if(years >= 0, years, null) as age,
    index_date - nullif(lookback_days, 0) as lookback_date,
    -- A partial date of death stays partial, and keeps the records of its whole month or year.
    if(end_reason = 'DEATH', death_dtc, least(covered_to, end_date)::varchar) as end_dtc,
    least(if(end_reason = 'DEATH', {{ latest('death_dtc') }}, covered_to), end_date) as last_day,
    list_transform({{ present('index_record_id') }} || coverage_ids, lambda each: {'record_id': each, 'role': 'supporting'}) as links,
    {{ present(
        "if(is_from_records, 'COVERAGE_FROM_RECORDS', null)",
        "if(least(covered_to, end_date) < untruncated_end, 'FOLLOW_UP_TRUNCATED', null)",
    ) }} as remarks
from ended
left join {{ source('settings', 'arms') }} as arms on arms.number = arm_number

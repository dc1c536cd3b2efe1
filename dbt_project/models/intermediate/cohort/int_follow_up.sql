-- One row per person with an index date, with the end of their observation and its reason.
with people as (
    select
        subject_key, subjects.source, index_date, death_grace_days, demographics.shift_days,
        -- A trial's subject is observed to their reference end, or else to their last record, past the study period too.
        if(stated_end is null, coverage.covered_to, greatest({{ earliest('stated_end') }}, index_date)) as covered_to,
        is_from_records or is_of_trial is true as is_from_records,
        if(is_of_trial, date '2999-12-31', end_date) as end_date,
        death_date.value as death_dtc,
        deceased is not null and death_dtc is null and stated_end is null as is_death_undated,
        coalesce(truncate_follow_up and demographics.shift_days is not null, false) as is_truncated,
        (demographics.shift_days + date_shift_days) % 365 as cut_days
    from {{ ref('int_index_events') }}
    inner join {{ ref('int_demographics') }} as demographics using (subject_key)
    left join (select subject_key, source from {{ ref('int_subjects') }}) as subjects using (subject_key)
    left join {{ ref('int_coverage') }} as coverage using (subject_key, index_date)
    left join (select subject_key, stated_end from {{ ref('int_trial_subjects') }}) using (subject_key)
    cross join (select end_date, death_grace_days from {{ source('settings', 'cohort') }})
    cross join (select truncate_follow_up, date_shift_days from {{ source('settings', 'study') }})
    where index_date is not null
),

signs as (
    select
        subject_key,
        max(day) filter (death_dtc is null or day <= {{ latest('death_dtc') }}) as last_alive,
        max(day) filter (day <= covered_to) as last_covered_record
    from {{ ref('int_signs_of_life') }}
    inner join (from people where length(death_dtc) < 10 or is_death_undated or is_truncated) using (subject_key)
    group by subject_key
),

-- A partial date of death counts from the last sign of life within it. Without a date, life is known up to that sign.
lives as (
    select
        *,
        if(death_dtc is null, null, greatest({{ earliest('death_dtc') }}, last_alive, index_date)) as death_day,
        if(is_death_undated, greatest(last_alive, index_date), null) as last_known_day,
        coalesce(death_day - covered_to between 1 and death_grace_days and death_day <= end_date, false) as died_in_grace,
        least(if(died_in_grace, death_day, covered_to), end_date, death_day, last_known_day) as untruncated_end
    from people
    left join signs using (subject_key)
),

-- Where several living people are covered to one day and nobody beyond it, that day ends the source's data.
data_ends as (
    select source, covered_to as data_end
    from lives
    where not is_from_records and covered_to is not null
    group by source, covered_to
    qualify covered_to = max(covered_to) over (partition by source) and count(*) filter (death_dtc is null and not is_death_undated) >= 3
),

-- A shifted end would give the shift away where its real day is known: the study's last, or the data's. The cut before that
-- day depends on the shift alone, and is the same for the living and the dead.
cut as (
    select *, if(is_truncated, least(end_date, data_end) - cut_days, null) as cut_day
    from lives
    left join data_ends using (source)
),

-- Someone who leaves alive at the end of a month is followed to the end of a shifted month, but loses no record by it.
truncated as (
    select * replace (
        if(not is_truncated or data_end < end_date, end_date, greatest(cut_day, index_date)) as end_date,
        case
            when died_in_grace and coalesce(death_day <= cut_day, true) then death_day
            when not is_truncated then covered_to
            when data_end < end_date and covered_to >= cut_day then greatest(cut_day, index_date)
            when is_from_records or covered_to >= cut_day or covered_to != last_day(covered_to) or death_day <= covered_to then covered_to
            else greatest(date_trunc('month', covered_to + shift_days + 1)::date - 1 - shift_days, last_covered_record, index_date)
        end as covered_to
    )
    from cut
),

ended as (
    select
        *,
        least(covered_to, end_date, death_day, last_known_day) as end_day,
        case
            when death_day = end_day then 'DEATH'
            when last_known_day = end_day then 'LAST RECORD'
            when end_date = end_day then 'END OF STUDY PERIOD'
            when is_from_records then 'LAST RECORD'
            else 'END OF COVERAGE'
        end as end_reason
    from truncated
)

select
    subject_key, end_reason, death_day, untruncated_end, end_day,
    coalesce(coalesce(death_day, last_known_day) > end_day, false) as is_death_later,
    -- A partial date of death stays partial, and keeps the records of its whole month or year.
    if(end_reason = 'DEATH', death_dtc, end_day::varchar) as end_dtc,
    if(end_reason = 'DEATH', least({{ latest('death_dtc') }}, end_date, if(is_truncated, greatest(cut_day, index_date), null)), end_day) as last_day,
    {{ present(
        "if(is_from_records, 'COVERAGE_FROM_RECORDS', null)",
        "if(died_in_grace and end_reason = 'DEATH', 'DEATH_AFTER_COVERAGE', null)",
        "if(end_day < untruncated_end, 'FOLLOW_UP_TRUNCATED', null)",
        "if(end_day < untruncated_end and end_day = index_date, 'FOLLOW_UP_NONE', null)",
    ) }} as remarks
from ended

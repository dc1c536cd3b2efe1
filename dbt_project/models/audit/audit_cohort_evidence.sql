-- One row per person and record that set their index date or the end of their observation, or that kept them out.
-- A `near miss` is of the right concept set, but has not the setting, the count or the date that the design asks for.
with people as (
    select
        subject_key, cohort.verdict, of_step as failed_step, kind as failed, index_date, index_record_id,
        covered_from, covered_to, is_from_records, coverage_ids, untruncated_end, follow_up.end_reason
    from {{ ref('int_cohort') }} as cohort
    semi join {{ ref('int_candidates') }} using (subject_key)
    left join {{ source('settings', 'criteria') }} on step = cohort.failed_step
    left join (select subject_key, index_record_id from {{ ref('int_index_events') }}) using (subject_key)
    left join {{ ref('int_coverage') }} using (subject_key, index_date)
    left join {{ ref('int_follow_up') }} as follow_up using (subject_key)
),

design_records as (select * from {{ ref('int_design_records') }} inner join people using (subject_key)),

dated as (
    select
        subject_key, record_id, entity,
        case
            when failed = 'COHORT_LOOKBACK' and entity = 'coverage' then 'failed'
            when entity = 'coverage'
                then
                    case
                        when people.verdict is null and not is_from_records and list_contains(coverage_ids, record_id)
                            and {{ latest('end_dtc') }} = covered_to then 'end of coverage'
                    end
            when coalesce(facts.verdict, 'NOTE_NOT_READ') != 'NOTE_NOT_READ' then null
            when failed = 'COHORT_LOOKBACK' and is_from_records
                and covered_from in ({{ latest('start_dtc') }}, {{ latest('recorded_dtc') }}) then 'failed'
            when people.verdict is null and (is_from_records or end_reason = 'LAST RECORD')
                and if(end_reason = 'LAST RECORD', untruncated_end, covered_to) in (
                    {{ earliest('start_dtc') }},
                    {{ earliest('recorded_dtc') }},
                    if(entity = 'encounter', {{ earliest('end_dtc') }}, null)
                ) then 'last record'
        end as use
    from {{ ref('int_facts') }} as facts
    inner join people using (subject_key)
),

of_the_design as (
    select
        subject_key, record_id, entity,
        case
            when use = 'arm' and failed = 'COHORT_WASHOUT' and can_index then 'failed'
            when use = 'arm' and failed = 'COHORT_NO_INDEX' then 'near miss'
            when use = 'arm' and record_id = index_record_id then 'index event'
            when use = 'criterion' and number = failed_step
                and failed in ('COHORT_LACKS_PRIOR', 'COHORT_NO_RESULT') then 'near miss'
            when use = 'criterion' and number = failed_step and (event, record_id, part) in (
                    select (event, record_id, part) from {{ ref('int_design_matches') }} where completes
                ) then 'failed'
        end as use
    from design_records
),

of_lines as (
    select
        subject_key, record_id, 'medication' as entity,
        case
            when record_id = index_record_id then 'index event'
            when failed = 'COHORT_NO_INDEX' then 'near miss'
        end as use
    from {{ ref('int_lines') }}
    inner join people using (subject_key)
),

of_index_events as (
    select subject_key, record_id, entity, 'failed' as use
    from {{ ref('int_arm_events') }}
    inner join people using (subject_key)
    inner join {{ source('settings', 'arms') }} using (number)
    where (failed = 'COHORT_INDEX_UNDATED' and not is_full)
        or (failed = 'COHORT_BEFORE_START' and day < (select start_date from {{ source('settings', 'cohort') }}))
        or (failed = 'COHORT_TWO_ARMS' and day = index_date)
),

of_the_person as (
    select subject_key, record_id, 'person' as entity, 'failed' as use
    from {{ ref('int_settled_answers') }}
    inner join people using (subject_key)
    where (failed = 'COHORT_DIED_BEFORE' and attribute = 'death_date')
        or (failed = 'COHORT_SEX' and attribute in ('sex', 'birth_sex'))
        or (failed in ('COHORT_AGE', 'COHORT_MAX_AGE') and attribute in ('birth_date', 'age'))
),

-- In study days, which a date shift leaves as they are. An open period has no last day.
periods as (
    select
        subject_key, record_id, entity, 'coverage' as use,
        {{ relative_day(earliest('start_dtc'), 'index_date') }} as first_day,
        {{ relative_day(latest('end_dtc'), 'index_date') }} as last_day
    from {{ ref('int_facts') }} as facts
    inner join people using (subject_key)
    where people.verdict is null and facts.verdict = 'COVERAGE_NOT_USED' and start_dtc is not null
),

everything as (
    select * from dated
    union all
    select * from of_the_design
    union all
    select * from of_lines
    union all
    select * from of_index_events
    union all
    select * from of_the_person
    union all by name
    select * from periods
)

select distinct * from everything
where use is not null and record_id is not null

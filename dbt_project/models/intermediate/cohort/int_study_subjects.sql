-- One row per subject of the study: everyone, or with a cohort those who meet its criteria.
with last_seen as (
    select subject_key, max(dtc) as last_dtc
    from {{ ref('int_facts') }}
    where verdict is null and (select group_ages_over_89 from {{ source('settings', 'study') }})
    group by all
),

made_up_days as (
    select unnest(list(subject_key)) as subject_key
    from {{ ref('int_demographics') }}
    inner join (select subject_key, source from {{ ref('int_subjects') }}) as subjects using (subject_key)
    where shift_days is not null and length(birth_date.value) >= 10
    group by subjects.source, substr(birth_date.value, 9, 2)
    qualify count(*) >= 3 and 2 * count(*) > sum(count(*)) over (partition by subjects.source)
),

subjects as (
    select
        demographics.*, cohort.* exclude (subject_key, verdict, failed_step, is_death_later, links, remarks), birth_year_only,
        coalesce(cohort.links, []) as cohort_links,
        coalesce(cohort.remarks, []) as cohort_remarks,
        coalesce(cohort.is_death_later, false) as is_death_later,
        deceased is not null as has_died,
        -- A date of birth gives the age away on any later day: the last record's, the death's or the study's first.
        group_ages_over_89 and {{ earliest('birth_date.value') }} + interval 90 year
            <= {{ latest('coalesce(death_date.value, greatest(last_dtc, study.start_date))') }} as is_old,
        group_ages_over_89 and coalesce(age > 89, is_old or stated_years > 89, is_old, false) as is_over_89,
        case
            when age is not null or stated_age.value is null then {{ as_received('age') }}
            when stated_years is not null then struct_update(stated_age, value := stated_years::varchar, rule := if(index_date is null and stated_age.value = stated_years::varchar, null, 'AGE_AS_STATED'))
        end as known_age
    from {{ ref('int_demographics') }} as demographics
    left join {{ ref('int_cohort') }} as cohort using (subject_key)
    left join last_seen using (subject_key)
    cross join {{ source('settings', 'study') }} as study
    where cohort.verdict is null
)

select
    * replace (
        if(is_death_later and death_date.value is not null, struct_update(death_date, value := null::varchar, rule := 'DEATH_AFTER_OBSERVATION'), death_date)
            as death_date,
        remarks || {{ present("if(has_died and death_date.value is null, if(is_death_later, 'DEATH_AFTER_OBSERVATION', 'DEATH_UNDATED'), null)") }} as remarks,
        if(is_death_later, null, deceased) as deceased,
        case
            when is_old or is_over_89 then struct_update(birth_date, value := null::varchar, rule := 'AGE_GROUPED')
            when birth_year_only and length(birth_date.value) > 4
                then struct_update(birth_date, value := left(birth_date.value, 4), rule := 'BIRTH_YEAR_ONLY')
            when subject_key in (from made_up_days)
                then struct_update(birth_date, value := left(birth_date.value, 4), rule := 'BIRTH_DAY_MADE_UP')
            else birth_date
        end as birth_date,
        if(is_over_89 and known_age.value is not null, struct_update(known_age, value := null::varchar, rule := 'AGE_GROUPED'), known_age) as age
    ),
    case
        when is_over_89 then {{ as_received("'>89'") }}
        when known_age is null then stated_age
    end as age_group,
    row_number() over (order by usubjid)::integer as subject_number,
    null::varchar as epoch
from subjects

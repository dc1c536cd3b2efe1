-- One row per subject of the study: everyone, or with a cohort those who meet its criteria.
select
    demographics.* replace (
        if(is_death_later, struct_update(death_date, value := null::varchar, rule := 'DEATH_AFTER_OBSERVATION'), death_date) as death_date,
        if(is_death_later, null, deceased) as deceased
    ),
    cohort.* exclude (subject_key, verdict, failed_step, links, remarks, is_death_later),
    coalesce(cohort.links, []) as cohort_links,
    coalesce(cohort.remarks, []) as cohort_remarks,
    null::varchar as epoch
from {{ ref('int_demographics') }} as demographics
left join (
    select cohort.*, death_date.value is not null and end_reason != 'DEATH' as is_death_later
    from {{ ref('int_cohort') }} as cohort
    inner join {{ ref('int_demographics') }} using (subject_key)
) as cohort using (subject_key)
where cohort.verdict is null

-- One row per person of a study with a cohort: the first criterion that they fail, or else their time in the study.
with no_index as (select step, rule from {{ source('settings', 'criteria') }} where kind = 'COHORT_NO_INDEX')

select
    subject_key,
    if(has_event, failed_rule, no_index.rule) as verdict,
    if(has_event, failed_step, no_index.step) as failed_step,
    index_date, index_dtc, arm_number, armcd, arm, end_reason,
    if(years >= 0, years, null) as age,
    index_date - nullif(lookback_days, 0) as lookback_date,
    end_dtc, last_day, is_death_later,
    list_transform(
        {{ present('index_record_id') }} || coverage_ids, lambda each: { 'record_id': each, 'role': 'supporting' }
    ) as links,
    remarks
from (select subject_key from {{ ref('int_demographics') }})
left join (select *, true as has_event from {{ ref('int_index_events') }}) using (subject_key)
left join {{ ref('int_coverage') }} using (subject_key, index_date)
left join {{ ref('int_follow_up') }} using (subject_key)
left join {{ source('settings', 'arms') }} as arms on arms.number = arm_number
cross join (select lookback_days from {{ source('settings', 'cohort') }})
cross join no_index

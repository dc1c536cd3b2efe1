-- One row per arm of a study with a trial: when its subjects entered, and how long and how closely they were followed.
-- An assessment is a day with a record that assesses an outcome or, where none is assessed, with any record.
with subjects as (
    select subject_key, arm_number, index_date, last_day, adsl.indexdt, adsl.eosdt
    from {{ ref('adsl') }} as adsl
    inner join {{ ref('int_study_subjects') }} using (usubjid)
),

assessing as (select record_id, part from {{ ref('int_marks') }} where use = 'outcome' and code like '%.ASSESS'),

days as (
    select distinct subject_key, arm_number, left(coalesce(facts.recorded_dtc, facts.dtc), 10)::date as day
    from {{ ref('int_facts') }} as facts
    inner join subjects using (subject_key)
    where facts.verdict is null and length(coalesce(facts.recorded_dtc, facts.dtc)) >= 10
        and {{ earliest('coalesce(facts.recorded_dtc, facts.dtc)') }} between index_date and last_day
        and (
            (facts.record_id, facts.part) in (select (record_id, part) from assessing)
            or not exists (select 1 from {{ source('settings', 'outcomes') }} where is_assessed)
        )
),

gaps as (select arm_number, day - lag(day) over (partition by subject_key order by day) as gap from days),

spacing as (select arm_number, quantile_cont(gap, [0.25, 0.5, 0.75]) as days_between from gaps group by arm_number),

followed as (
    select
        arm_number,
        count(*) as subjects,
        year(min(indexdt)) as first_year,
        year(max(indexdt)) as last_year,
        quantile_cont(eosdt - indexdt + 1, [0.25, 0.5, 0.75]) as days_followed
    from subjects
    group by arm_number
)

select
    arms.number,
    arms.armcd,
    arms.arm,
    arms.number in (select trial_arms.number from {{ source('settings', 'trial_arms') }} as trial_arms) as is_of_trial,
    coalesce(followed.subjects, 0) as subjects,
    followed.first_year,
    followed.last_year,
    followed.days_followed,
    spacing.days_between
from {{ source('settings', 'arms') }} as arms
left join followed on arms.number = followed.arm_number
left join spacing on arms.number = spacing.arm_number

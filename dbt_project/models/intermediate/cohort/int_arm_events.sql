-- One row per record that could give a person an index date: an arm's event or line by the study's end, or a row of the cohort's file.
-- An index at discharge whose stay has no end is known only to lie on or after the record's `day`.
with records as materialized (
    select * from {{ ref('int_design_records') }} where use in ('arm', 'companion') and can_index and fits
),

listed as (select * from {{ source('settings', 'listed_people') }}),

own as (select * from ({{ with_enough_events("(from records where use = 'arm')") }}) where completes and not exists (from listed)),

pairs as (
    select own.event, own.record_id, own.part, own.number, second.record_id as second_id, second.part as second_part, {{ is_before('second.dtc', 'own.dtc') }} as came_first
    from own
    inner join records as second on second.use = 'companion' and second.subject_key = own.subject_key and second.number = own.number
    inner join (select event, from_day, to_day, from_discharge from {{ source('settings', 'events') }}) as windows on windows.event = second.event
    where length(second.dtc) >= 10 and if(
        from_discharge,
        length(own.discharge_dtc) >= 10 and {{ may_lie_in_window('second.dtc', earliest('own.discharge_dtc')) }},
        coalesce({{ may_lie_in_window('second.dtc', earliest('own.dtc')) }}, true)
    )
),

-- A second drug that comes first and is an arm's own event begins the combination, and not that arm.
starts as (
    select own.*, false as is_combination from own where number not in (select number from {{ source('settings', 'events') }} where use = 'companion')
    union all
    select own.*, true from own semi join pairs using (event, record_id, part)
    union all
    select own.* replace (pairs.number as number), true
    from own
    inner join pairs on second_id = own.record_id and second_part = own.part and came_first and pairs.number != own.number
),

events as (
    select
        subject_key, record_id, number, is_combination,
        if(at_discharge, discharge_dtc, own.dtc) as index_dtc,
        {{ earliest('coalesce(index_dtc, own.dtc)') }} as day,
        {{ latest('index_dtc') }} as latest_day,
        coalesce(length(index_dtc) >= 10, false) as is_full,
        {{ earliest('own.dtc') }} as began
    from starts as own
    inner join {{ source('settings', 'arms') }} using (number)
    union all
    -- An arm that names the regimen outranks one that takes any, as a combination does its drugs.
    select subject_key, record_id, arms.number, arms.regimen is not null, start_dtc, start, start, true, start
    from {{ ref('int_lines') }} as lines
    inner join {{ source('settings', 'arms') }} as arms on arms.line = lines.number and coalesce(arms.regimen = lines.regimen, true)
    where not exists (from listed)
    union all
    select subject_key, null, number, false, index_date::varchar, index_date, index_date, true, index_date
    from listed
    inner join {{ ref('int_people') }} using (source, person_id)
    inner join {{ source('settings', 'arms') }} using (armcd)
    where {{ in_shard('subject_key') }}
)

select distinct *, false as is_of_trial
from events
anti join {{ ref('int_trial_subjects') }} using (subject_key)
where coalesce(day <= (select end_date from {{ source('settings', 'cohort') }}), true)

union all

-- A trial's subject enters on their reference date, whatever records they have and whenever that was.
select
    subject_key, record_id, arm_number, false, rfstdtc, {{ earliest('rfstdtc') }}, {{ latest('rfstdtc') }},
    coalesce(length(rfstdtc) >= 10, false), {{ earliest('rfstdtc') }}, true
from {{ ref('int_trial_subjects') }}
where arm_number is not null and {{ in_shard('subject_key') }}

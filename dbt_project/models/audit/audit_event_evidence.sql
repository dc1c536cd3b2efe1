-- One row per counted record and further record that made it count: the stay that gave it its setting or its date of
-- discharge, and the earlier records of an event that needs several.
with events as (select * from {{ source('settings', 'events') }}),

counted as (
    select subject_key, event, record_id, part, false as is_index
    from {{ ref('int_design_matches') }}
    where completes or (use = 'covariate' and is_met)
    union all
    select subject_key, event, record_id, part, true as is_index
    from {{ ref('int_design_records') }}
    inner join {{ ref('int_index_events') }} using (subject_key)
    where use = 'arm' and fits and number = arm_number and record_id = index_record_id
),

in_a_stay as (
    select counted.*, concept_set, test, settings
    from counted
    inner join events using (event)
    where len(settings) > 0
        or (use = 'arm' and number in (select number from {{ source('settings', 'arms') }} where at_discharge))
),

-- A record that was merged into the counted one may be the one that names the encounter.
named_encounters as (
    select subject_key, record_id, is_index, settings, source, encounter_id
    from in_a_stay
    inner join {{ ref('int_concept_events') }} using (subject_key, record_id, part, concept_set)
    union all
    select subject_key, record_id, is_index, settings, source, encounter_id
    from in_a_stay
    inner join {{ ref('int_placed_facts') }} using (subject_key, record_id, part)
    where test is not null
),

stays as (
    select
        subject_key,
        if(is_index, null, named.record_id) as for_record_id,
        if(is_index, 'index stay', 'stay') as use,
        encounters.record_id,
        entity
    from named_encounters as named
    inner join {{ ref('int_events') }} as encounters using (source, subject_key, encounter_id)
    inner join (select statement_key, hocat from {{ ref('int_encounters') }}) using (statement_key)
    where len(settings) = 0 or list_contains(settings, hocat.value)
),

repeats as (
    select subject_key, event, record_id, part, entity, left(dtc, 10) as day
    from {{ ref('int_design_records') }}
    where count > 1 and fits and length(dtc) >= 10 and (
            use = 'arm' or (event, record_id, part) in (
                select (event, record_id, part) from {{ ref('int_design_matches') }} where is_in_window
            )
        )
),

-- The first record of each of the first days is enough to meet the count.
first_days as (
    select subject_key, event, day, min(record_id) as record_id, min_by(entity, record_id) as entity
    from repeats
    inner join (select event, count from events) using (event)
    group by subject_key, event, day, count
    qualify row_number() over (partition by subject_key, event order by day) < count
),

earlier as (
    select
        subject_key,
        if(is_index, null, repeats.record_id) as for_record_id,
        if(is_index, 'earlier index record', 'earlier record') as use,
        firsts.record_id,
        firsts.entity
    from repeats
    inner join counted using (subject_key, event, record_id, part)
    inner join first_days as firsts using (subject_key, event)
    where firsts.day < repeats.day
)

select * from stays
union
select * from earlier

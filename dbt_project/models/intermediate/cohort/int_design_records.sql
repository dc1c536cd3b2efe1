-- One row per event of the design and submitted fact of a candidate that is of its concept set, test or class, whenever it was.
-- It `fits` if it has the setting, position, dose and result that the event asks for. `lacks` names what it does not state.
-- A result that `is_decided` is known to fit or not to.
with events as (
    select *, event in (select event from {{ source('settings', 'event_amounts') }} where role = 'dose') as has_dose
    from {{ source('settings', 'events') }}
),

-- The dose that was dispensed or given counts, and that of the order only where there is no other.
of_sets as (
    select
        event, record_id, part, subject_key, records.source, encounter_id, records.entity, dtc, last_day, is_stocked, is_past, can_index, stated_setting,
        (len(positions) = 0 or list_contains(positions, position)) and (not has_dose or list_contains(coalesce(kept.events, own.events), event)) as fits,
        case
            when len(positions) > 0 and position is null and records.entity = 'condition' then 'position'
            when has_dose and coalesce(kept.events, own.events) is null and records.entity = 'medication' then 'dose'
        end as lacks
    from (from {{ ref('int_concept_events') }} union all by name from {{ ref('int_uncoded_diagnoses') }}) as records
    inner join events on events.concept_set = records.concept_set and coalesce(events.entity = records.entity, true)
    left join (select statement_key, mhdxpos.value as position from {{ ref('int_conditions') }}) using (statement_key)
    left join {{ ref('int_design_doses') }} as own on own.statement_key = records.statement_key
    left join {{ ref('int_design_doses') }} as kept on kept.statement_key = kept_statement_key
),

-- "<5" is below 8 and is not above 8. It lacks the number that would say whether it is below 3.
of_tests as (
    select
        event, record_id, part, subject_key, results.source, encounter_id, results.entity, coalesce(collected_dtc, dtc) as dtc,
        false as is_past, true as can_index,
        (is_comparable or len(named_numbers) > 0 and is_named)
            and (is_named or coalesce(comparator = '' and list_contains(named_numbers, amount), false))
            and (below is null or (comparator in ('', '<=') and standard < below) or (comparator = '<' and standard <= below))
            and (above is null or (comparator in ('', '>=') and standard > above) or (comparator = '>' and standard >= above)) as fits,
        case
            when tests.is_number and not is_comparable then 'unit that converts'
            when is_in_words then 'number'
            when is_unknown_term and not is_named then 'known term'
            when tests.is_number and comparator like '<%' and not fits and coalesce(standard > above, true) then 'number'
            when tests.is_number and comparator like '>%' and not fits and coalesce(standard < below, true) then 'number'
        end as lacks,
        fits or (is_comparable and lacks is null) as is_decided
    from (select *, {{ converted('amount', 'to_standard') }} as standard from {{ ref('int_measurements') }}) as results
    inner join {{ ref('int_design_tests') }} as tests using (statement_key)
    anti join {{ ref('int_merges') }} using (record_id, part)
    where exists (from events where test is not null)
),

of_encounters as (
    select
        event, record_id, part, subject_key, source, encounters.entity, dtc, end_dtc as own_discharge, hocat.value as stated_setting,
        false as is_past, true as can_index, true as fits
    from {{ ref('int_events') }} as encounters
    inner join (select statement_key, hocat from {{ ref('int_encounters') }}) using (statement_key)
    inner join events on concept_set is null and test is null and len(settings) > 0
        and coalesce(list_contains(settings, hocat.value), true)
    anti join {{ ref('int_merges') }} using (record_id, part)
)

select distinct
    event, use, number, code, count, days_apart, needed, record_id, part, records.subject_key, records.source, records.entity, dtc, last_day, is_stocked, is_past, can_index,
    coalesce(own_discharge, discharge_dtc) as discharge_dtc,
    coalesce(is_decided and (len(settings) = 0 or list_has_any(settings, classes)), false) as is_decided,
    coalesce(records.fits and (len(settings) = 0 or list_has_any(settings, classes)), false) as fits,
    -- A claim's form does not say where the care was given.
    coalesce(lacks, if(
        len(settings) > 0 and not coalesce(list_has_any(settings, classes) or not list_has_all(['PROFESSIONAL', 'INSTITUTIONAL'], classes), false),
        'class of encounter', null
    )) as lacks
from (from of_sets union all by name from of_tests union all by name from of_encounters) as records
inner join events using (event)
left join (select * rename (classes as stay_classes) from {{ ref('int_stays') }}) as stays
    on stays.source = records.source and stays.subject_key = records.subject_key and stays.encounter_id = records.encounter_id
-- A record's own setting counts where no encounter gives one.
cross join lateral (select if(len(stay_classes) > 0 or stated_setting is null, stay_classes, [stated_setting]) as classes)

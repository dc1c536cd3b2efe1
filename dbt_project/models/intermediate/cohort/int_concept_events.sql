-- One row per submitted fact of a candidate and concept set that it counts for, or that a fact merged into it does.
-- The position, the setting and the encounter are those of the record that matches. `last_day` is the last on which the fact may have run.
-- An order that was filled with another drug is no exposure to the drug that it names.
with drugs as (select statement_key, ingredients, cmcat.value as kind, {{ as_number('days_supply') }} as supply from {{ ref('int_dosings') }}),

stated as (
    select statement_key, source, {{ concept('null::varchar', 'null::varchar', "details['setting']") }} as setting
    from {{ ref('int_statements') }}
    where details['setting'] is not null
),

settings as ({{ code_values('stated', {'HOCAT': 'setting'}) }})

select distinct
    events.record_id, events.part, events.subject_key, events.entity, concept_set,
    if(onsets.record_id is null, events.dtc, onsets.dtc) as dtc,
    coalesce(events.mentioned_as = 'PAST' or qualifier = 'PAST', false) as is_past,
    not is_past and not coalesce(exposure_from = 'dispensed' and kept.kind in ('ORDERED', 'REPORTED'), false) as can_index,
    stated_setting, matches.source, matches.encounter_id, matches.statement_key, events.statement_key as kept_statement_key,
    case
        when coalesce(last_given.dtc, events.end_dtc) is not null then {{ latest('coalesce(last_given.dtc, events.end_dtc)') }}
        when kept.supply between 1 and 3660 then {{ latest('events.dtc') }} + ceil(kept.supply)::integer - 1
    end as last_day,
    events.entity = 'medication' and coalesce(kept.kind not in ('ADMINISTERED', 'REPORTED'), true) as is_stocked
from {{ ref('int_concept_matches') }} as matches
left join {{ ref('int_merges') }} using (record_id, part)
left join {{ ref('int_named_orders') }} using (record_id, part)
left join (select statement_key, hocat.value as stated_setting from settings where {{ is_mapped('hocat') }}) as settings
    on settings.statement_key = matches.statement_key
left join drugs as own on own.statement_key = matches.statement_key
inner join {{ ref('int_events') }} as events
    on events.record_id = coalesce(keeper_id, matches.record_id) and events.part = coalesce(keeper_part, matches.part)
left join drugs as kept on kept.statement_key = events.statement_key
left join {{ ref('int_earlier_onsets') }} as onsets on onsets.record_id = events.record_id and onsets.part = events.part
left join (select record_id as given_id, part as given_part, last_given from {{ ref('int_exposures') }} where administrations is not null)
    on given_id = events.record_id and given_part = events.part
cross join (select exposure_from from {{ source('settings', 'study') }})
where counts and (order_name is null or coalesce(own.ingredients = kept.ingredients, true))

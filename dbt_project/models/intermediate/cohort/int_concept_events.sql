-- One row per submitted fact and concept set that it matches, or that a fact merged into it does.
select distinct
    facts.record_id, facts.part, facts.subject_key, facts.entity, concept_set,
    coalesce(facts.start_dtc.value, facts.recorded_dtc.value) as dtc,
    coalesce(facts.mentioned_as = 'PAST', false) as is_past,
    not is_past and not coalesce(exposure_from = 'dispensed' and drugs.cmcat.value in ('ORDERED', 'REPORTED'), false) as can_index
from {{ ref('int_concept_matches') }} as matches
left join {{ ref('int_merges') }} using (record_id, part)
inner join {{ ref('int_facts') }} as facts
    on facts.record_id = coalesce(keeper_id, matches.record_id) and facts.part = coalesce(keeper_part, matches.part)
left join {{ ref('int_medications') }} as drugs on drugs.record_id = facts.record_id and drugs.part = facts.part
cross join (select exposure_from from {{ source('settings', 'study') }})

-- One row per subject whose facts are worth reconciling: with a cohort, one who has any record of an arm's event, is listed,
-- or is in a trial's arm that the study takes.
-- All others are excluded whatever else they have, so their records need a fate and nothing more.
with own_events as (
    select entity, concept_set, test, settings from {{ source('settings', 'events') }} where use = 'arm'
    union all by name
    select 'medication' as entity, concept_set
    from {{ source('settings', 'line_drugs') }}
    where exists (from {{ source('settings', 'arms') }} where line is not null)
),

statements as (
    select statement_key from {{ ref('int_results') }} inner join own_events on testcd.value = own_events.test
    union all
    select statement_key from {{ ref('int_encounters') }} inner join own_events on own_events.entity = 'encounter' and list_contains(settings, hocat.value)
)

select subject_key
from {{ ref('int_subjects') }}
where {{ in_shard('subject_key') }} and (
    not exists (from {{ source('settings', 'cohort') }})
    or subject_key in (select subject_key from {{ ref('int_people') }} semi join {{ source('settings', 'listed_people') }} using (source, person_id))
    or subject_key in (select subject_key from {{ ref('int_trial_subjects') }} where arm_number is not null)
    or subject_key in (
        select subject_key from {{ ref('int_concept_matches') }} semi join own_events using (entity, concept_set) where counts
    )
    or subject_key in (
        select subject_key
        from {{ ref('int_facts') }}
        semi join statements using (statement_key)
        where exists (from own_events where concept_set is null)
    )
)

-- One row per condition, medication or procedure and concept set that any of its codes, or its wording, matches.
-- An allergy matches none, nor does what the set excepts.
-- A match with a `qualifier` does not plainly state the event, and only some `count`.
with statements as (
    select statement_key, source, entity, topic, certainty
    from {{ ref('int_statements') }}
    anti join (select statement_key from {{ ref('int_conditions') }} where is_allergy) using (statement_key)
    where entity in ('condition', 'medication', 'procedure')
),

sets as (select * from {{ source('settings', 'concept_sets') }}),

by_topic as (
    select statement_key, certainty, concept_set, qualifier
    from statements
    inner join (from {{ ref('int_concept_topics') }} where concept_set is not null) as topics
        on topics.entity = statements.entity and topics.source = statements.source and topics.topic is not distinct from statements.topic
),

other_codes as materialized (
    select record_id, part, unnest(other_codes) as written from ({{ staged_rows('facts') }}) where other_codes is not null
),

spelled as ({{ spelled_codes('other_codes') }}),

by_other_code as (
    select record_id, part, concept_set
    from ({{ with_concept_set('spelled') }})
    inner join other_codes using (written)
),

matches as materialized (
    select record_id, part, source, subject_key, entity, statement_key, encounter_id, certainty, concept_set, qualifier
    from {{ ref('int_facts') }}
    inner join by_topic using (statement_key)
    where verdict is null or (verdict = 'DUPLICATE' and (record_id, part) in (select (record_id, part) from other_codes))
    union all
    -- A duplicate may have a further code that its keeper lacks.
    select record_id, part, facts.source, subject_key, facts.entity, statement_key, encounter_id, certainty, concept_set, null
    from {{ ref('int_facts') }} as facts
    inner join by_other_code using (record_id, part)
    inner join statements using (statement_key)
    where verdict is null or verdict = 'DUPLICATE'
),

qualified as (
    select
        * exclude (qualifier, certainty),
        coalesce(
            if(count(matches.qualifier) = count(*), min(matches.qualifier), null),
            if(
                bool_or(regexp_matches(certainty, '(?i)differential|provisional|unconfirmed|not confirmed|prelim|suspect|possible|probable|presum|working|rule[ _-]?out|疑')),
                'UNSURE',
                null
            )
        ) as qualifier
    from matches
    anti join (select record_id, part, sets.concept_set from matches inner join sets on excepted = matches.concept_set) using (record_id, part, concept_set)
    where concept_set not in (select excepted from sets)
    group by all
)

select
    qualified.*,
    case qualifier when 'UNSURE' then count_uncertain_diagnoses when 'PAST' then history_is_prior else qualifier is null end as counts
from qualified
cross join {{ source('settings', 'study') }}

-- One row per distinct condition, drug or procedure and concept set that it matches. A code matches in its own system only.
-- A name matches whole words of the source's text, the term or the ingredients, and has a `qualifier` if those, or the
-- description of the code, speak of a relative, the past, an absence or a suspicion.
-- A topic that `is_bare` has no words that a name could match, and has one row without a set.
with topics as (
    select 'medication' as entity, source, topic, system, code, detailed_name as term, [topic.text, detailed_name, ingredients, decod.value] as names,
        null as description
    from {{ ref('int_drugs_coded') }}
    union all
    select 'condition', source, topic, system, code, term.value, [topic.text, term.value, decod.value], description from {{ ref('int_diagnoses_coded') }}
    union all
    select distinct 'procedure', source, topic, system, code, term.value, [topic.text, term.value, decod.value], null from {{ ref('int_procedures') }}
),

names as (select concept_set, {{ words('name') }} as words from {{ source('settings', 'concept_names') }}),

worded as (
    select *, {{ words('name') }} as words
    from (
        select entity, source, topic, unnest(names) as name, true as can_match from topics
        union
        select entity, source, topic, description, false from topics
    )
    where exists (from names)
),

mentions as materialized (
    select entity, source, topic, concept_set, can_match, worded.words as term_words, names.words as name_words
    from worded
    inner join names on contains(worded.words, names.words)
),

-- Within one wording any plain mention counts. Between wordings, a qualifier in any one does.
qualified as (
    select
        entity, source, topic, concept_set, can_match,
        nullif(min(if(entity = 'medication', '', coalesce(qualifier_of(term_words, name_words, entity), ''))), '') as qualifier
    from mentions
    group by entity, source, topic, concept_set, can_match, term_words
),

matches as (
    select entity, source, topic, concept_set, null as qualifier from ({{ with_concept_set('(select entity, source, topic, system, code from topics)') }})
    union all
    select entity, source, topic, concept_set, min(qualifier) from qualified group by all having bool_or(can_match)
)

select entity, source, topic, concept_set, if(count(qualifier) = count(*), min(qualifier), null) as qualifier
from matches
group by all

union all by name

select entity, source, topic, system, true as is_bare from topics where topic.text is null and term = topic.code and exists (from names)

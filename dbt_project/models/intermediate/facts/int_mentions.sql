-- One row per mention in a note of a concept set that the study seeks, as a fact of the intermediary model.
-- A note on which the extractor fails has one row, which quarantines it.
with names as (
    select *, first(name) over (partition by concept_set, entity order by number) as first_name
    from {{ source('settings', 'concept_names') }}
    inner join {{ source('settings', 'note_sets') }} using (concept_set)
),

notes as materialized (
    select
        record_id, part, source, person_id, encounter_id, start_date,
        mentions_in(value, terms, extractor) as mentions
    from ({{ staged_rows('facts') }})
    cross join (select list(distinct name order by name) as terms from names)
    cross join (select extractor from {{ source('settings', 'study') }})
    where entity = 'note' and verdict is null and value is not null and terms is not null
),

found as (
    select notes.*, names.* exclude (name), mention.words as words
    from (select * exclude (mentions), unnest(mentions) as mention from notes) as notes
    inner join names on names.name = mention.term
    -- Of a set's names that begin at one place, the longest counts.
    qualify row_number() over (partition by record_id, part, concept_set, entity, mention.start order by mention.end desc, number) = 1
)

select
    record_id, source, person_id, entity, encounter_id, concept_set, words,
    mention.start as span_start,
    mention.end as span_end,
    part || concept_set || ' ' || entity || ' at ' || lpad(span_start::varchar, 7, '0') as part,
    case
        when mention.experiencer != 'patient' then 'MENTION_OF_OTHER'
        when mention.negated then 'MENTION_NEGATED'
        when mention.hypothetical then 'MENTION_HYPOTHETICAL'
        when mention.allergy and entity = 'medication' then 'MENTION_ALLERGY'
    end as verdict,
    -- One day's mentions of a set are one fact.
    'notes ' || coalesce(left(start_date, 10), record_id) as group_id,
    {{ concept(text='first_name') }} as topic,
    {{ concept(text="if(entity = 'medication', 'REPORTED', null)") }} as kind,
    start_date as recorded_date,
    if(mention.past, 'PAST', 'CURRENT') as mentioned_as,
    span_start || '-' || span_end as span,
    {{ present(staged('text', 'words', 'first_name', 'TERM_FROM_NOTE')) }} as staged
from found

union all by name

select record_id, source, person_id, 'note' as entity, part || ' text' as part, 'NOTE_FAILED' as verdict
from notes
where mentions is null

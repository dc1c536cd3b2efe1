-- One row per record that decided something of a person, or of the row that `for_record_id` gives, with that `use`.
with with_several_records as (select subject_key, record_id from {{ ref('int_subjects') }} where len(record_ids) > 1),

answers as (
    select subject_key, attribute as use, record_id, 'person' as entity
    from {{ ref('int_settled_answers') }}
    semi join with_several_records using (subject_key)
    union all
    select subject_key, 'person_id' as use, record_id, 'person' as entity from with_several_records
),

-- A condition's supplemental qualifier --ENCCLS has the class of the encounter that its record names.
encounters as (
    select subject_key, conditions.record_id as for_record_id, 'encounter' as use, visits.record_id, visits.entity
    from {{ ref('int_events') }} as conditions
    inner join {{ ref('int_events') }} as visits using (source, subject_key, encounter_id)
    semi join {{ ref('int_study_subjects') }} using (subject_key)
    where conditions.entity = 'condition' and visits.entity = 'encounter'
),

evidence as (
    select * from answers
    union all by name
    select * from encounters
    union all by name
    select * from {{ ref('audit_cohort_evidence') }}
    union all by name
    select * from {{ ref('audit_event_evidence') }}
)

-- The entities have the names that a profile gives them.
select distinct
    subject_key as person_number,
    for_record_id,
    use,
    record_id,
    if(entity = 'coverage', entity, entity || 's') as entity,
    first_day,
    last_day
from evidence

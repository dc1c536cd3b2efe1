-- One row per person of a source, with the subject that they are or else the criterion that left them out.
select
    people.source,
    people.person_id,
    subjects.usubjid,
    cohort.verdict as rule,
    people.subject_key as person_number
from {{ ref('int_people') }} as people
left join {{ ref('int_study_subjects') }} as subjects using (subject_key)
left join {{ ref('int_cohort') }} as cohort using (subject_key)

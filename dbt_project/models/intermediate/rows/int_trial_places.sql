-- One row per row of a trial that the study submits: each of a subject in the cohort, whenever it was.
select
    subjects.studyid,
    places.dataset,
    subjects.usubjid,
    places.seq,
    places.record_id,
    'trial' as part,
    places.source,
    subject_key,
    places.trial_studyid,
    places.standard_unit
from {{ source('raw', 'trial_places') }} as places
inner join {{ ref('int_trial_subjects') }} using (source, person_id)
inner join {{ ref('int_study_subjects') }} as subjects using (subject_key)

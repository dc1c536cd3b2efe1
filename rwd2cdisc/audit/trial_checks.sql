-- name: unknown_arms
select source, trial_armcd, known
from settings.trial_arms
anti join (select source, armcd as trial_armcd from raw.trial_subjects) using (source, trial_armcd)
left join (select source, list(distinct armcd order by armcd) as known from raw.trial_subjects where armcd is not null group by source)
    using (source)
order by all

-- name: corrected
select place, record_id from settings.corrections semi join (from raw.records where format = 'sdtm') using (record_id)
order by number
limit 20

-- name: linked
select place, source, person_id
from (select place, source, person_id from linkage.crosswalk union all select place, source, person_id from settings.listed_people)
semi join raw.trial_subjects using (source, person_id)
order by all
limit 20

-- name: in_two_sources
select usubjid, string_agg(source, ' and ' order by source) as sources
from intermediate.int_subjects
semi join intermediate.int_study_subjects using (subject_key)
group by usubjid
having count(*) > 1
order by all
limit 20

-- name: changed
select {counts}
from {theirs} as theirs
semi join intermediate.int_trial_places using (record_id)
left join {ours} as ours using (record_id)

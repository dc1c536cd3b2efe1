-- For each decision that needs records of some kind to matter, whether the study has any.
select
    exists (from raw.table_persons where dying_date is not null) as left_dying_is_death,
    exists (from settings.outcomes where adverse_event_term is not null) as infer_serious_events,
    exists (from intermediate.int_reversals) as reversal_window_days,
    exists (from intermediate.int_doses) or not (select sum_doses_at_one_instant from settings.study) as sum_doses_at_one_instant,
    exists (from settings.arms where entity = 'medication') and not exists (from settings.cohort where len(coverage) > 0)
        and exists (from intermediate.int_coverage_kinds where len(kinds) = 1) as require_pharmacy_cover,
    exists (from intermediate.int_concept_matches where qualifier = 'UNSURE') as count_uncertain_diagnoses,
    exists (from intermediate.int_concept_matches where qualifier = 'PAST') as history_is_prior

version: 2

models:
  - name: int_design_doses
    description: Decides once per statement which doses a drug has.
    config: {meta: {grain: [statement_key]}}

  - name: int_design_tests
    description: Decides once per statement whether a result can be compared with an event's thresholds.
    config: {meta: {grain: [event, statement_key]}}

  - name: int_design_records
    description: The one definition of an event, which arms, criteria, outcomes and covariates share.
    config: {meta: {grain: [event, record_id, part, source, discharge_dtc, fits, lacks]}}

  - name: int_arm_events
    description: The dates from which the index date is chosen.
    config: {meta: {grain: [subject_key, record_id, number, index_dtc, began]}}

  - name: int_design_matches
    description: Places each record of an event against the index date.
    config: {meta: {grain: [event, record_id, part]}}

  - name: int_reviewed_events
    description: Applies the verdicts of a chart review to the records of its outcome.
    config: {meta: {grain: [number, record_id, part]}}

  - name: int_marks
    description: Carries the design into SDTM, so that ADaM needs no other patient data.
    config: {meta: {grain: [record_id, part, use, number, code]}}

  - name: int_earlier_onsets
    description: Keeps an old condition that was recorded after the index date from counting as a new event.
    config: {meta: {grain: [record_id, part]}}

  - name: int_concept_events
    description: The dated events that index dates, criteria and outcomes are all decided on.
    config: {meta: {grain: [record_id, part, concept_set, source, encounter_id, statement_key]}}

  - name: int_uncoded_diagnoses
    description: The diagnoses that make a subject's Charlson index missing, because it cannot read their codes.
    config: {meta: {grain: [record_id, part]}}

  - name: int_line_doses
    description: Puts each dose of the drugs under `lines` into its line of therapy.
    config: {meta: {grain: [record_id, part, drug]}}

  - name: int_lines
    description: The lines of therapy, from which an arm may take its index date.
    config: {meta: {grain: [subject_key, number]}}

  - name: int_entry_dates
    description: The days on which a person is tried for the cohort. By default there is one.
    config: {meta: {grain: [subject_key, index_date]}}

  - name: int_criteria_met
    description: What a person's records say of each criterion, on each day on which they are tried.
    config: {meta: {grain: [subject_key, index_date, step]}}

  - name: int_index_events
    description: Decides RFSTDTC and the arm, and marks the people for whom either is in doubt.
    config: {meta: {grain: [subject_key]}}

  - name: int_coverage
    description: >-
      Says how far before and after the index date a person can be observed. Without enrolment data, their records stand
      in for it.
    config: {meta: {grain: [subject_key, index_date]}}

  - name: int_follow_up
    description: Look here to see when and why someone's follow-up ends, and what a date shift took of it.
    config: {meta: {grain: [subject_key]}}

  - name: int_cohort
    description: Applies the criteria in their order. Look here to see why someone is out.
    config: {meta: {grain: [subject_key]}}

  - name: int_study_subjects
    description: >-
      The people of DM, with their reference dates, and with age and birth date as the privacy settings allow.
    config: {meta: {grain: [subject_key]}}

  - name: int_stays
    description: Gives a diagnosis its setting, and an index at discharge its date.
    config: {meta: {grain: [source, subject_key, encounter_id]}}

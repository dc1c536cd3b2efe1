version: 2

models:
  - name: int_code_doubts
    description: >-
      Names the entries of a code list that are no codes of their system, its unknown systems, and the headings whose
      children it misses.
    config: {meta: {grain: [concept_set, rule, detail]}}

  - name: int_concept_topics
    description: Shows which of the sources' codes and wordings each concept set finds.
    config: {meta: {grain: [entity, source, topic, concept_set]}}

  - name: int_concept_matches
    description: The records behind each concept set, for everyone and before any merging.
    config: {meta: {grain: [record_id, part, concept_set]}}

  - name: int_candidates
    description: A first, cheap cut of the cohort, which spares the later models most people of a large source.
    config: {meta: {grain: [subject_key]}}

  - name: int_earlier_onsets
    description: Keeps an old condition that was recorded after the index date from counting as a new event.
    config: {meta: {grain: [record_id, part]}}

  - name: int_concept_events
    description: The dated events that index dates, criteria and outcomes are all decided on.
    config: {meta: {grain: [record_id, part, concept_set, source, encounter_id, statement_key]}}

  - name: int_index_events
    description: Decides RFSTDTC and the arm, and marks the people for whom either is in doubt.
    config: {meta: {grain: [subject_key]}}

  - name: int_coverage_kinds
    description: Tells medical from pharmacy cover, and both from cover that shows neither, such as dental.
    config: {meta: {grain: [statement_key]}}

  - name: int_coverage
    description: >-
      Says how far before and after the index date a person can be observed. Without enrolment data, their records stand
      in for it.
    config: {meta: {grain: [subject_key]}}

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

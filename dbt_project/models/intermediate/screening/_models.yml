version: 2

models:
  - name: int_events
    description: >-
      The input of the events and interventions domains, before repeats across sources and uses of one drug are merged.
    config: {meta: {grain: [record_id, part]}}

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

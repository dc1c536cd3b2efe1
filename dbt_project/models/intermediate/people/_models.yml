version: 2

models:
  - name: int_link_keys
    description: The identifiers by which people are matched across sources. It holds them in the clear.
    config: {meta: {grain: [source, person_id, key]}}

  - name: int_links
    description: The evidence that two people are one, from link keys, crosswalks or likeness.
    config: {meta: {grain: [person_key, other_key, method]}}

  - name: int_people
    description: Leads from a source's own id for a person to `subject_key`, which the later models use.
    config: {meta: {grain: [source, person_id]}}

  - name: int_identifiers
    description: What int_redactions looks for in free text.
    config: {meta: {grain: [subject_key, key, is_sure]}}

  - name: int_redactions
    description: The edits that keep names, addresses and numbers out of the submitted text.
    config: {meta: {grain: [subject_key]}}

  - name: int_subjects
    description: Leads from `subject_key` to USUBJID and the date shift. It has everyone, in the cohort or not.
    config: {meta: {grain: [subject_key]}}

  - name: int_person_answers
    description: >-
      Settles conflicts between a subject's records. Look here to see why DM has one birth date or race and not another.
    config: {meta: {grain: [subject_key, attribute]}}

  - name: int_trial_subjects
    description: The subjects of trials, each with the arm of the study that takes them, if any does.
    config: {meta: {grain: [subject_key]}}

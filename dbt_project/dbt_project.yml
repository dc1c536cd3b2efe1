name: rwd2cdisc
profile: rwd2cdisc
seed-paths: [../seeds]

flags:
  send_anonymous_usage_stats: false

# The intermediary model. The raw tables, the staging contract and the fields of a profile are all made from this.
vars:
  # What a source says of a person, with the kind of each column.
  person_columns:
    as_of: id
    birth_date: date
    death_date: date
    dying_date: date
    site: text
    age: text
    birth_sex: concept
    sex: concept
    gender_identity: concept
    country: concept
    races: concepts
    ethnicities: concepts
    deceased: flag
  # What ties a fact to others.
  fact_ids: {fact_id: id, group_id: id, order_id: id}
  # Where and when it was.
  fact_placing: {encounter_id: id, start_date: date, end_date: date, recorded_date: date}
  # What it states. Ties between rows are settled by a hash of these in this order, so a change may renumber rows.
  fact_statement:
    certainty: text
    dose: number
    rate: text
    as_needed: text
    quantity: number
    days_supply: number
    value: number
    low: number
    high: number
    absent_reason: text
    topic: concept
    kind: concept
    dose_unit: concept
    form: concept
    route: concept
    frequency: concept
    unit: concept
    flag: concept
    specimen: concept
    position: concept
  # What few sources state. These share the one column `details`.
  fact_details:
    date: [treated]
    text: [
      setting, histology, laterality, clinical_stage, pathological_stage, summary_stage, device, device_maker,
      device_model, device_id, interval, activity, occasion, organism, isolate, tumour, tumour_site, clinical_status,
      instruction, line_of_therapy,
    ]
  # Each entity with its SDTM datasets, and the fields that a profile may give it, as `field` or `field:column`.
  # The observations also give the findings domains.
  entities:
    persons:
      datasets: [dm, se, ds]
      fields: >-
        person_id link_id as_of birth_date death_date dying_date sex birth_sex gender_identity country race:races
        ethnicity:ethnicities site age deceased
    encounters:
      datasets: [ho]
      fields: >-
        person_id id:fact_id group_id encounter_id system code text other_system other_code class:kind
        start:start_date end:end_date
    conditions:
      datasets: [mh, ce, ae]
      fields: >-
        person_id id:fact_id group_id encounter_id system code text other_system other_code start:start_date
        end:end_date recorded:recorded_date setting category:kind position certainty histology laterality
        clinical_stage pathological_stage summary_stage treated clinical_status
    medications:
      datasets: [cm, ex]
      fields: >-
        person_id id:fact_id group_id encounter_id system code text other_system other_code start:start_date
        end:end_date recorded:recorded_date setting order_id kind dose_unit form route frequency dose quantity
        days_supply rate as_needed instruction line_of_therapy
    procedures:
      datasets: [pr]
      fields: >-
        person_id id:fact_id group_id encounter_id system code text other_system other_code start:start_date
        end:end_date recorded:recorded_date setting
    observations:
      datasets: [su]
      fields: >-
        person_id id:fact_id group_id encounter_id system code text other_system other_code category:kind unit flag
        specimen position value low high date:start_date end:end_date absent_reason device device_maker device_model
        device_id interval activity occasion organism isolate tumour tumour_site
    coverage:
      datasets: []
      fields: person_id id:fact_id kind start:start_date end:end_date
    notes:
      datasets: []
      fields: person_id id:fact_id encounter_id date:start_date text:value

models:
  rwd2cdisc:
    +materialized: table
    # by_subject: on a cluster each shard builds the model for its own subjects. It must take its rows from another such
    # model, or select them with in_shard, and must aggregate nothing across subjects.
    # by_record: on a cluster each worker builds the model for its share of the records. It must select them with
    # in_share and read no other such model. If it counts, the model that reads it adds up the counts of the shares.
    # needs_...: a study without these does not build the model. See rwd2cdisc/warehouse/unneeded.py.
    staging:
      +schema: staging
      fhir: {+tags: needs_fhir}
      stg_concept_codes: &concept_sets {+tags: needs_concept_sets}
      stg_corrections: &corrections {+tags: needs_corrections}
      stg_corrected_facts: *corrections
      stg_corrected_persons: *corrections
      stg_descriptions: {+tags: needs_descriptions}
      stg_gems: {+tags: needs_gems}
    intermediate:
      +schema: intermediate
      people:
        int_link_keys: &links {+tags: needs_links}
        int_links: *links
        int_trial_subjects: &trial {+tags: needs_trial}
      facts:
        int_billed_drugs: &cohort {+tags: needs_cohort}
        int_reversals: &drugs {+tags: needs_drugs}
        int_named_orders: *drugs
        int_positions: &diagnoses {+tags: needs_diagnoses}
        int_mentions: {+tags: needs_notes}
        int_placed_facts: {+tags: by_subject, +meta: {uncompressed: [record_id, fact_id, encounter_id]}}
        int_duplicates: &by_subject {+tags: by_subject}
        int_encounter_dates: &encounters_by_subject {+tags: [by_subject, needs_encounters]}
        int_facts: *by_subject
      coding:
        int_drugs: *drugs
        int_drugs_coded: *drugs
        int_dosings: *drugs
        int_diagnoses: *diagnoses
        int_diagnoses_coded: *diagnoses
        int_conditions: *diagnoses
        int_encounters: &encounters {+tags: needs_encounters}
        int_procedures: &procedures {+tags: needs_procedures}
        int_design_amounts: *cohort
        int_named_tests: &results {+tags: needs_results}
        int_worded_tests: *results
        int_tests: *results
        int_observations: *results
        int_units: *results
        int_results: *results
      screening:
        int_concept_topics: *concept_sets
        int_code_doubts: *concept_sets
        int_concept_matches: {+tags: [by_subject, needs_concept_sets]}
        int_candidates: *by_subject
        int_events: {+tags: [by_subject, needs_events]}
      merges:
        int_doses: &drugs_by_subject {+tags: [by_subject, needs_drugs]}
        int_drug_uses: *drugs_by_subject
        int_exposures: *drugs_by_subject
        int_measurements: &results_by_subject {+tags: [by_subject, needs_results]}
        int_merges: *by_subject
        int_summaries: {+tags: [by_subject, needs_summaries]}
        int_twins: {+tags: [by_subject, needs_second_source]}
        int_signs_of_life: *by_subject
      cohort:
        int_stays: *encounters_by_subject
        int_concept_events: {+tags: [by_subject, needs_concept_sets]}
        int_earlier_onsets: &cohort_by_subject {+tags: [by_subject, needs_cohort]}
        int_design_doses: *cohort
        int_design_tests: *cohort
        int_design_records: *cohort_by_subject
        int_arm_events: *cohort_by_subject
        int_uncoded_diagnoses: {+tags: [by_subject, needs_scores]}
        int_line_doses: &lines_by_subject {+tags: [by_subject, needs_lines]}
        int_lines: *lines_by_subject
        int_entry_dates: *cohort_by_subject
        int_criteria_met: *cohort_by_subject
        int_index_events: *cohort
        int_design_matches: *cohort_by_subject
        int_reviewed_events: {+tags: [by_subject, needs_reviews]}
        int_marks: *cohort_by_subject
        int_coverage: *cohort
        int_follow_up: *cohort
        int_cohort: *cohort
      rows:
        int_timeline: *by_subject
        int_encounter_rows: *encounters_by_subject
        int_encounter_terms: *encounters
        int_condition_seriousness: *cohort_by_subject
        int_condition_rows: {+tags: [by_subject, needs_diagnoses]}
        int_condition_terms: *diagnoses
        int_drug_rows: *drugs_by_subject
        int_drug_terms: *drugs
        int_procedure_rows: {+tags: [by_subject, needs_procedures]}
        int_procedure_terms: *procedures
        int_substance_rows: *results_by_subject
        int_substance_terms: *results
        int_result_ties: *results_by_subject
        int_devices: *results_by_subject
        int_result_rows: {+tags: [by_subject, needs_results], +meta: {uncompressed: [record_id]}}
        int_result_terms: *results
        int_findings: *results
        int_own_findings: {+tags: needs_own_domains}
        int_trial_places: *trial
        int_trial_marks: *trial
        int_trial_rows: *trial
        int_trial_links: *trial
    sdtm:
      +schema: sdtm
      cm: *drugs
      ex: *drugs
      mh: *diagnoses
      ce: *diagnoses
      ae: *diagnoses
      ho: *encounters
      pr: *procedures
      cv: *results
      dd: *results
      di: *results
      eg: *results
      fa: *results
      ft: *results
      is: *results
      lb: *results
      mb: *results
      ms: *results
      nv: *results
      oe: *results
      qs: *results
      re: *results
      rp: *results
      rs: *results
      ss: *results
      su: *results
      tr: *results
      tu: *results
      vs: *results
      lc: {+tags: [needs_results, needs_lc]}
      se: *cohort
      ta: *cohort
      te: *cohort
      ti: *cohort
    adam:
      +schema: adam
      +tags: needs_cohort
      adlot: {+tags: needs_lines}
    audit:
      +schema: audit
      audit_records: {+tags: by_record, +meta: {uncompressed: [record_id, locator]}}
      audit_fact_counts: &by_record {+tags: by_record}
      audit_link_counts: *by_record
      audit_wording_counts: *by_record
      audit_attrition: *cohort
      audit_baseline: *cohort
      audit_cohort_evidence: *cohort
      audit_event_evidence: *cohort
      audit_design_doubts: *cohort
      audit_follow_up_taken: *cohort
      audit_sense: *cohort
      audit_response_rates: *cohort
      audit_outcome_events: *cohort
      audit_trial_steps: *trial
      audit_trial_doubts: *trial
      audit_sides: *trial
      audit_validation: {+tags: needs_reviews}
      audit_entries: &entries {+tags: needs_entries}
      audit_entry_doubts: *entries
      audit_error_rates: {+tags: needs_row_verdicts}
      audit_concept_sets: *concept_sets
      audit_concept_doubts: *concept_sets

seeds:
  rwd2cdisc:
    +schema: seeds
    # These reach the models through settings.terms.
    cdisc: {+enabled: false}
    # This reaches them through the function ingredients_of.
    ingredients: {+enabled: false}
    # Only the readers and the export use these.
    adam_rules: {+enabled: false}
    code_limits: {+enabled: false}
    core_rules: {+enabled: false}
    cvx: {+enabled: false}
    fda_rules: {+enabled: false}
    hcpcs: {+enabled: false}
    icd10cm_headings: {+enabled: false}
    identifier_columns: {+enabled: false}
    name_cues: {+enabled: false}
    quality_checks: {+enabled: false}
    retired_icd9: {+enabled: false}
    rules_zh: {+enabled: false}
    source_paths: {+enabled: false}
    # The suggestions of `rwd2cdisc mappings` use these.
    test_wordings: {+enabled: false}
    test_words: {+enabled: false}

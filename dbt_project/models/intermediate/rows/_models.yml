version: 2

models:
  - name: int_timeline
    description: Decides the EPOCH of each event, whether it lies from the index date on, and what it counts for.
    config: {meta: {grain: [record_id, part]}}

  - name: int_devices
    description: Supplies SPDEVID to the findings domains and to DI.
    config: {meta: {grain: [subject_key, statement_key]}}

  - name: int_result_ties
    description: Keeps --SEQ and the baseline flag from depending on the order of the files.
    config: {meta: {grain: [record_id, part]}}

  - name: int_rows
    description: The rows of all lanes in one list, for the audit models.
    config: {meta: {grain: [dataset, usubjid, seq]}}

  - name: int_qualifiers
    description: Prepares the supplemental qualifiers that many rows share, so that they are worked out once.
    config: {meta: {grain: [qualifier_key]}}

  - name: int_condition_rows
    description: The rows of MH, CE and AE without their texts.
    config: {meta: {grain: [dataset, usubjid, seq]}}

  - name: int_condition_terms
    description: The texts of MH, CE and AE, named as their variables are without the prefix.
    config: {meta: {grain: [wording_key]}}

  - name: int_procedure_rows
    description: The rows of PR without their texts.
    config: {meta: {grain: [dataset, usubjid, seq]}}

  - name: int_procedure_terms
    description: The texts of PR, named as their variables are without the prefix.
    config: {meta: {grain: [wording_key]}}

  - name: int_encounter_rows
    description: The rows of HO without their texts.
    config: {meta: {grain: [dataset, usubjid, seq]}}

  - name: int_encounter_terms
    description: The texts of HO, named as their variables are without the prefix.
    config: {meta: {grain: [wording_key]}}

  - name: int_substance_rows
    description: The rows of SU without their texts.
    config: {meta: {grain: [dataset, usubjid, seq]}}

  - name: int_substance_terms
    description: The texts of SU, named as their variables are without the prefix.
    config: {meta: {grain: [wording_key]}}

  - name: int_drug_terms
    description: The texts of CM and EX, and the remarks where another drug was given than was ordered.
    config: {meta: {grain: [wording_key]}}

  - name: int_result_terms
    description: The texts of the findings datasets, with the converted range and --NRIND.
    config: {meta: {grain: [wording_key]}}

  - name: int_own_findings
    description: Lets outcomes and covariates rest on results in the sponsor's own domains.
    config: {meta: {grain: [domain, usubjid, seq]}}

  - name: int_trial_places
    description: The rows of trials that are submitted, without their variables.
    config: {meta: {grain: [record_id]}}

  - name: int_trial_marks
    description: What the study's outcomes, covariates, eras and lines make of a trial's rows.
    config: {meta: {grain: [record_id, variable]}}

  - name: int_trial_rows
    description: The rows of trials as they were received. Each dataset of SDTM takes its own from here.
    config: {meta: {grain: [record_id]}}

  - name: int_trial_links
    description: The lineage of the rows of trials.
    config: {meta: {grain: [dataset, usubjid, seq, record_id]}}

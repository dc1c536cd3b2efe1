version: 2

models:
  - name: int_design_amounts
    description: Brings the design's units to the terms that the results and doses have.
    config: {meta: {grain: [event, role, amount, source, unit]}}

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

  - name: int_marks
    description: Carries the design into SDTM, so that ADaM needs no other patient data.
    config: {meta: {grain: [record_id, part]}}

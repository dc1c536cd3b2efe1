version: 2

models:
  - name: int_design_amounts
    description: Brings the design's units to the terms that the results and doses have.
    config: {meta: {grain: [event, role, amount, source, unit]}}

  - name: int_coverage_kinds
    description: Tells medical from pharmacy cover, and both from cover that shows neither, such as dental.
    config: {meta: {grain: [statement_key]}}

  - name: int_encounters
    description: Decides HOTERM and HOCAT.
    config: {meta: {grain: [statement_key]}}

  - name: int_diagnoses
    description: >-
      Decides the reported term of MH, CE and AE, and brings ICD-9 and ICD-10 codes to one system at the study's
      granularity.
    config: {meta: {grain: [source, topic]}}

  - name: int_diagnoses_coded
    description: Adds --DECOD and the hierarchy above it to int_diagnoses.
    config: {meta: {grain: [source, topic]}}

  - name: int_conditions
    description: All the coding of a row of MH, CE or AE, which adds category, certainty and position to its diagnosis.
    config: {meta: {grain: [statement_key]}}

  - name: int_procedures
    description: Decides PRTRT, PRDECOD and the supplemental qualifier PRICD10.
    config: {meta: {grain: [statement_key]}}

  - name: int_drugs
    description: Takes a text such as "Warfarin 5 mg tablet" apart, or looks up a bare code, to find --TRT.
    config: {meta: {grain: [source, topic]}}

  - name: int_drugs_coded
    description: Adds --MODIFY, --DECOD and the ATC class to int_drugs.
    config: {meta: {grain: [source, topic]}}

  - name: int_dosings
    description: All the coding of a row of CM or EX, before it takes anything from its order.
    config: {meta: {grain: [statement_key]}}

  - name: int_worded_tests
    description: Recognises laboratory tests by their plain name, where no mapping knows them.
    config: {meta: {grain: [source, topic]}}

  - name: int_tests
    description: Decides which findings domain an observation goes to, and its --TESTCD and --TEST.
    config: {meta: {grain: [source, topic, kind]}}

  - name: int_observations
    description: >-
      Codes the unit, specimen, flag and position of a result. One that fits no domain, or says nothing, has a verdict.
    config: {meta: {grain: [statement_key]}}

  - name: int_units
    description: Decides --STRESU and how a number gets there. Look here when a result was not converted.
    config: {meta: {grain: [domain, testcd, specimen, unit]}}

  - name: int_results
    description: All the coding of a row of a findings domain or SU. Only the number and the dates are left to the row.
    config: {meta: {grain: [statement_key]}}

  - name: int_named_tests
    description: Finds the vital signs and habits that a source names in words of its own.
    config: {meta: {grain: [source, topic, kind]}}

  - name: int_doubts
    description: Tests each distinct term, code system, result and dose for sense.
    config: {meta: {grain: [statement_key, rule]}}

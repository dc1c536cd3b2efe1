version: 2

models:
  - name: stg_concept_codes
    description: The codes that the study's concept sets seek, ready to be compared with those of the records.
    config:
      meta:
        grain: A code, prefix, range or pattern. One entry of a list may give many rows, and two may give the same.

  - name: stg_corrections
    description: Says which person or fact each of the sponsor's corrections changes, or why it cannot be applied.
    config: {meta: {grain: [number, part, entity, column_name]}}

  - name: stg_corrected_facts
    description: The facts that the sponsor corrects. Every later model reads them in place of the source's.
    config: {meta: {grain: [record_id, part]}}

  - name: stg_corrected_persons
    description: The same for the statements about persons.
    config: {meta: {grain: [record_id, part]}}

  - name: stg_descriptions
    description: Gives words to a diagnosis or procedure that arrives as a bare code.
    config: {meta: {grain: [system, code]}}

  - name: stg_gems
    description: The way from ICD-9 to ICD-10, from which the supplemental qualifier --ICD10 is filled.
    config: {meta: {grain: [system, code, origin]}}

  - name: stg_mappings
    description: >-
      Every mapping that coding can use, the sponsor's and the built-in ones. Look here to see why a value became a
      term.
    config:
      meta:
        grain: A mapping as it applies to one source. A value may have several, of which the lowest rank counts.

  - name: stg_rules
    description: Explains each rule that the log, the fates and the findings name, with its rationale and its impact.
    config: {meta: {grain: [rule]}}

  - name: stg_tests
    description: Says which --TESTCD and domain a standard code, such as a LOINC code, stands for.
    config: {meta: {grain: [system, code]}}

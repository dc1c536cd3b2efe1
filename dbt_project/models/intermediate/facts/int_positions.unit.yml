unit_tests:
  - name: an_admitting_diagnosis_that_is_also_the_principal_one_of_its_stay_becomes_principal
    model: int_positions
    given:
      - input: ref('stg_corrected_facts')
        rows: []
      - input: ref('stg_fhir__facts')
        rows: []
      - input: ref('stg_tables__facts')
        format: csv
        rows: |
          record_id,entity,group_id,topic,position
          admitted,condition,stay 1,{code: I21.4},{text: admitting}
          discharged,condition,stay 1,{code: I21.4},{text: principal}
          other code,condition,stay 1,{code: I10},{text: secondary}
          other stay,condition,stay 2,{code: I21.4},{text: admitting}
    expect:
      format: csv
      rows: |
        record_id,best_position
        admitted,{text: principal}

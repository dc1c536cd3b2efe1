unit_tests:
  - name: a_reversal_cancels_the_latest_fill_before_it
    model: int_reversals
    given:
      - input: source('settings', 'study')
        rows: [{reversal_window_days: 90}]
      - input: ref('stg_corrected_facts')
        rows: []
      - input: ref('stg_fhir__facts')
        rows: []
      - input: ref('stg_tables__facts')
        format: csv
        rows: |
          record_id,source,person_id,entity,topic,start_date,quantity
          january,rx,p,medication,{text: Warfarin},2020-01-01,30
          february,rx,p,medication,{text: Warfarin},2020-02-01,30
          taken back,rx,p,medication,{text: Warfarin},2020-02-03,-30
          march,rx,p,medication,{text: Warfarin},2020-03-01,30
    expect:
      format: csv
      rows: |
        record_id,reversal
        february,FILL_REVERSED
        taken back,REVERSAL

  - name: a_reversal_leaves_fills_of_another_drug_or_amount_or_before_the_window
    model: int_reversals
    given:
      - input: source('settings', 'study')
        rows: [{reversal_window_days: 14}]
      - input: ref('stg_corrected_facts')
        rows: []
      - input: ref('stg_fhir__facts')
        rows: []
      - input: ref('stg_tables__facts')
        format: csv
        rows: |
          record_id,source,person_id,entity,topic,start_date,quantity
          15 days before,rx,p,medication,{text: Warfarin},2020-01-05,30
          other amount,rx,p,medication,{text: Warfarin},2020-01-19,60
          other drug,rx,p,medication,{text: Aspirin},2020-01-19,30
          taken back,rx,p,medication,{text: Warfarin},2020-01-20,-30
    expect:
      format: csv
      rows: |
        record_id,reversal
        taken back,REVERSAL_UNMATCHED

unit_tests:
  - name: an_event_counts_from_the_index_date_until_observation_ends
    model: int_timeline
    given:
      - input: ref('int_merges')
        rows: []
      - input: ref('int_earlier_onsets')
        rows: []
      - input: ref('int_study_subjects')
        format: csv
        rows: |
          subject_key,lookback_date,index_date,last_day
          1,2020-01-01,2020-06-15,2020-12-31
      - input: ref('int_marks')
        format: csv
        rows: |
          record_id,part,use,code
          day before,1,outcome,BLEED
          outcome,1,outcome,BLEED
      - input: ref('int_events')
        format: csv
        rows: |
          record_id,part,subject_key,entity,dtc
          long before,1,1,condition,2015-01-01
          day before,1,1,condition,2020-06-14
          same month,1,1,condition,2020-06
          index day,1,1,condition,2020-06-15
          outcome,1,1,condition,2020-12-31
          too late,1,1,condition,2021-01-01
    expect:
      format: csv
      rows: |
        record_id,is_from_index,epoch,outcomes,straddles_index
        long before,false,,,false
        day before,false,BASELINE,,false
        same month,false,,,true
        index day,true,OBSERVATION,,false
        outcome,true,OBSERVATION,BLEED,false

unit_tests:
  - name: a_condition_is_history_before_the_index_date_and_an_event_from_it_until_observation_ends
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
          record_id,part,outcomes,adverse_event_term
          day before,1,BLEED,Haemorrhage
          outcome,1,BLEED,Haemorrhage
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
        record_id,dataset,epoch,outcomes,straddles_index
        long before,MH,,,false
        day before,MH,BASELINE,,false
        same month,MH,,,true
        index day,CE,OBSERVATION,,false
        outcome,AE,OBSERVATION,BLEED,false

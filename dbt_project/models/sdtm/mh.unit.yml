unit_tests:
  - name: dates_are_shifted_at_their_own_precision_and_study_days_are_not
    model: mh
    given:
      - input: ref('int_condition_terms')
        rows: [{wording_key: 1, term: Asthma}]
      - input: ref('int_condition_rows')
        format: csv
        rows: |
          dataset,seq,wording_key,index_date,shift_days,start_dtc
          MH,1,1,2020-06-15,-20,2020-03
          MH,2,1,2020-06-15,-20,2020-06-14
          MH,3,1,2020-06-15,-20,2020-06-15T08:00
          CE,1,1,2020-06-15,-20,2020-07-01
      - input: ref('int_trial_rows')
        format: sql
        rows: |
          select '' as studyid, '' as dataset, '' as usubjid, map {'': ''} as qualifiers, 0 as seq, '' as record_id, '' as part
          where false
    expect:
      format: csv
      rows: |
        mhseq,mhterm,mhstdtc,mhstdy
        1,Asthma,2020-02,
        2,Asthma,2020-05-25,-1
        3,Asthma,2020-05-26T08:00,1

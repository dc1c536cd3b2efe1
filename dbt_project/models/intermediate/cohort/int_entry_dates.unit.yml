unit_tests:
  - name: two_arms_on_one_day_or_a_partial_date_that_may_come_first_put_the_index_in_doubt
    model: int_entry_dates
    given:
      - input: source('settings', 'cohort')
        rows: [{end_date: '2020-12-31'}]
      - {input: "source('settings', 'follow_up')", rows: []}
      - {input: "ref('int_design_records')", rows: []}
      - input: ref('int_arm_events')
        format: csv
        rows: |
          subject_key,number,day,is_full,is_combination
          1,1,2020-02-10,true,false
          1,2,2020-02-10,true,false
          2,1,2020-02-10,true,false
          2,1,2020-02-01,false,false
          3,2,2020-02-10,true,false
          3,1,2020-03-01,false,false
    expect:
      format: csv
      rows: |
        subject_key,index_date,has_two_arms,is_undated
        1,2020-02-10,true,false
        2,2020-02-10,false,true
        3,2020-02-10,false,false

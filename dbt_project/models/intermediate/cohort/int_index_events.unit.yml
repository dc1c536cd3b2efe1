unit_tests:
  - name: a_person_enters_on_the_first_day_that_fails_no_criterion_or_is_counted_where_they_got_furthest
    model: int_index_events
    given:
      - input: source('settings', 'cohort')
        rows: [{end_date: '2020-12-31', min_age: 18}]
      - input: source('settings', 'events')
        rows: []
      - input: ref('int_coverage')
        rows: []
      - input: source('settings', 'criteria')
        format: csv
        rows: |
          step,of_step,rule,kind,needed
          2,2,COHORT_AGE,COHORT_AGE,
          3,3,PRIOR_BLEED,COHORT_HAS_PRIOR,1
      - input: ref('int_demographics')
        format: csv
        rows: |
          subject_key,birth_date
          2,{value: 2002-06-02}
          3,{value: 2002-06-02}
          4,{value: 2002-06-02}
      - input: ref('int_entry_dates')
        format: csv
        rows: |
          subject_key,index_date
          2,2020-06-01
          3,2020-06-01
          3,2020-06-02
          4,2020-06-01
          4,2020-06-02
          4,2020-06-03
      - input: ref('int_criteria_met')
        format: csv
        rows: |
          subject_key,index_date,step,events_met
          2,2020-06-01,3,1
          3,2020-06-02,3,1
          4,2020-06-02,3,0
    expect:
      format: csv
      rows: |
        subject_key,index_date,years,failed_rule
        2,2020-06-01,17,COHORT_AGE
        3,2020-06-02,18,PRIOR_BLEED
        4,2020-06-02,18,

unit_tests:
  - name: a_person_is_excluded_by_the_first_criterion_that_they_fail
    model: int_cohort
    given:
      - input: source('settings', 'study')
        rows: [{truncate_follow_up: true}]
      - input: source('settings', 'cohort')
        rows: [{end_date: '2020-12-31', min_age: 18}]
      - input: source('settings', 'arms')
        rows: []
      - input: ref('int_coverage')
        rows: []
      - input: source('settings', 'criteria')
        format: csv
        rows: |
          step,rule,kind,concept_set
          1,COHORT_NO_INDEX,COHORT_NO_INDEX,
          2,COHORT_AGE,COHORT_AGE,
          3,PRIOR_BLEED,COHORT_HAS_PRIOR,bleed
      - input: ref('int_demographics')
        format: csv
        rows: |
          subject_key,birth_date
          1,{value: 2010-01-01}
          2,{value: 2002-06-02}
          3,{value: 2002-06-01}
          4,{value: 2002-06-01}
      - input: ref('int_index_events')
        format: csv
        rows: |
          subject_key,index_date
          2,2020-06-01
          3,2020-06-01
          4,2020-06-01
      - input: ref('int_design_matches')
        format: csv
        rows: |
          subject_key,use,number,completes
          2,criterion,3,true
          3,criterion,3,true
          4,criterion,3,false
    expect:
      format: csv
      rows: |
        subject_key,age,verdict
        1,,COHORT_NO_INDEX
        2,17,COHORT_AGE
        3,18,PRIOR_BLEED
        4,18,

  - name: follow_up_ends_at_the_first_of_death_the_end_of_coverage_and_the_studys_end
    model: int_cohort
    given:
      - input: source('settings', 'study')
        rows: [{truncate_follow_up: true}]
      - input: source('settings', 'cohort')
        rows: [{end_date: '2020-12-31'}]
      - input: source('settings', 'arms')
        rows: []
      - input: source('settings', 'criteria')
        rows: []
      - input: ref('int_index_events')
        rows: []
      - input: ref('int_design_matches')
        rows: []
      - input: ref('int_demographics')
        format: csv
        rows: |
          subject_key,death_date
          1,{value: 2020-08}
          2,{value: 2020-11-15}
          3,
      - input: ref('int_coverage')
        format: csv
        rows: |
          subject_key,covered_to,is_from_records
          1,2020-09-30,false
          2,2020-09-30,false
          3,2021-06-30,false
    expect:
      format: csv
      rows: |
        subject_key,end_reason,end_dtc,last_day
        1,DEATH,2020-08,2020-08-31
        2,END OF COVERAGE,2020-09-30,2020-09-30
        3,END OF STUDY PERIOD,2020-12-31,2020-12-31

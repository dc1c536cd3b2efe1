unit_tests:
  - name: a_person_is_excluded_by_the_first_criterion_that_they_fail
    model: int_cohort
    given:
      - input: ref('int_follow_up')
        rows: []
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

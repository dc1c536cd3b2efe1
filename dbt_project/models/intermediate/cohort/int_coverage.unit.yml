unit_tests:
  - name: coverage_runs_across_the_allowed_gap_and_no_longer_one
    model: int_coverage
    given:
      - input: source('settings', 'cohort')
        rows: [{lookback_days: 180, allowed_gap_days: 30}]
      - input: source('settings', 'study')
        rows: [{require_pharmacy_cover: false}]
      - input: source('settings', 'arms')
        rows: []
      - input: source('settings', 'sources')
        rows: []
      - input: ref('int_dosings')
        rows: []
      - input: ref('int_demographics')
        rows: []
      - input: ref('int_people')
        rows: [{subject_key: 1, source: plan}, {subject_key: 2, source: plan}]
      - input: ref('int_entry_dates')
        rows: [{subject_key: 1, index_date: '2020-06-01'}, {subject_key: 2, index_date: '2020-06-01'}]
      - input: ref('int_coverage_kinds')
        rows: [{statement_key: 7, source: plan, kinds: [medical]}]
      - input: ref('int_facts')
        format: csv
        rows: |
          record_id,subject_key,statement_key,verdict,start_dtc,end_dtc
          before,1,7,COVERAGE_NOT_USED,2019-01-01,2019-12-31
          30 days later,1,7,COVERAGE_NOT_USED,2020-01-31,2020-09
          before,2,7,COVERAGE_NOT_USED,2019-01-01,2019-12-31
          31 days later,2,7,COVERAGE_NOT_USED,2020-02-01,2020-09
    expect:
      format: csv
      rows: |
        subject_key,covered_from,covered_to
        1,2019-01-01,2020-09-30
        2,2020-02-01,2020-09-30

  - name: a_study_of_drugs_observes_only_while_medical_and_pharmacy_cover_run_together
    model: int_coverage
    given:
      - input: source('settings', 'cohort')
        rows: [{lookback_days: 180, allowed_gap_days: 30}]
      - input: source('settings', 'study')
        rows: [{require_pharmacy_cover: true}]
      - input: source('settings', 'arms')
        rows: [{entity: medication}]
      - input: source('settings', 'sources')
        rows: []
      - input: ref('int_dosings')
        rows: []
      - input: ref('int_demographics')
        rows: []
      - input: ref('int_people')
        rows: [{subject_key: 1, source: plan}, {subject_key: 2, source: plan}]
      - input: ref('int_entry_dates')
        rows: [{subject_key: 1, index_date: '2020-06-01'}, {subject_key: 2, index_date: '2020-06-01'}]
      - input: ref('int_coverage_kinds')
        format: csv
        rows: |
          statement_key,source,kinds
          7,plan,[medical]
          8,plan,[pharmacy]
      - input: ref('int_facts')
        format: csv
        rows: |
          record_id,subject_key,statement_key,verdict,start_dtc,end_dtc
          medical,1,7,COVERAGE_NOT_USED,2019-01-01,2020-10-31
          pharmacy,1,8,COVERAGE_NOT_USED,2019-07-01,2020-12-31
          medical alone,2,7,COVERAGE_NOT_USED,2019-01-01,2020-10-31
    expect:
      format: csv
      rows: |
        subject_key,covered_from,covered_to
        1,2019-07-01,2020-10-31
        2,,

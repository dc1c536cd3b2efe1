unit_tests:
  - name: a_converted_result_keeps_six_digits_and_one_in_the_standard_unit_keeps_its_own
    model: int_result_rows
    given:
      - input: source('settings', 'study')
        rows: [{lc: false}]
      - input: ref('int_study_subjects')
        rows: [{subject_key: 1}]
      - input: ref('int_merges')
        rows: []
      - input: ref('int_result_ties')
        rows: []
      - {input: "ref('int_marks')", rows: []}
      - input: ref('int_devices')
        rows: []
      - input: ref('int_measurements')
        rows:
          - {record_id: same unit, subject_key: 1, domain: LB, digits: '5.50', amount: 5.5, to_standard: [1, 0]}
          - {record_id: factor, subject_key: 1, domain: LB, digits: '100', amount: 100, to_standard: [0.05550748, 0]}
          - {record_id: offset, subject_key: 1, domain: VS, digits: '212', amount: 212, to_standard: [0.5555556, -17.77778]}
          - {record_id: unknown unit, subject_key: 1, domain: LB, digits: '7', amount: 7}
    expect:
      format: csv
      rows: |
        record_id,standard_digits
        same unit,5.50
        factor,5.55075
        offset,100
        unknown unit,

  - name: a_result_is_flagged_only_where_its_range_settles_it
    model: int_result_rows
    given:
      - input: source('settings', 'study')
        rows: [{lc: false}]
      - input: ref('int_study_subjects')
        rows: [{subject_key: 1}]
      - input: ref('int_merges')
        rows: []
      - input: ref('int_result_ties')
        rows: []
      - {input: "ref('int_marks')", rows: []}
      - input: ref('int_devices')
        rows: []
      - input: ref('int_measurements')
        rows:
          - {record_id: at limit, subject_key: 1, domain: LB, comparator: '', amount: 9, high: '9', high_number: 9}
          - {record_id: above, subject_key: 1, domain: LB, comparator: '', amount: 9.1, high: '9', high_number: 9}
          - {record_id: limit in words, subject_key: 1, domain: LB, comparator: '', amount: 5, high: varies, low: '4', low_number: 4}
          - {record_id: surely below, subject_key: 1, domain: LB, comparator: <, amount: 4, low: '4', low_number: 4}
          - {record_id: maybe below, subject_key: 1, domain: LB, comparator: <, amount: 5, low: '4', low_number: 4}
    expect:
      format: csv
      rows: |
        record_id,against_range
        at limit,NORMAL
        above,HIGH
        limit in words,
        surely below,LOW
        maybe below,

  - name: the_baseline_is_the_last_result_with_a_value_up_to_the_index_event
    model: int_result_rows
    given:
      - input: source('settings', 'study')
        rows: [{lc: false}]
      - input: ref('int_study_subjects')
        rows: [{subject_key: 1, subject_number: 1, index_date: '2020-06-15', index_dtc: '2020-06-15T12:00'}]
      - input: ref('int_merges')
        rows: []
      - input: ref('int_result_ties')
        rows: []
      - {input: "ref('int_marks')", rows: []}
      - input: ref('int_devices')
        rows: []
      - input: ref('int_measurements')
        format: csv
        rows: |
          record_id,part,subject_key,domain,test_number,collected_dtc,has_value,is_number
          afternoon,1,1,LB,1,2020-06-15T15:00,true,true
          hemolysed,1,1,LB,1,2020-06-15T10:00,false,false
          morning,1,1,LB,1,2020-06-15T08:00,true,true
          may,1,1,LB,1,2020-05-01,true,true
    expect:
      format: csv
      rows: |
        record_id,seq,baseline_flag
        may,1,
        morning,2,Y
        hemolysed,3,
        afternoon,4,

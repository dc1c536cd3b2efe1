unit_tests:
  - name: dates_become_local_time_at_their_own_precision_and_false_ones_are_emptied
    model: int_placed_facts
    given:
      - input: source('settings', 'shard')
        rows: [{number: 0, count: 1}]
      - input: source('settings', 'sources')
        rows: [{source: ehr, kind: ehr, timezone: Asia/Taipei}, {source: watch, kind: device, timezone: Asia/Taipei}]
      - input: ref('int_subjects')
        rows: []
      - input: ref('int_distinct_statements')
        rows: []
      - input: ref('int_stated_facts')
        format: csv
        rows: |
          record_id,source,start_date
          month,ehr,2020-03
          utc,ehr,2020-03-01T20:30:00Z
          offset,ehr,2020-03-01T20:30:00-05:00
          midnight,ehr,2020-03-01T00:00:00Z
          exact midnight,watch,2020-03-01T00:00:00Z
          no such day,ehr,2020-02-30
          placeholder,ehr,1900-01-01
    expect:
      format: csv
      rows: |
        record_id,start_dtc,start_rule
        month,2020-03,
        utc,2020-03-02T04:30:00,DATE_MADE_LOCAL
        offset,2020-03-01T20:30:00,DATE_OFFSET_DROPPED
        midnight,2020-03-01,DATE_PADDED
        exact midnight,2020-03-01T08:00:00,DATE_MADE_LOCAL
        no such day,,DATE_IMPOSSIBLE
        placeholder,,DATE_PLACEHOLDER

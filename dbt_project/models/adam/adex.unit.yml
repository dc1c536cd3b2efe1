unit_tests:
  - name: an_early_fill_is_carried_over_and_a_long_gap_starts_another_era
    model: adex
    given:
      - input: source('settings', 'follow_up')
        rows: [{gap_days: 10, extend_days: 5, stockpile: true}]
      - input: source('settings', 'arms')
        rows: [{number: 1, armcd: A, arm: Apixaban}]
      - input: ref('adsl')
        rows: [{usubjid: p, arm: Apixaban, indexdt: '2020-01-01', eosdt: '2020-04-10'}]
      - input: ref('ex')
        format: csv
        rows: |
          usubjid,exseq,exarmcd,exstdtc,exendtc
          p,1,A,2020-01-01,2020-01-30
          p,2,A,2020-01-21,2020-02-19
          p,3,A,2020-04-01,2020-04-10
    expect:
      format: csv
      rows: |
        aera,astdt,aendt,nsupply,ongofl
        1,2020-01-01,2020-03-05,2,
        2,2020-04-01,2020-04-10,1,Y

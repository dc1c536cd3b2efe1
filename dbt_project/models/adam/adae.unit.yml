unit_tests:
  - name: partial_dates_take_their_widest_span
    model: adae
    given:
      - input: ref('adsl')
        rows: [{usubjid: p, indexdt: '2020-01-10', trtsdt: '2020-01-10'}]
      - input: ref('ae')
        format: csv
        rows: |
          usubjid,aeseq,aedtc,aestdtc,aeendtc
          p,1,,2020-01-10T08:00,
          p,2,2020-01-12,,
          p,3,,2020-02,2020-02
    expect:
      format: csv
      rows: |
        aeseq,astdt,astdtf,aendt,aendtf,astdy
        1,2020-01-10,,,,1
        2,2020-01-12,,,,3
        3,2020-02-01,D,2020-02-29,D,23

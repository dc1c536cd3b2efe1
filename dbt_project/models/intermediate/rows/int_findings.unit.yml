unit_tests:
  - name: only_an_exact_number_has_a_numeric_standard_result
    model: int_findings
    given:
      - input: ref('int_result_terms')
        rows:
          - {wording_key: 1, comparator: ''}
          - {wording_key: 2, comparator: <, orres: <10}
          - {wording_key: 3, orres: NEGATIVE, stresc: NEGATIVE}
      - input: ref('int_result_rows')
        format: csv
        rows: |
          seq,wording_key,own_digits,standard_digits
          1,1,100,5.55
          2,2,,0.555
          3,3,,
    expect:
      format: csv
      rows: |
        --seq,--orres,--stresc,--stresn
        1,100,5.55,5.55
        2,<10,<0.555,
        3,NEGATIVE,NEGATIVE,

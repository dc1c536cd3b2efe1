unit_tests:
  - name: treatment_ends_with_the_study_and_a_partial_death_is_not_imputed_before_the_index_date
    model: adsl
    given:
      - input: ref('dm')
        format: csv
        rows: |
          usubjid,rfstdtc,dthdtc
          completed,2020-06-15,
          died,2020-06-15,2020-06
      - input: ref('ds')
        format: csv
        rows: |
          usubjid,dscat,dsdecod,dsstdtc
          completed,DISPOSITION EVENT,COMPLETED,2020-12-31
          died,DISPOSITION EVENT,DEATH,2020-06
      - {input: "ref('adcov')", rows: []}
      - {input: "source('settings', 'covariates')", rows: []}
      - input: ref('ex')
        format: csv
        rows: |
          usubjid,exstdtc,exendtc
          completed,2020-06-15,2020-07-14
          completed,2020-12-20,2021-01-18
    expect:
      format: csv
      rows: |
        usubjid,saffl,trtsdt,trtedt,eosstt,eosdt,dthdt,dthdtf
        completed,Y,2020-06-15,2020-12-31,COMPLETED,2020-12-31,,
        died,N,,,DISCONTINUED,2020-06-15,2020-06-15,D

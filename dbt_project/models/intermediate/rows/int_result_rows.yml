version: 2

models:
  - name: int_result_rows
    description: >-
      The rows of the findings domains, without their texts. This is where a result is converted, compared with its
      range and flagged as the baseline.
    config: {meta: {grain: [domain, usubjid, seq]}}
    columns:
      - name: domain
        description: The domain that it goes to.
      - name: usubjid
        description: USUBJID.
      - name: seq
        description: Its --SEQ.
      - name: record_id
        description: The source record, in raw.records.
      - name: part
        description: Tells apart the rows that one record gives.
      - name: source
        description: The source's name in the study file.
      - name: index_date
        description: The subject's index date, before any shift, or null without a cohort.
      - name: shift_days
        description: The days by which the subject's dates are moved when they are submitted, if any.
      - name: spdevid
        description: The device that measured it, in DI.
      - name: baseline_flag
        description: >-
          Y for the last usable result of its test and specimen, or position, up to the index event. It becomes
          --LOBXFL.
      - name: epoch
        description: BASELINE in the lookback, and OBSERVATION from the index date on.
      - name: collected_dtc
        description: When it was collected, in ISO 8601 at the source's precision, before any shift.
      - name: collected_was
        description: What the source wrote, if `collected_rule` changed it.
      - name: collected_rule
        description: The rule that changed, supplied or emptied `collected_dtc`, if any.
      - name: end_dtc
        description: When it ended, in ISO 8601 at the source's precision, before any shift.
      - name: end_was
        description: What the source wrote, if `end_rule` changed it.
      - name: end_rule
        description: The rule that changed, supplied or emptied `end_dtc`, if any.
      - name: own_digits
        description: The result as written, if it is a plain number, or the day's summary.
      - name: standard_digits
        description: The number in the standard unit, as text, or null if it cannot be converted.
      - name: conventional_digits
        description: The number in the conventional unit, if the study asks for LC.
      - name: wording_key
        description: Its texts and terms, in int_result_terms and int_wordings.
      - name: statement_key
        description: What it states, in int_statements.
      - name: against_range
        description: LOW, NORMAL or HIGH, where the number and the stated range settle it.
      - name: is_implausible
        description: Whether the number lies outside what is plausible for its test. It is submitted all the same.
      - name: summary
        description: For a daily summary, its statistic and the number of readings.
      - name: outcomes
        description: The codes of the outcomes that it counts for, with spaces between them.
      - name: covariates
        description: Likewise of the covariates.

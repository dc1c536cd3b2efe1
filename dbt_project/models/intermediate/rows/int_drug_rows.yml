version: 2

models:
  - name: int_drug_rows
    description: The rows of CM and EX without their texts. The other lanes of events have most of these columns too.
    config: {meta: {grain: [dataset, usubjid, seq]}}
    columns:
      - name: dataset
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
      - name: epoch
        description: BASELINE in the lookback, and OBSERVATION from the index date on.
      - name: straddles_index
        description: Whether its partial date could lie on either side of the index date.
      - name: recorded_dtc
        description: When it was recorded, in ISO 8601 at the source's precision, before any shift.
      - name: recorded_was
        description: What the source wrote, if `recorded_rule` changed it.
      - name: recorded_rule
        description: The rule that changed, supplied or emptied `recorded_dtc`, if any.
      - name: start_dtc
        description: When it began, in ISO 8601 at the source's precision, before any shift.
      - name: start_was
        description: What the source wrote, if `start_rule` changed it.
      - name: start_rule
        description: The rule that changed, supplied or emptied `start_dtc`, if any.
      - name: end_dtc
        description: When it ended, in ISO 8601 at the source's precision, before any shift.
      - name: end_was
        description: What the source wrote, if `end_rule` changed it.
      - name: end_rule
        description: The rule that changed, supplied or emptied `end_dtc`, if any.
      - name: last_supplied
        description: The last day of supply of a row of EX without a stated end, from the first day that its date can mean.
      - name: ordered_dtc
        description: The date of a drug's order, if another record gives the row.
      - name: span
        description: For a mention in a note, the positions at which its words begin and end.
      - name: mentioned_as
        description: For a mention in a note, PAST or CURRENT.
      - name: outcomes
        description: The codes of the outcomes that it counts for, with spaces between them.
      - name: covariates
        description: Likewise of the covariates. A condition of a score follows its code and a dot.
      - name: line
        description: The number of the line of therapy in which the row begins.
      - name: line_drugs
        description: The concept sets under `lines.drugs` that the row is of.
      - name: drug_of_arm
        description: The arm whose drug it is, in a study with treatment eras.
      - name: administrations
        description: How many administrations it stands for, if more than one.
      - name: wording_key
        description: Its texts and terms, in int_drug_terms and int_wordings.
      - name: statement_key
        description: What it states, in int_statements.
      - name: order_key
        description: The statement of its order, from which it takes the dosing that it lacks.
      - name: fill_key
        description: The statement of that order's first dispensing.
      - name: is_linked
        description: Whether it names its order, rather than being matched to it by date.
      - name: total
        description: The sum of the doses of one instant.

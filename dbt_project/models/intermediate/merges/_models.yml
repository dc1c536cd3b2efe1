version: 2

models:
  - name: int_signs_of_life
    description: Bounds a death that has a partial date, several dates or none.
    config: {meta: {grain: A day that a fact shows. Several facts may show the same.}}

  - name: int_summaries
    description: Turns a device's many readings into one total or mean a day, where the source asks for that.
    config: {meta: {grain: [record_id, part]}}

  - name: int_measurements
    description: The input of the findings domains and SU, where each result meets its coding.
    config: {meta: {grain: [record_id, part]}}

  - name: int_twins
    description: >-
      Keeps an event that two sources report from giving two rows. A result on which they disagree has a remark and no
      keeper.
    config: {meta: {grain: [record_id, part]}}

  - name: int_doses
    description: Adds up a dose that was charted in pieces, such as two tablets on two lines.
    config: {meta: {grain: [record_id, part]}}

  - name: int_drug_uses
    description: Puts the records of drugs into the form in which int_exposures compares them.
    config: {meta: {grain: [id]}}

  - name: int_exposures
    description: >-
      Decides which orders, dispensings, doses and reports become one row of CM or EX. A use without a `keeper` gives
      the row.
    config: {meta: {grain: [record_id, part]}}

  - name: int_merges
    description: Every merge in one place. Look here to see which row a record went into, and by which rule.
    config: {meta: {grain: [record_id, part]}}

  - name: int_settled_answers
    description: Look here to see why DM has one of a subject's dates of death and not another.
    config: {meta: {grain: [subject_key, attribute]}}

  - name: int_demographics
    description: The values of DM for everyone, before the cohort is chosen and ages are hidden.
    config: {meta: {grain: [subject_key]}}

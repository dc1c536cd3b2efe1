# New users of one of two drugs, followed on treatment. The data is the demo's, and made up.
study: {id: EMULATE, title: Bleeding or death on apixaban or warfarin, sponsor: Example Pharma, start_date: 2014-01-01, country: USA}
privacy: {subject_ids: source}
sources:
  claims: {format: tables, kind: claims, path: ../demo/claims, ignore_fields: {Token: Nothing is linked.}}
concept_sets:
  apixaban: {names: [apixaban, Eliquis]}
  warfarin: {names: [warfarin, Coumadin]}
  fibrillation: {codes: {ICD9CM: [427.31], ICD10CM: ["I48*"]}}
  bleed: {codes: {ICD9CM: ["578*"], ICD10CM: [K92.0, K92.1, K92.2]}}
cohort:
  arms:
    - {code: WAR, name: Warfarin, exposure: warfarin}
    - {code: APX, name: Apixaban, exposure: apixaban}
  start_date: 2015-01-01
  end_date: 2019-12-31
  lookback_days: 365
  washout_days: 365
  min_age: 50
  require_prior: [{concept_set: fibrillation, count: 2, days_apart: 14, window: [-365, 0]}]
  eras: {gap_days: 14, extend_days: 14, stockpile: true}
outcomes:
  - code: HARM
    name: Admission for bleeding, or death
    any: [{concept_set: bleed, setting: inpatient, position: principal}, death]
    window: [1, null]
    censor_at: [discontinuation, switch]
covariates:
  - {code: CCI, name: Charlson index, score: charlson, window: [-365, 0]}

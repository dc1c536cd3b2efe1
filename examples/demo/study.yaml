# Made-up patients, written by examples/make_demo.py.
study:
  id: DEMO
  title: Gastrointestinal bleeding in new users of apixaban or warfarin (made-up data)
  sponsor: Example Pharma
  start_date: 2024-01-15
  country: USA
sources:
  hospital: {format: fhir, kind: ehr, path: hospital}
  claims: {format: tables, kind: claims, path: claims}
mappings: [mappings.csv]

concept_sets:
  apixaban: {names: [apixaban]}
  warfarin: {names: [warfarin]}
  atrial_fibrillation: {codes: {ICD9CM: [427.31], ICD10CM: ["I48*"]}}
  gi_bleed: {codes: {ICD9CM: ["578*"], ICD10CM: [K92.0, K92.1, K92.2]}}
cohort:
  arms:
    - {code: APX, name: Apixaban, exposure: apixaban}
    - {code: WAR, name: Warfarin, exposure: warfarin}
  lookback_days: 180
  min_age: 18
  require_prior: [atrial_fibrillation]
  exclude_prior: [gi_bleed]
  end_date: 2019-12-31
outcomes:
  - {code: GIBLEED, name: Gastrointestinal bleeding, concept_set: gi_bleed, adverse_event_term: Gastrointestinal haemorrhage}

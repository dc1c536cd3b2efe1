# Made-up patients, written by examples/make_demo.py.
study:
  id: DEMO
  title: Gastrointestinal bleeding in new users of apixaban or warfarin (made-up data)
  sponsor: Example Pharma
  start_date: 2024-01-15
  country: USA
sources:
  hospital:
    format: fhir
    kind: ehr
    path: hospital
    link_on: urn:example:token
    access: Patient-level records, exported by the hospital
    deidentification: Names and addresses were replaced by a token before delivery.
  claims:
    format: tables
    kind: claims
    path: claims
    link_on: token
    access: A patient-level extract, made by the insurer
    period: {start: 2010-01-01, end: 2021-12-31}
    algorithm: The insurer selected the members with a fill of an oral anticoagulant.
    deidentification: Names and addresses were replaced by a token before delivery.
mappings: [mappings.csv]
guide:
  prose: {protocol: protocol.md}
outputs: {dataset_json: true, rwd_lineage: true}

concept_sets:
  apixaban: {names: [apixaban, Eliquis]}
  warfarin: {names: [warfarin, Coumadin]}
  atrial_fibrillation: {codes: {ICD9CM: [427.31], ICD10CM: ["I48*"]}}
  gi_bleed: {codes: {ICD9CM: ["578*"], ICD10CM: [K92.0, K92.1, K92.2]}}
  stroke: {names: [Stroke, 中風]}
notes:
  conditions: [stroke]
  medications: [apixaban, warfarin]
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

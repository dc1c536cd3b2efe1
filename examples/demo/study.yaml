# Made-up patients, written by examples/make_demo.py. The correction and the chart review are made up too.
study:
  id: DEMO
  title: Gastrointestinal bleeding in new users of apixaban or warfarin (made-up data)
  sponsor: Example Pharma
  start_date: 2014-06-01
  country: USA
  trial_summary: {OBSTIMP: RETROSPECTIVE, INDIC: Atrial fibrillation}
  codes: {Apixaban: 3Z9Y7UWC1J, Warfarin: 5Q7ZVV76EI, Atrial fibrillation: 49436004}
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
corrections: [corrections.csv]
guide:
  prose: {protocol: protocol.md}
outputs: {dataset_json: true, rwd_lineage: true}

concept_sets:
  apixaban: {names: [apixaban, Eliquis]}
  warfarin: {names: [warfarin, Coumadin]}
  atrial_fibrillation: {codes: {ICD9CM: [427.31], ICD10CM: ["I48*"]}}
  gi_bleed: {codes: {ICD9CM: ["578*"], ICD10CM: [K92.0, K92.1, K92.2]}}
  valve: {codes: {ICD9CM: [V43.3, "394*"], ICD10CM: [Z95.2, "I05*"]}}
  hypertension: {codes: {ICD9CM: ["401*"], ICD10CM: [I10]}}
  kidney_disease: {codes: {ICD9CM: ["585*"], ICD10CM: ["N18*"]}}
  stroke: {names: [Stroke, 中風], codes: {ICD9CM: ["434*", "436"], ICD10CM: ["I63*"]}}
notes:
  conditions: [stroke]
  medications: [apixaban, warfarin]
cohort:
  arms:
    - {code: APX, name: Apixaban, exposure: apixaban}
    - {code: WAR, name: Warfarin, exposure: warfarin}
  start_date: 2014-06-01
  end_date: 2019-12-31
  lookback_days: 180
  washout_days: 180
  min_age: 18
  require_prior:
    - name: Atrial fibrillation
      window: [-180, 0]
      any:
        - {concept_set: atrial_fibrillation, setting: inpatient}
        - {concept_set: atrial_fibrillation, count: 2, days_apart: 7}
  exclude_prior:
    - {name: Valve disease, concept_set: valve}
    - {name: Recent bleeding, concept_set: gi_bleed, window: [-180, 0]}
  eras: {gap_days: 30, extend_days: 30, stockpile: true}
  emergent_days: 30
outcomes:
  - code: GIBLEED
    name: Gastrointestinal bleeding on treatment
    any: [&admitted {concept_set: gi_bleed, setting: inpatient, position: principal}]
    window: [1, null]
    censor_at: [discontinuation, switch]
    adverse_event_term: Gastrointestinal haemorrhage
    review: {file: chart-review.csv}
  - {code: BLEED1Y, name: Gastrointestinal bleeding within a year, any: [*admitted], window: [1, 365]}
  - {code: DEATH, name: Death, any: [death]}
covariates:
  - {code: HTNFL, name: Hypertension, concept_set: hypertension, window: &baseline [-180, 0]}
  - {code: CKDFL, name: Chronic kidney disease, concept_set: kidney_disease, window: *baseline}
  - {code: STROKEFL, name: Stroke, concept_set: stroke, window: [null, 0]}
  - {code: HGBBL, name: Haemoglobin, test: HGB, window: *baseline}
  - {code: CCI, name: Charlson index, score: charlson, window: *baseline}

# Two second-line treatments of advanced lung cancer. The data is made up, by examples/make_cancer_clinic.py.
study: {id: SECOND, title: Pembrolizumab or docetaxel as second line, sponsor: Example Pharma, start_date: 2018-01-01, country: USA}
privacy: {subject_ids: source}
sources:
  clinic: {format: tables, kind: ehr, path: cancer-clinic}
concept_sets:
  advanced: {codes: {ICD10CM: ["C78*", "C79*"]}}
  carboplatin: {names: [carboplatin]}
  cisplatin: {names: [cisplatin]}
  docetaxel: {names: [docetaxel]}
  gemcitabine: {names: [gemcitabine]}
  paclitaxel: {names: [paclitaxel]}
  pembrolizumab: {names: [pembrolizumab]}
  pemetrexed: {names: [pemetrexed]}
  ramucirumab: {names: [ramucirumab]}
  vinorelbine: {names: [vinorelbine]}
lines:
  drugs: [carboplatin, cisplatin, docetaxel, gemcitabine, paclitaxel, pembrolizumab, pemetrexed, ramucirumab, vinorelbine]
  after: advanced
  regimen_days: 28
  gap_days: 120
  substitutes: [[carboplatin, cisplatin]]
cohort:
  arms:
    - {code: DOC, name: Docetaxel, line: {number: 2, regimen: [docetaxel]}}
    - {code: PEM, name: Pembrolizumab, line: {number: 2, regimen: [pembrolizumab]}}
  end_date: 2021-06-30
  require_prior: [{name: Fit, test: ECOG101, below: 2, window: [-30, 0], if_missing: include}]
outcomes:
  - code: PFS
    name: Progression or death
    any: [{test: OVRLRESP, is: [PD]}, death]
    window: [1, null]
    censor_at: [next_line]
    assessed_by: {test: OVRLRESP}
  - {code: TTNT, name: Next treatment or death, any: [next_line, death]}
  - {code: OS, name: Death, any: [death]}
covariates:
  - {code: ECOG, name: Performance status, test: ECOG101, value: result, window: [-30, 0]}
  - {code: NSTAYS, name: Hospital stays, setting: inpatient, value: count, window: [-365, -1]}
  - {code: ADVDAYS, name: Days since advanced disease, concept_set: advanced, value: days_since_first}

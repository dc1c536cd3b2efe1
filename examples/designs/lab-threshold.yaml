# A laboratory result as an exclusion and as an outcome. The data is the demo's, and made up.
study: {id: SAFETY, title: Raised creatinine after starting apixaban, sponsor: Example Pharma, start_date: 2014-01-01, country: USA}
privacy: {subject_ids: source}
sources:
  hospital: {format: fhir, kind: ehr, path: ../demo/hospital}
concept_sets:
  apixaban: {names: [apixaban]}
cohort:
  arms: [{code: APX, name: Apixaban, exposure: {concept_set: apixaban, dose: 5 mg}}]
  end_date: 2019-12-31
  require_prior: [{name: measured, test: CREAT, window: [-30, 0]}]
  exclude_prior: [{name: raised, test: CREAT, above: &limit 1.4 mg/dL, window: [-30, 0]}]
outcomes:
  - {code: CREAT, name: Creatinine above 1.4 mg/dL, test: CREAT, above: *limit, window: [1, 180]}
covariates:
  - {code: CREATBL, name: Creatinine, test: CREAT, window: [-30, 0]}

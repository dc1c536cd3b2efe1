# Overall survival from a diagnosis in a cancer registry. The data is made up.
study: {id: SURVIVE, title: Survival with cancer of the lung or the colon, sponsor: Example Pharma, start_date: 2014-01-01, country: USA}
privacy: {subject_ids: source}
sources:
  registry: {format: naaccr, kind: registry, path: ../demo/registry}
concept_sets:
  lung: {codes: {ICDO3: ["C34*"]}}
  colon: {codes: {ICDO3: ["C18*"]}}
cohort:
  arms:
    - {code: COLON, name: Colon, diagnosis: colon}
    - {code: LUNG, name: Lung, diagnosis: lung}
  start_date: 2015-01-01
  end_date: 2021-12-31
  max_age: 84
outcomes:
  - {code: OS, name: Death, any: [death]}
covariates:
  - {code: SIZE, name: Size of the tumour, test: LDIAM, window: [0, 0]}

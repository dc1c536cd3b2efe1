# A single-arm trial of a made-up drug for heart failure, against made-up patients of a registry.
# examples/make_external_control.py writes the data.
study:
  id: hf-ext
  title: Velotrin against spironolactone in chronic heart failure, with an external control
  sponsor: Example Pharma
  start_date: 2024-09-02
  country: USA

sources:
  trial: {format: sdtm, kind: trial, path: trial}
  registry: {format: tables, kind: registry, path: registry}

# Each set has the registry's ICD codes and the trial's MedDRA terms.
concept_sets:
  spironolactone: {names: [spironolactone]}
  heart_failure: {codes: {ICD10CM: ["I50*"]}, names: [cardiac failure]}
  worsening: {codes: {ICD10CM: [I50.21, I50.23]}, names: [cardiac failure acute]}
  diabetes: {codes: {ICD10CM: ["E11*"]}, names: [diabetes mellitus]}

cohort:
  arms:
    - {code: EXT, name: Spironolactone, exposure: spironolactone}
    - {code: VEL, name: Velotrin, trial: {source: trial, arms: [VEL10]}}
  end_date: 2021-12-31
  lookback_days: 180
  washout_days: 180
  min_age: 40
  require_prior:
    - {name: Heart failure, concept_set: heart_failure}
  exclude_prior:
    # The trial excluded these patients when it screened them.
    - {name: Poor kidney function, test: CREAT, above: 2 mg/dL, days: 90, arms: [EXT]}

outcomes:
  - {code: WHF, name: Worsening heart failure or death, any: [worsening, death], window: [1, 364]}

covariates:
  - {code: DIABFL, name: Diabetes, concept_set: diabetes}
  - {code: CREATBL, name: Creatinine (umol/L), test: CREAT, window: [-90, 0]}

# These few controls do not balance the arms' ages, so a run warns of that.
analysis: {reference: EXT, weights: att, covariates: [AGE, SEX, DIABFL, CREATBL]}

outputs: {results_in_define: true}

sensitivity:
  overlap_weights: {analysis.weights: overlap}
  longer_lookback: {cohort.lookback_days: 730}

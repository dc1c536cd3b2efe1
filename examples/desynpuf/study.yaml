# Stroke after a first diagnosis of heart failure or of COPD, in CMS's synthetic Medicare files (DE-SynPUF).
# Put the beneficiary summaries and the claims of a sample in data/. The files are synthetic: the result means nothing.
study:
  id: SYNPUF
  title: Stroke after a first diagnosis of heart failure or chronic obstructive pulmonary disease
  sponsor: Example Pharma
  start_date: 2024-01-15
  country: USA
sources:
  medicare: {format: tables, kind: claims, profile: cms-desynpuf, path: data}
concept_sets:
  heart_failure: {codes: {ICD9CM: ["428*"]}}
  copd: {codes: {ICD9CM: ["491*", "492*", "496"]}}
  stroke: {codes: {ICD9CM: ["433*", "434*", "436"]}}
cohort:
  arms:
    - {code: HF, name: Heart failure, diagnosis: heart_failure}
    - {code: COPD, name: Chronic obstructive pulmonary disease, diagnosis: copd}
  lookback_days: 90
  min_age: 65
  exclude_prior: [{concept_set: stroke, days: 365}]
  end_date: 2010-06-30
outcomes:
  - {code: STROKE, name: Stroke, concept_set: stroke}

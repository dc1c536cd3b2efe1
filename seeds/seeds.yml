version: 2

seeds:
  - {name: analytes, description: "One row per test, with its standard units, molar mass and plausible range."}
  - {name: charlson, description: "One row per condition of the Charlson index, with its weight and the beginnings of its ICD codes."}
  - {name: code_systems, description: "One row per code system, with the ways in which sources spell it."}
  - {name: countries, description: One row per country of ISO 3166.}
  - {name: fhir_feeding, description: The columns of the intermediary model that some elements of FHIR fill.}
  - {name: fhir_statuses, description: The FHIR statuses that keep a resource out of the datasets.}
  - {name: non_events, description: The codes and wordings that say that there is nothing to record.}
  - {name: race_codes, description: "The CDC's hierarchy of races and ethnicities, with the CDISC term of each."}
  - {name: rules, description: "One row per rule, with its rationale and its likely impact."}
  - {name: test_units, description: "One row per unit that, in one test, means another."}
  - {name: tests, description: One row per coded test that has a CDISC test code.}
  - {name: trial_summary, description: The usual trial summary parameters of an observational study.}
  - {name: tumour_sites, description: The names of the ICD-O-3 sites.}
  - {name: value_mappings, description: The built-in mappings from source wordings to CDISC terms.}

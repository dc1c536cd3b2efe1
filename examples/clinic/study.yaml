# A made-up site that no built-in profile knows. docs/profiles.md walks through it.
study: {id: CLINIC, title: A site with its own layout, sponsor: Example Pharma, start_date: 2024-01-15, country: DEU}
privacy: {subject_ids: source}
sources:
  clinic: {format: tables, kind: ehr, path: data, profile: clinic.profile.yaml, max_quarantined: 0.1}

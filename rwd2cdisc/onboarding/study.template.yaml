# Paths are relative to this file. `rwd2cdisc manual study-file` lists every key.
study:
  id: $id
  # These four are submitted in the trial summary. Replace them with your study's own.
  title: Title to be written
  sponsor: Sponsor to be named
  start_date: $today
  country: $country

# In order of trust: where two disagree about a person, the first wins.
sources:
$sources
# Your own terms for source values; audit/unmapped.csv lists those that need one.
# mappings: [mappings.csv]

privacy:
  subject_ids: pseudonym  # or source
$cohort
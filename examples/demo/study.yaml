# Made-up patients, written by examples/make_demo.py.
study:
  id: DEMO
  title: Gastrointestinal bleeding in new users of apixaban or warfarin (made-up data)
  sponsor: Example Pharma
  start_date: 2024-01-15
  country: USA
sources:
  hospital: {format: fhir, kind: ehr, path: hospital}
  claims: {format: tables, kind: claims, path: claims}

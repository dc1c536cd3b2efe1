-- ADVS: one row per vital sign measurement, with its baseline and its change from it.
{{ analysis_findings('vs', 'vspos') }}

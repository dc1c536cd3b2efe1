-- ADLB: one row per laboratory result, with its baseline and its change from it.
{{ analysis_findings('lb', 'lbspec', ['lbnrind as anrind']) }}

-- ADLB: one row per laboratory result, with its baseline and its change from it.
{{ analysis_findings('lb', 'lbspec', ['lbstnrlo as anrlo', 'lbstnrhi as anrhi', 'lbnrind as anrind']) }}

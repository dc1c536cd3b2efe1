-- ADCM: one row per use of a drug that is no study drug. A use without a start starts when it was recorded.
select
    {{ analysis_identifiers("'CM'", 'cmseq') }},
    cmseq as seq, cmseq, cmtrt, cmmodify, cmdecod, cmcat, cmdose, cmdosu, cmroute, cmdtc, cmstdtc, cmendtc,
    {{ analysis_span('coalesce(cmstdtc, cmdtc)', 'cmendtc') }},
    if(astdt < adsl.indexdt, 'Y', null) as prefl
from {{ ref('cm') }}
inner join {{ ref('adsl') }} as adsl using (usubjid)

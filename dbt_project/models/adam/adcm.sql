-- ADCM: one row per use of a drug that is no study drug. A use without a start starts when it was recorded, or ended if that was earlier.
select
    {{ analysis_identifiers("'CM'", 'cmseq') }},
    cmseq as seq, cmseq, cmtrt, cmmodify, cmdecod, cmcat, cmdose, cmdosu, cmroute, cmdtc, cmstdtc, cmendtc,
    {{ analysis_span('started', 'cmendtc') }},
    if(astdt < adsl.indexdt, 'Y', null) as prefl
from (select *, {{ start_of('cm') }} as started from {{ ref('cm') }})
inner join {{ analysis_subjects() }} using (usubjid)

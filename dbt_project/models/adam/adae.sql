-- ADAE: one row per adverse event. An event without an onset starts when it was recorded, or ended if that was earlier.
select
    {{ analysis_identifiers("'AE'", 'aeseq') }},
    aeseq as seq, aeseq, aeterm, aedecod, aebodsys, aebdsycd, aellt, aelltcd, aeptcd, aehlt, aehltcd, aehlgt, aehlgtcd, aesoc, aesoccd,
    aedtc, aestdtc, aeendtc,
    {{ analysis_span('started', 'aeendtc') }},
    nullif(aetrtem, 'N') as trtemfl,
    aeser, aesdth, aeshosp, aerel
from (select *, {{ start_of('ae') }} as started from {{ ref('ae') }})
inner join {{ analysis_subjects() }} using (usubjid)

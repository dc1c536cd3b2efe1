-- ADAE: one row per adverse event. An event without an onset starts when it was recorded.
select
    {{ analysis_identifiers("'AE'", 'aeseq') }},
    aeseq as seq, aeseq, aeterm, aedecod, aebodsys, aedtc, aestdtc, aeendtc,
    {{ analysis_span('coalesce(aestdtc, aedtc)', 'aeendtc') }},
    if(astdt >= adsl.trtsdt, 'Y', null) as trtemfl
from {{ ref('ae') }}
inner join {{ ref('adsl') }} as adsl using (usubjid)

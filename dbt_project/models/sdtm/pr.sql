-- One row per subject per procedure.
{% call submit() %}
select
    {{ identifiers('PR') }},
    {{ sequence_by('coalesce(start_dtc.value, recorded_dtc.value)', 'term.value') }} as prseq,
    term as prtrt,
    decod as prdecod,
    recorded_dtc as prdtc,
    start_dtc as prstdtc,
    end_dtc as prendtc,
    source_code as prsrccd,
    source_system as prsrcsys,
    icd10 as pricd10,
    outcomes as proutcm
from {{ in_study('int_procedures') }}
{% endcall %}

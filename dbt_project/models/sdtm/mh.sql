-- One row per subject per condition or allergy.
{% call submit() %}
select
    {{ identifiers('MH') }},
    {{ sequence_by('coalesce(start_dtc.value, recorded_dtc.value)', 'term.value') }} as mhseq,
    term as mhterm,
    modified as mhmodify,
    decod as mhdecod,
    {{ meddra_variables('mh') }},
    category as mhcat,
    recorded_dtc as mhdtc,
    start_dtc as mhstdtc,
    end_dtc as mhendtc,
    source_code as mhsrccd,
    source_system as mhsrcsys,
    icd10 as mhicd10,
    {{ as_received('certainty') }} as mhverif
from {{ ref('int_conditions') }}
{% endcall %}

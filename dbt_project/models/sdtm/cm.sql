-- One row per subject per order, dispensing, administration or report of a drug or vaccine.
{% call submit() %}
select
    {{ identifiers('CM') }},
    {{ sequence_by('coalesce(start_dtc.value, recorded_dtc.value)', 'term.value') }} as cmseq,
    term as cmtrt,
    decod as cmdecod,
    cmcat,
    subcategory as cmscat,
    cmdose,
    cmdostxt,
    cmdosu,
    cmdosfrm,
    cmdosfrq,
    cmroute,
    recorded_dtc as cmdtc,
    start_dtc as cmstdtc,
    end_dtc as cmendtc,
    source_code as cmsrccd,
    source_system as cmsrcsys,
    {{ as_received('rate') }} as cmrate,
    {{ as_received('as_needed') }} as cmasneed,
    {{ as_received('quantity') }} as cmqty,
    {{ as_received('days_supply') }} as cmdaysup
from {{ ref('int_medications') }}
{% endcall %}

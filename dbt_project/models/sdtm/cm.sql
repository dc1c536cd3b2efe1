-- One row per subject per order, dispensing, administration or report of a drug or vaccine.
{% call submit() %}
select
    {{ identifiers('CM') }},
    {{ sequence_by('coalesce(start_dtc.value, recorded_dtc.value)', 'term.value') }} as cmseq,
    term as cmtrt,
    modified as cmmodify,
    decod as cmdecod,
    class as cmclas,
    class_code as cmclascd,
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
    cmstrgth,
    classes as cmatc,
    cmrate,
    {{ as_received('as_needed') }} as cmasneed,
    {{ as_received('quantity') }} as cmqty,
    {{ as_received('days_supply') }} as cmdaysup
from {{ ref('int_medications') }}
{% endcall %}

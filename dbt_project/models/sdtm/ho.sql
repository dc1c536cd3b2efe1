-- One row per subject per healthcare encounter.
{% call submit() %}
select
    {{ identifiers('HO') }},
    {{ sequence_by('start_dtc.value', 'term.value') }} as hoseq,
    term as hoterm,
    hocat,
    start_dtc as hostdtc,
    end_dtc as hoendtc,
    source_code as hosrccd,
    source_system as hosrcsys
from {{ in_study('int_encounters') }}
{% endcall %}

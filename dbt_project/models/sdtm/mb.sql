-- One row per subject per microbiology result.
{% call submit() %}
select
    {{ identifiers('MB') }},
    {{ findings_variables('mb', 'standard') }},
    loinc as mbloinc,
    spec as mbspec
from {{ results_of('MB') }}
{% endcall %}

-- One row per subject per microbiology result.
{% call submit_findings('MB') %}
select
    {{ findings_variables('mb', 'standard') }},
    loinc as mbloinc,
    spec as mbspec
from {{ results_of('MB') }}
{% endcall %}

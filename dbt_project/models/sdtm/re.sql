-- One row per subject per measure of aerobic capacity.
{% call submit() %}
select
    {{ identifiers('RE') }},
    {{ findings_variables('re', 'standard') }}
from {{ results_of('RE') }}
{% endcall %}

-- One row per subject per measure of aerobic capacity.
{% call submit_findings('RE') %}
select
    {{ findings_variables('re', 'standard') }}
from {{ results_of('RE') }}
{% endcall %}

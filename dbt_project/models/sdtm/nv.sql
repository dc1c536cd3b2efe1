-- One row per subject per measure of sleep.
{% call submit_findings('NV') %}
select
    {{ findings_variables('nv', 'standard') }}
from {{ results_of('NV') }}
{% endcall %}

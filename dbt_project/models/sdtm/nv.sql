-- One row per subject per measure of sleep.
{% call submit() %}
select
    {{ identifiers('NV') }},
    {{ findings_variables('nv', 'standard') }}
from {{ results_of('NV') }}
{% endcall %}

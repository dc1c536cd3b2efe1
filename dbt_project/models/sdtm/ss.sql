-- One row per subject per last contact.
{% call submit() %}
select
    {{ identifiers('SS') }},
    {{ findings_variables('ss', 'standard') }}
from {{ results_of('SS') }}
{% endcall %}

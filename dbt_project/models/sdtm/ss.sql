-- One row per subject per last contact.
{% call submit_findings('SS') %}
select
    {{ findings_variables('ss', 'standard') }}
from {{ results_of('SS') }}
{% endcall %}

-- One row per subject per measure of physical activity.
{% call submit_findings('FA') %}
select
    {{ findings_variables('fa', 'standard') }},
    {{ added("coalesce(upper(details['activity']), 'PHYSICAL ACTIVITY')", 'TAKEN_FROM_TEST') }} as faobj
from {{ results_of('FA') }}
{% endcall %}

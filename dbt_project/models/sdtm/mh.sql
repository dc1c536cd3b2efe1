-- One row per subject per condition or allergy; with a cohort, per one from before the index date.
{% call submit() %}
select {{ condition_variables('mh') }}
from {{ in_study('int_conditions', 'not is_from_index') }}
{% endcall %}

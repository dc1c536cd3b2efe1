-- One row per subject per condition from the index date on, unless it is declared an adverse event.
{% call submit() %}
select {{ condition_variables('ce') }}
from {{ in_study('int_conditions', 'is_from_index and adverse_event_term is null') }}
{% endcall %}

-- One row per subject per questionnaire's score, or answer on a form.
{% call submit_findings('QS') %}
select
    {{ findings_variables('qs', 'standard') }},
    {{ added("coalesce(category, upper(nullif(regexp_extract(kind.text, '(?i)^questionnaire: (.+)', 1), '')), 'OTHER')", 'TAKEN_FROM_TEST') }} as qscat
from {{ results_of('QS') }}
{% endcall %}

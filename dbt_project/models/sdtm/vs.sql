-- One row per subject per vital sign measurement.
{% call submit_findings('VS') %}
select
    {{ findings_variables('vs', 'standard') }},
    pos as vspos
from (
    -- "Per minute" counts beats or breaths, as the test says.
    select * replace (
        if(orresu.value = '/min' and to_standard = [1, 0], struct_update(orresu, value := standard_unit), orresu) as orresu
    )
    from {{ results_of('VS') }}
)
{% endcall %}

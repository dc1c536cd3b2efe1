-- One row per subject per laboratory result, in SI units.
{% call submit_findings('LB') %}
{{ laboratory('lb', 'standard') }}
{% endcall %}

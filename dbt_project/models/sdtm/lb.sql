-- One row per subject per laboratory result, in SI units.
{% call submit() %}
{{ laboratory('lb', 'standard') }}
{% endcall %}

-- LB again, in conventional units.
{% call submit() %}
{{ laboratory('lc', 'conventional') }}
where (select lc from {{ source('settings', 'study') }})
{% endcall %}

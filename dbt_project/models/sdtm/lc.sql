-- LB again, in conventional units.
{% call submit_findings('LB', '(select lc from ' ~ source('settings', 'study') ~ ')') %}
{{ laboratory('lc', 'conventional') }}
where (select lc from {{ source('settings', 'study') }})
{% endcall %}

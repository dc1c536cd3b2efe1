{% macro trial_sources() -%}
    (select source from {{ source('settings', 'sources') }} where format = 'sdtm')
{%- endmacro %}


{#
A trial's rows of a dataset, for `union all by name`. Each has those of the dataset's variables that the trial gave it,
and the supplemental `qualifiers` that ADaM reads. Its `part` is "trial". The export adds the trial's other variables.
#}
{% macro trial_rows(dataset, qualifiers=['outcm', 'covar']) -%}
    select
        studyid, dataset as domain, columns('^(?:(usubjid)|{{ dataset }}\.(.+))$') as '\1\2',
        {%- for name in qualifiers %}
        qualifiers['{{ (dataset ~ name) | upper }}'] as {{ dataset }}{{ name }},
        {%- endfor %}
        seq, record_id, part
    from {{ ref('int_trial_rows') }}
    where dataset = '{{ dataset | upper }}'
{%- endmacro %}


{% macro trial_findings(dataset) -%}
    {{ trial_rows(dataset, ['outcm', 'covar', 'covres', 'covrsu']) }}
{%- endmacro %}


{# One row per result that has a standard unit, in any findings domain. #}
{% macro standard_units() -%}
    {%- for d in findings_domains() | map('lower') if d != 'ss' %}
    select '{{ d | upper }}' as dataset, {{ d }}testcd as test, {{ d }}stresu as unit, part = 'trial' as is_of_trial
    from {{ ref(d) }}
    where {{ d }}stresu is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

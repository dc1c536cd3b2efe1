{# The variables of an SDTM model that lists all its own in its YAML. #}
{% macro variables_in(dataset) %}
    {% set variables = [] %}
    {% for column in (graph.nodes['model.rwd2cdisc.' ~ dataset].columns.values() if execute else []) %}
        {% set meta = column.config.meta %}
        {% do variables.append({
            'name': column.name,
            'type': column.data_type or 'varchar',
            'empty': meta.get('empty'),
            'traced': meta.get('traced', meta.origin == 'Collected') and not meta.get('empty'),
            'day_of': meta.get('day_of') and meta.day_of | lower,
            'supplemental': meta.get('supplemental'),
        }) %}
    {% endfor %}
    {{ return(variables) }}
{% endmacro %}


{# The SDTM models of the lanes of events. #}
{% macro event_datasets() %}
    {{ return(var('entities').values() | sum('datasets', []) | reject('in', subject_datasets()) | list) }}
{% endmacro %}


{# Those of them that have the supplemental qualifier --OUTCM or --COVAR. #}
{% macro datasets_with(qualifier) %}
    {{ return({'outcm': ['ae', 'ce', 'pr', 'cm', 'ex', 'ho'], 'covar': ['mh', 'ce', 'ae', 'pr', 'cm', 'ex', 'ho']}[qualifier]) }}
{% endmacro %}


{# The SDTM models with a few rows for each subject, which go through `submit`. #}
{% macro subject_datasets() %}
    {{ return(var('entities').persons.datasets) }}
{% endmacro %}


{% macro identifiers(domain) -%}
    studyid, '{{ domain }}' as domain, usubjid, record_id, part, links, staged, remarks, index_date, shift_days, epoch
{%- endmacro %}


{#
Turns the select in its body into a dataset as submitted. The model's YAML lists the variables. Traced
text is folded to ASCII and cut to its first 200 characters, and dates are shifted if the study asks. Beside
the variables, each row carries `links` to its records, its `changes` and `shifts`, and the `continuations` of long text.
#}
{% macro submit(more_changes='[]', already_shifted=[]) %}
    {%- set variables = variables_in(model.name) -%}
    {%- set traced_variables = variables | selectattr('traced') | list -%}
    {%- set dates = {} -%}
    {%- for variable in variables if variable.name.endswith('dtc') and not variable.empty and variable.name not in already_shifted %}
        {%- do dates.update({variable.name: 'folded.' ~ variable.name ~ ('.value' if variable.traced else '::varchar')}) %}
    {%- endfor %}
    {%- set texts = traced_variables | selectattr('type', 'eq', 'varchar') | rejectattr('name', 'in', dates) | list -%}
    select
        {%- for variable in variables %}
        {% if variable.empty -%} null::{{ variable.type }}
        {%- elif variable.day_of -%} {{ study_day('folded.' ~ variable.day_of ~ '.value', 'index_date') }}
        {%- elif variable.name in dates -%} {{ shifted(dates[variable.name], 'shift_days') }}
        {%- elif variable in texts -%} coalesce({{ variable.name }}_pieces[1], {{ variable.name }}_ascii)
        {%- elif variable.traced -%} {{ variable.name }}.value::{{ variable.type }}
        {%- else -%} {{ variable.name }}::{{ variable.type }}
        {%- endif %} as {{ variable.name }},
        {%- endfor %}
        {{ 'null' if model.name == 'dm' else 'folded.' ~ model.name ~ 'seq' }}::bigint as seq, record_id, part, links, remarks, staged,
        {%- if dates %}
        case when shift_days is not null then [
            {%- for name, dtc in dates.items() %}
            {'variable': '{{ name | upper }}', 'was': {{ dtc }}, 'value': {{ shifted(dtc, 'shift_days') }} },
            {%- endfor %}
        ] end as shifts,
        {%- endif %}
        {%- if not texts and traced_variables %}
        case when coalesce({% for variable in traced_variables %}folded.{{ variable.name }}.rule, {% endfor %}null) is not null then
        {%- endif %}
        list_filter([
            {%- for variable in traced_variables %}
            {%- set ascii = variable.name ~ '_ascii' if variable in texts else 'folded.' ~ variable.name ~ '.value' %}
            {
                'variable': '{{ variable.name | upper }}', 'traced': folded.{{ variable.name }}::{{ traced_type() }}, 'ascii': {{ ascii }},
                'first_piece': {{ variable.name ~ '_pieces[1]' if variable in texts else 'null::varchar' }}
            },
            {%- endfor %}
        ] || {{ more_changes }}, lambda change: change.traced.rule is not null
            or change.traced.value != change.ascii or change.first_piece is not null) {{ 'end' if not texts and traced_variables }} as changes,
        list_filter([
            {%- for variable in texts %}
            {'variable': '{{ variable.name | upper }}', 'pieces': {{ variable.name }}_pieces[2:]},
            {%- endfor %}
        ]::struct(variable varchar, pieces varchar[])[], lambda long: long.pieces is not null) as continuations
    from (
        select
            *,
            {%- for variable in texts %}
            {{ ascii_text(variable.name ~ '.value') }} as {{ variable.name }}_ascii,
            case when length({{ variable.name }}_ascii) > 200 then split_text({{ variable.name }}_ascii) end
                as {{ variable.name }}_pieces,
            {%- endfor %}
        from ({{ caller() }})
    ) as folded
{% endmacro %}


{% macro ascii_text(text) -%}
    case when regexp_matches({{ text }}, '[^ -~]|^ | $') then fold_text({{ text }}) else {{ text }} end
{%- endmacro %}

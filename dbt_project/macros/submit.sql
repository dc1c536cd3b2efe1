{# The variables of an SDTM model, from its YAML. A model with `columns_of` has another's, under its own prefix. #}
{% macro variables_of(node) %}
    {% set lender = node.config.meta.get('columns_of') if execute %}
    {% set columns = graph.nodes['model.rwd2cdisc.' ~ lender].columns if lender else node.columns %}
    {% set variables = [] %}
    {% for column in (columns.values() if execute else []) %}
        {% set meta = column.config.meta %}
        {% if not (lender and meta.get('supplemental')) %}
            {% do variables.append({
                'name': node.name ~ column.name[2:] if lender and column.name.startswith(lender) else column.name,
                'type': column.data_type or 'varchar',
                'empty': meta.get('empty'),
                'traced': meta.get('traced', meta.origin == 'Collected') and not meta.get('empty'),
                'day_of': meta.get('day_of') and (node.name ~ meta.day_of[2:]) | lower,
                'supplemental': meta.get('supplemental'),
            }) %}
        {% endif %}
    {% endfor %}
    {{ return(variables) }}
{% endmacro %}


{# The SDTM models whose rows come from source records. #}
{% macro subject_datasets() %}
    {{ return(['dm', 'se', 'ds', 'ho', 'mh', 'ce', 'ae', 'cm', 'ex', 'pr', 'lb', 'lc', 'vs', 'qs', 'mb', 'fa', 'nv', 're', 'ss', 'su']) }}
{% endmacro %}


{% macro identifiers(domain) -%}
    studyid, '{{ domain }}' as domain, usubjid, record_id, part, links, staged, remarks, index_date, epoch
{%- endmacro %}


{# sort_key comes from a fact's content, so the order does not depend on the files or on their order. #}
{% macro sequence_by() -%}
    row_number() over (partition by usubjid order by {{ varargs | join(', ') }}, sort_key, record_id, part)
{%- endmacro %}


{#
Turns the select in its body into a dataset as submitted. The model's YAML lists the variables. Traced
text is folded to ASCII and cut to its first 200 characters, and dates are shifted if the study asks. Beside
the variables, each row carries `links` to its records, its `changes` and `shifts`, and the `continuations` of long text.
#}
{% macro submit(more_changes='[]', already_shifted=[]) %}
    {%- set seq = 'null' if model.name == 'dm' else 'folded.' ~ model.name ~ 'seq' -%}
    {%- set carried = seq ~ '::bigint as seq, record_id, part, links, remarks, staged' -%}
    {{ submitted(variables_of(model), with_shift(caller()), carried, more_changes, already_shifted) }}
{% endmacro %}


{% macro with_shift(rows) -%}
    select * from ({{ rows }})
    left join (select usubjid, shift_days from {{ ref('int_subjects') }} where shift_days is not null) using (usubjid)
{%- endmacro %}


{% macro submitted(variables, rows, carried, more_changes='[]', already_shifted=[]) %}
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
        {{ carried }},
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
        from ({{ rows }})
    ) as folded
{% endmacro %}


{% macro ascii_text(text) -%}
    case when regexp_matches({{ text }}, '[^ -~]|^ | $') then fold_text({{ text }}) else {{ text }} end
{%- endmacro %}


{# The variables of another SDTM model. #}
{% macro variables_in(dataset) %}
    {{ return(variables_of(graph.nodes['model.rwd2cdisc.' ~ dataset]) if execute else []) }}
{% endmacro %}


{% macro supplemental_values(dataset) %}
    {% set values = [] %}
    {% for variable in variables_in(dataset) if variable.supplemental %}
        {% set name = variable.name %}
        {% do values.append("if(" ~ name ~ " is null, null, {'variable': '" ~ name | upper ~ "', 'number': 0, 'value': " ~ name ~ "})") %}
    {% endfor %}
    {{ return(values) }}
{% endmacro %}

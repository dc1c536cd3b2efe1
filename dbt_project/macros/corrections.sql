{# Each column of a person or a fact that can be corrected, with its kind. A topic is its system, code and text. #}
{% macro correctable_columns(model) %}
    {%- if model == 'persons' %}{{ return(var('person_columns')) }}{% endif %}
    {%- set columns = {'person_id': 'id', 'system': 'topic', 'code': 'topic', 'text': 'topic'} %}
    {%- for name, kind in (var('fact_ids').items() | list) + (var('fact_placing').items() | list) + (var('fact_statement').items() | list) if name != 'topic' %}
        {%- do columns.update({name: kind}) %}
    {%- endfor %}
    {%- for name in var('fact_details').values() | sum(start=[]) %}
        {%- do columns.update({name: 'detail'}) %}
    {%- endfor %}
    {{ return(columns) }}
{% endmacro %}


{# The texts that a person or a fact has in the column `column_name`. A concept has its text and its code. #}
{% macro texts_in_column(model) -%}
    list_filter(case column_name
        {%- for name, kind in correctable_columns(model).items() %}
        when '{{ name }}' then {{ {
            'topic': '[received.topic.%s]',
            'detail': "[received.details['%s']]",
            'concept': '[received.%s.text, received.%s.code]',
            'concepts': 'flatten([[each.text, each.code] for each in received.%s])',
        }.get(kind, '[received.%s::varchar]') | replace('%s', name) }}
        {%- endfor %}
    end, lambda each: each is not null)
{%- endmacro %}


{# The corrections of each person or fact as maps from a column to its new and its old value. #}
{% macro corrections_by_part(model) -%}
    select
        record_id,
        part,
        bool_or(action = 'delete') as is_deleted,
        map_from_entries(list({'key': column_name, 'value': new_value}) filter (action = 'alter')) as new_values,
        map_from_entries(list({'key': column_name, 'value': old_value}) filter (action = 'alter')) as old_values
    from {{ ref('stg_corrections') }}
    where fault is null and entity {{ '=' if model == 'persons' else '!=' }} 'person'
    group by record_id, part
{%- endmacro %}


{# A column's value after its correction, if it has one. #}
{% macro corrected(name, kind, was=none) -%}
    {%- set new = "new_values['" ~ name ~ "']" -%}
    if(map_contains(new_values, '{{ name }}'),
        {%- if kind == 'concept' %} {{ concept(text=new) }}
        {%- elif kind == 'concepts' %} list_filter(
            list_append([each for each in {{ name }} if not list_contains([each.text, each.code], old_values['{{ name }}'])], {{ concept(text=new) }}),
            lambda each: each is not null
        )
        {%- elif kind == 'flag' %} {{ new }}::boolean
        {%- else %} {{ new }}
        {%- endif %}, {{ was or name }})
{%- endmacro %}

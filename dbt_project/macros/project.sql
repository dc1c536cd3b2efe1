{# A model's folder is its schema, with no prefix. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}


{# Every seed column is text: a guessed type would turn the code 0389 into 389. #}
{% macro duckdb__create_csv_table(model, agate_table) %}
    {% set sql %}
        create table {{ this.render() }} (
            {% for name in agate_table.column_names %}"{{ name }}" varchar{{ "," if not loop.last }}{% endfor %}
        )
    {% endset %}
    {% call statement('_') %}{{ sql }}{% endcall %}
    {{ return(sql) }}
{% endmacro %}


{# Names an expression within another, so that it is written and computed once. #}
{% macro let(name, expression) -%}
    list_transform([{{ expression }}], lambda {{ name }}: {{ caller() }})[1]
{%- endmacro %}


{# Text without the white space around it; nothing but white space is null. #}
{% macro trimmed(text) -%}
    nullif(trim({{ text }}, e' \t\r\n' || chr(160) || chr(12288)), '')
{%- endmacro %}

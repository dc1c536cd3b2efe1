{# A model's folder is its schema, with no prefix. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}


{#
One statement for each model, which is its own transaction. The adapter's own materialization first looks up, renames
and drops relations. A large study leaves a model's `uncompressed` columns as they are: compressing texts that all
differ takes four times as long as storing them, and slows every later pass.
#}
{% materialization table, adapter='duckdb' %}
    {% set uncompressed = model.config.meta.get('uncompressed') %}
    {% if uncompressed and rows_of('from raw.size')[0][0] %}
        {% set columns = rows_of('describe (' ~ compiled_code ~ '\n)') %}
        {% call statement('main', auto_begin=false) %}
            create or replace table {{ this }} (
                {%- for column in columns %}
                "{{ column[0] }}" {{ column[1] }} {{ 'using compression uncompressed' if column[0] in uncompressed }},
                {%- endfor %}
            );
            insert into {{ this }} ({{ compiled_code }}
        ){% endcall %}
    {% else %}
        {% call statement('main', auto_begin=false) %}create or replace table {{ this }} as ({{ compiled_code }}
        ){% endcall %}
    {% endif %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {% call statement('main', auto_begin=false) %}create or replace view {{ this }} as ({{ compiled_code }}
    ){% endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{#
A wide relation: a table in a small study, where planning a query is what takes time, and a view in a large one, where
storing its rows would.
#}
{% materialization wide, adapter='duckdb' %}
    {% set is_large, was_view = rows_of(
        "select is_large, exists (from duckdb_views() where (database_name, schema_name, view_name) = "
        ~ "(current_database(), '" ~ this.schema ~ "', '" ~ this.identifier ~ "')) from raw.size"
    )[0] %}
    {% call statement('main', auto_begin=false) %}
        {%- if was_view != is_large %}drop {{ 'view' if was_view else 'table' }} if exists {{ this }};{% endif %}
        create or replace {{ 'view' if is_large else 'table' }} {{ this }} as ({{ compiled_code }}
    ){% endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{# Every seed column is text: a guessed type would turn the code 0389 into 389. #}
{% materialization seed, adapter='duckdb' %}
    {% do store_result('agate_table', response='OK') %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as
        from read_csv('{{ model.original_file_path }}', header = true, delim = ',', all_varchar = true, hive_partitioning = false)
    {% endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{# A query's rows as tuples. run_query would make a table of agate's, which takes longer than the query. #}
{% macro rows_of(sql) %}
    {{ return(adapter.add_query(sql, auto_begin=false)[1].fetchall()) }}
{% endmacro %}


{#
Whether a subject is this warehouse's to build. One that is no shard builds all. A shard has a range of USUBJIDs, so
that the rows of all shards, one after another, are in the order of submission. The first also has the facts of nobody.
#}
{% macro in_shard(subject_key) -%}
    {%- set shard = source('settings', 'shard') -%}
    coalesce({{ subject_key }}, 0) in (
        select subject_key
        from (select subject_key, usubjid from {{ ref('int_subjects') }} union all select 0, '')
        cross join {{ shard }}
        qualify (row_number() over (order by usubjid) - 1) * count // count(*) over () = number
    )
{%- endmacro %}


{#
Whether a record is this worker's, in a model tagged `by_record`. On one machine the variables are not set, and DuckDB
drops the condition.
#}
{% macro in_share() -%}
    coalesce(hash(record_id) % getvariable('share_count')::ubigint = getvariable('share_number')::ubigint, true)
{%- endmacro %}


{# Names an expression within another, so that it is written and computed once. #}
{% macro let(name, expression) -%}
    list_transform([{{ expression }}], lambda {{ name }}: {{ caller() }})[1]
{%- endmacro %}


{# Text without the white space around it; nothing but white space is null. #}
{% macro trimmed(text) -%}
    nullif(trim({{ text }}, e' \t\r\n' || chr(160) || chr(12288)), '')
{%- endmacro %}

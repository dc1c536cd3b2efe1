{# Steps 2 to 4 of the log, from a relation with one row per item of a dataset's `changes`. #}
{% macro steps_of(changes, columns) -%}
    select
        {{ columns }}, variable, 2 as step, traced.rule, traced.was as old_value, traced.value as new_value,
        traced.origin, traced.rationale, traced.given, coalesce(first_piece, ascii) as term
    from {{ changes }}
    where traced.rule is not null
    union all by name
    select {{ columns }}, variable, 3 as step, 'TEXT_FOLDED' as rule, traced.value as old_value, ascii as new_value
    from {{ changes }}
    where traced.value != ascii
    union all by name
    select {{ columns }}, variable, 4 as step, 'TEXT_CONTINUED' as rule, ascii as old_value, first_piece as new_value
    from {{ changes }}
    where first_piece is not null
{%- endmacro %}


{# The distinct records for each value of some columns, in a relation with the `who` and `records` of audit_tallies. #}
{% macro count_records(relation, columns) -%}
    select {{ columns }}, sum(records)::bigint as records
    from (select distinct {{ columns }}, who, records from {{ relation }})
    group by all
{%- endmacro %}


{% macro findings_rows() -%}
    {%- for dataset in findings_datasets() %}
    select '{{ dataset | upper }}' as dataset, usubjid, seq, record_id, result_key from {{ ref(dataset) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

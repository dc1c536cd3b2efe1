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


{# Step 5 of the log. #}
{% macro shift_step(was, value) -%}
    5 as step, if(length({{ was }}) < 10, 'PARTIAL_DATE_SHIFTED', 'DATE_SHIFTED') as rule, {{ was }} as old_value, {{ value }} as new_value
{%- endmacro %}


{# A bound of Wilson's 95 % interval for a share of some trials. `sign` is - for the lower and + for the upper. #}
{% macro wilson_bound(share, trials, sign) -%}
    {%- set z = 1.959964 -%}
    round(abs(
        {{ share }} + {{ z * z }} / (2 * {{ trials }})
        {{ sign }} {{ z }} * sqrt({{ share }} * (1 - {{ share }}) / {{ trials }} + {{ z * z }} / (4 * {{ trials }} * {{ trials }}))
    ) / (1 + {{ z * z }} / {{ trials }}), 6)
{%- endmacro %}

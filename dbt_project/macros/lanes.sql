{#
Each kind of fact has a lane of two models: int_drug_rows has a row for each submitted row, with its dates, and
int_drug_terms has the texts that the rows of one `wording_key` share. A dataset's model joins the two.
#}
{% macro event_lanes() %}
    {{ return(['encounter', 'condition', 'drug', 'procedure', 'substance']) }}
{% endmacro %}


{# What a row has in every lane of events. Its --SEQ follows its date, then its term. #}
{% macro row_columns(date='dtc') -%}
    dataset,
    usubjid,
    row_number() over (partition by subject_number, dataset order by {{ date }}, term, sort_key, record_id, part) as seq,
    record_id, part, source, statement_key, index_date, shift_days, epoch, straddles_index,
    recorded_dtc, recorded_was, recorded_rule, start_dtc, start_was, start_rule, end_dtc, end_was, end_rule
{%- endmacro %}


{# One row per marked fact, with the codes of its outcomes and covariates as --OUTCM and --COVAR list them. #}
{% macro listed_marks() -%}
    (
        select
            record_id, part,
            string_agg(code, ' ' order by number, code) filter (use = 'outcome') as outcomes,
            string_agg(code, ' ' order by code) filter (use = 'covariate') as covariates
        from {{ ref('int_marks') }}
        where use in ('outcome', 'covariate')
        group by record_id, part
    )
{%- endmacro %}


{#
Turns the select in its body, which has a traced value for each variable, into a lane's terms. Each variable becomes the
text that is submitted: folded to ASCII, and up to 200 characters. `traced` keeps how each came to be, for the log.
The columns in `beside` are no variables, and stay as they are.
#}
{% macro submitted_terms(beside=[]) -%}
    {%- set variables = 'columns(* exclude (' ~ (['wording_key'] + beside) | join(', ') ~ '))' -%}
    {%- set text = ascii_text('struct_extract(' ~ variables ~ ", 'value')") -%}
    select
        {{ (['wording_key'] + beside) | join(', ') }},
        (select studyid from {{ source('settings', 'study') }}) as studyid,
        case when length({{ text }}) > 200 then split_text({{ text }})[1] else {{ text }} end as "\0",
        struct_pack(*{{ variables }}) as traced
    from ({{ caller() }})
{%- endmacro %}

{# Text as its words between spaces, so that `contains` finds whole words. Each Chinese character is a word. #}
{% macro words(text) -%}
    (' ' || array_to_string(regexp_extract_all(lower(strip_accents({{ text }})), '\p{Han}|[^\PL\p{Han}]+|\pN+'), ' ') || ' ')
{%- endmacro %}


{# The rows of a relation whose `system` and `code` a concept set lists, each with that `concept_set`. #}
{% macro with_concept_set(coded) -%}
    select distinct coded.* exclude (sought, size), concept_set
    from (
        select *, if(size is null, upper(code), left(upper(code), size) || '*') as sought
        from {{ coded }}
        cross join (select distinct if(is_prefix, length(code), null) as size from {{ ref('stg_concept_codes') }})
    ) as coded
    inner join {{ ref('stg_concept_codes') }} as listed
        on listed.system = upper(coded.system) and listed.code || if(is_prefix, '*', '') = sought
{%- endmacro %}

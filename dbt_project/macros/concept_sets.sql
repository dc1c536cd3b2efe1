{# Text as its words between spaces, so that `contains` finds whole words. Each Chinese character is a word. #}
{% macro words(text) -%}
    (' ' || array_to_string(regexp_extract_all(lower(strip_accents({{ text }})), '\p{Han}|[^\PL\p{Han}]+|\pN+'), ' ') || ' ')
{%- endmacro %}


{# The system within which a concept set's codes match. CPT is Level I of HCPCS. #}
{% macro matched_system(system) -%}
    if(upper({{ system }}) = 'CPT', 'HCPCS', upper({{ system }}))
{%- endmacro %}


{# A code's key as concept sets compare it. Read codes differ by case, and are filled to five characters and a term's two. #}
{% macro matched_code(system, code, is_whole='true') -%}
    case
        when {{ system }} in ('READ', 'CTV3') and {{ is_whole }} and length({{ code }}) <= 5 then rpad({{ code }}, 5, '.') || '00'
        when regexp_matches({{ system }}, '(?i)(^|[^a-z])(read([^a-z]|v|code|$)|ctv|rcd|emis)') then {{ code }}
        when regexp_matches({{ system }}, '(?i)^(icd[ _-]?10|cim10|kcd7|opcs4)') then upper(replace({{ code }}, '.', ''))
        else upper({{ code }})
    end
{%- endmacro %}


{# The rows of a relation with the `system` and `code` of a record, as concept sets compare them. A17.0† G01* is two codes. #}
{% macro with_matched_code(coded) -%}
    select
        *,
        {{ matched_system('system') }} as matched_system,
        unnest(if(
            system like 'ICD10%' and regexp_matches(code, '[†‡*+]'), regexp_split_to_array(code, '[†‡*+]+'), [{{ matched_code('system', 'code') }}]
        )) as matched_code
    from {{ coded }}
{%- endmacro %}


{# The rows of a relation whose `system` and `code` a concept set lists, each with that `concept_set`. #}
{% macro with_concept_set(coded) -%}
    with compared as materialized ({{ with_matched_code(coded) }}),

    listed as (select * from {{ ref('stg_concept_codes') }})

    select compared.* exclude (matched_system, matched_code, sought, size), concept_set
    from (
        select *, if(size is null, matched_code, left(matched_code, size)) as sought
        from compared
        cross join (select distinct if(is_prefix, length(code), null) as size from listed)
    ) as compared
    inner join (from listed where last_code is null and not is_pattern) as listed
        on listed.system = matched_system and listed.code = sought and is_prefix = (size is not null)
    union
    select compared.* exclude (matched_system, matched_code), concept_set
    from compared
    inner join (from listed where last_code is not null or is_pattern) as listed
        on listed.system = matched_system
        and if(is_pattern, matched_code like listed.code, matched_code >= listed.code and left(matched_code, length(last_code)) <= last_code)
{%- endmacro %}

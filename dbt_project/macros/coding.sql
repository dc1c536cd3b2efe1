{# A code system's short name, such as LOINC, for any of its URLs and spellings. A local system keeps its own. #}
{% macro system_name(system) -%}
    coalesce(
        (
            select min_by(known.system, known.preference::integer)
            from {{ ref('code_systems') }} as known
            where regexp_full_match(lower({{ system }}), known.spellings)
        ),
        {{ system }}
    )
{%- endmacro %}


{# One spelling for each code of a system. Ten bare digits stay as they are: their NDC is ambiguous. #}
{% macro code_key(system, code) -%}
    case
        -- A spreadsheet takes 041.11 for a number and drops its zero.
        when {{ system }} in ('ICD9CM', 'ICD9PROC') and regexp_full_match({{ code }}, '\d\d?\.\d*')
            then lpad(split_part({{ code }}, '.', 1), if({{ system }} = 'ICD9CM', 3, 2), '0') || split_part({{ code }}, '.', 2)
        -- Without its dot, a code whose dot is misplaced would be another code. The mark keeps it from any prefix too.
        when {{ system }} like 'ICD%' and contains(rtrim({{ code }}, '. '), '.') and length(replace(split_part({{ code }}, '.', 1), ' ', '')) != case
            when {{ system }} = 'ICD9PROC' then 2
            when {{ system }} = 'ICD9CM' and {{ code }} ilike 'E%' then 4
            when {{ system }} in ('ICD9CM', 'ICD10CM', 'ICD10') then 3
        end then '?' || upper({{ code }})
        -- The dagger, the asterisk, and the X or dash that fills a category to four characters are no part of a code.
        when {{ system }} like 'ICD10%' and {{ system }} != 'ICD10PCS' then regexp_replace(
            rtrim(upper(replace(replace({{ code }}, '.', ''), ' ', '')), '†‡*+!-'), '^([A-Z]\d\d)X+$', '\1'
        )
        when {{ system }} like 'ICD%' then upper(replace(replace({{ code }}, '.', ''), ' ', ''))
        when {{ system }} = 'NDC' and regexp_full_match({{ code }}, '\d{4,5}-\d{3,4}-\d{1,2}')
            then lpad(split_part({{ code }}, '-', 1), 5, '0')
                || lpad(split_part({{ code }}, '-', 2), 4, '0')
                || lpad(split_part({{ code }}, '-', 3), 2, '0')
        else {{ code }}
    end
{%- endmacro %}


{# The distinct `written` systems and codes of a relation, each with its short `system` and its `code` in one spelling. #}
{% macro spelled_codes(relation) -%}
    select *, {{ code_key('system', 'written.code') }} as code
    from (select written, {{ system_name('written_system') }} as system from (select distinct written, written.system as written_system from {{ relation }}))
{%- endmacro %}


{# Whether a code only fills its field: systems write one of these for everything that they cannot code. #}
{% macro is_placeholder(code) -%}
    coalesce(regexp_full_match(lower({{ code }}), 'unk(nown)?|n/?a|ni|none|null|oth(er)?|misc|no ?(code|loinc)|unmapped|0+(-0)?|9{4,}(-9)?|x+|[-?.*]+'), false)
{%- endmacro %}


{# Text without the differences of case, width and spacing. #}
{% macro loose_key(text) -%}
    regexp_replace(lower(replace(replace({{ text }}, 'µ', 'u'), 'μ', 'u')), '[\s\x{3000}\x{A0}]+', '', 'g')
{%- endmacro %}


{#
The one mapping mechanism. Gives the rows of `relation` with one more column per variable: its concept
as a traced value. `concepts` names the column that holds each variable's concept. A concept that no
mapping knows keeps its wording, under the rule VALUE_UNMAPPED.
#}
{% macro code_values(relation, concepts) -%}
    with asked as (
        {%- for variable, column in concepts.items() %}
        select distinct source, '{{ variable }}' as variable, {{ column }} as given
        from {{ relation }}
        where {{ column }} is not null
        {{ 'union all' if not loop.last }}
        {%- endfor %}
    ),

    answers as materialized ({{ map_concepts('asked') }})

    select
        {{ relation }}.*,
        {%- for variable in concepts %}
        {{ variable }}_answers.answer as {{ variable | lower }},
        {%- endfor %}
    from {{ relation }}
    {%- for variable, column in concepts.items() %}
    left join (from answers where variable = '{{ variable }}') as {{ variable }}_answers
        on {{ variable }}_answers.source = {{ relation }}.source
        and {{ variable }}_answers.given is not distinct from {{ relation }}.{{ column }}
    {%- endfor %}
{%- endmacro %}


{# For each distinct (source, variable, given) of `asked`, the traced `answer`. #}
{% macro map_concepts(asked) -%}
    with named as (
        select source, variable, given, {{ system_name('written_system') }} as system
        from (select *, given.system as written_system from {{ asked }})
    ),

    -- A code within its system is the surest sign, then the wording, then a code of any system, then the wording
    -- without a plural's "(s)" or SNOMED's tag, then that with spaces for its underscores.
    signs as (
        select source, variable, given, system, unnest([
            {'sureness': 1, 'scope': system, 'exact': {{ code_key('system', 'given.code') }} },
            {'sureness': 2, 'scope': system, 'exact': given.text},
            {'sureness': 3, 'scope': '', 'exact': given.text},
            {'sureness': 4, 'scope': '', 'exact': given.code},
            {'sureness': 5, 'scope': '', 'exact': nullif(regexp_extract(
                given.text, '(?i)^(.+?) ?\((s|qualifier value|(basic )?dose form|unit of presentation|specimen|finding)\)$', 1
            ), '')},
            {'sureness': 6, 'scope': '', 'exact': if(contains(given.text, '_'), replace(given.text, '_', ' '), null)}
        ], recursive := true)
        from named
    ),

    matches as (
        select signs.source, signs.variable, signs.given, signs.sureness, mappings.* exclude (source, variable),
            signs.exact != mappings.exact as is_loose
        from signs
        inner join {{ ref('stg_mappings') }} as mappings
            on mappings.source = signs.source and mappings.variable = signs.variable
            and mappings.scope = upper(signs.scope) and mappings.loose = {{ loose_key('signs.exact') }}
        where mappings.target_value is not null or not is_loose
        qualify rank() over (
            partition by signs.source, signs.variable, signs.given order by mappings.rank, signs.sureness, is_loose
        ) = 1
    ),

    -- Rows that match equally well must agree. A row without a target marks a wording as ambiguous.
    agreed as (
        select source, variable, given, min_by(matches, (origin, exact)) as mapping
        from matches
        group by all
        having count(distinct target_value) = 1 and count(target_value) = count(*)
    )

    select
        named.source,
        named.variable,
        named.given,
        {{ traced(
            'coalesce(mapping.target_value, named.given.text, named.given.code)',
            'coalesce(named.given.text, named.given.code)',
            "coalesce(mapping.rule, 'VALUE_UNMAPPED')",
            'mapping.origin',
            'mapping.rationale',
            "struct_update(named.given, system := named.system)",
        ) }} as answer
    from named
    left join agreed
        on agreed.source = named.source and agreed.variable = named.variable
        and agreed.given is not distinct from named.given
{%- endmacro %}


{% macro is_mapped(answer) -%} coalesce({{ answer }}.rule != 'VALUE_UNMAPPED', false) {%- endmacro %}

{% macro is_sponsors(answer) -%} coalesce({{ answer }}.rule = 'MAPPED_BY_SPONSOR', false) {%- endmacro %}


{# Whether text has letters that ASCII can only spell by their sound. #}
{% macro is_foreign(text) -%} regexp_matches({{ text }}, '[^\p{Latin}\p{Greek}\PLµ]') {%- endmacro %}


{# The answer for a variable that holds free text, which needs a mapping only if it is a bare code or not in Latin script. #}
{% macro verbatim(answer) -%}
    case
        when {{ is_mapped(answer) }} then {{ answer }}
        when {{ answer }}.given.text is null or {{ is_foreign(answer ~ '.given.text') }} then {{ answer }}
        else struct_update({{ answer }}, rule := null::varchar)
    end
{%- endmacro %}

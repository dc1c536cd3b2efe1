{% macro dotted(code) -%}
    left({{ code }}, 3) || coalesce('.' || nullif(substr({{ code }}, 4), ''), '')
{%- endmacro %}


{# The distinct topics of an entity, each with its system's short name, its code's key and its description. #}
{% macro described_topics(entity) -%}
    select
        topics.*, case when topic.text is not null then fault_of(topic.text, topic.code) end as text_fault,
        descriptions.description, descriptions.origin as description_origin
    from (
        select *, {{ code_key('system', 'topic.code') }} as code
        from (
            select source, topic, {{ system_name('written_system') }} as system
            from (select distinct source, topic, topic.system as written_system from ({{ statements_of(entity) }}))
        )
    ) as topics
    left join {{ ref('stg_descriptions') }} as descriptions using (system, code)
{%- endmacro %}


{# A topic's term: the sponsor's, the source's own words, or else its code's description, if those are missing or name nothing. #}
{% macro described_term(answer) -%}
    if(
        {{ is_mapped(answer) }} or (topic.text is not null and text_fault is null) or description is null,
        {{ verbatim(answer) }},
        struct_update(
            {{ answer }}, value := description, origin := description_origin,
            rule := if(text_fault is null, 'MAPPED_BY_TERMINOLOGY', 'TEXT_REPLACED')
        )
    )
{%- endmacro %}


{# A topic's ICD-10 code: the sponsor's or the GEMs', or else its own. `own` is SQL for that, if it has one. #}
{% macro harmonised(answer, own, systems) -%}
    case
        when {{ is_mapped(answer) }} then struct_update({{ answer }}, was := coalesce(topic.code, topic.text))
        when ({{ own }}) is not null then {{ traced(own, 'topic.code', "'ICD_CODE_WRITTEN'", given=answer ~ '.given') }}
        when system in {{ systems }} and code is not null then {{ traced('null', rule="'ICD_NOT_FOUND'", given=answer ~ '.given') }}
    end
{%- endmacro %}

{# The columns of the intermediary model, as an empty relation. Staging models join it by `union all by name`. #}

{% macro contract(texts, concepts, others) -%}
    select
        {%- for name in ['record_id', 'part', 'source', 'person_id', 'verdict'] + texts %}
        null::varchar as {{ name }},
        {%- endfor %}
        {%- for name in concepts %}
        null::{{ concept_type() }} as {{ name }},
        {%- endfor %}
        {%- for name, type in others.items() %}
        null::{{ type }} as {{ name }},
        {%- endfor %}
        null::{{ staged_type() }} as staged
    where false
{%- endmacro %}


{% macro person_contract() -%}
    {{ contract(
        ['as_of', 'birth_date', 'death_date', 'site'],
        ['birth_sex', 'sex', 'gender_identity', 'country'],
        {'link_ids': 'varchar[]', 'races': concept_type() ~ '[]', 'ethnicities': concept_type() ~ '[]', 'deceased': 'boolean', 'describes_only': 'boolean'},
    ) }}
{%- endmacro %}


{# What a fact says. Two facts of one record, id or group that agree in all of these are one. #}
{% macro fact_texts() %}
    {{ return([
        'encounter_id', 'start_date', 'end_date', 'recorded_date', 'certainty', 'dose', 'rate', 'as_needed',
        'quantity', 'days_supply', 'value', 'low', 'high', 'absent_reason', 'mentioned_as',
    ]) }}
{% endmacro %}

{% macro fact_concepts() %}
    {{ return(['topic', 'kind', 'dose_unit', 'form', 'route', 'frequency', 'unit', 'flag', 'specimen', 'position']) }}
{% endmacro %}

{% macro fact_contract() -%}
    {{ contract(['entity', 'fact_id', 'group_id', 'span'] + fact_texts(), fact_concepts(), {'details': 'map(varchar, varchar)', 'support_ids': 'varchar[]', 'other_codes': 'struct(system varchar, code varchar)[]'}) }}
{%- endmacro %}


{# The domains of tests. In a tie between built-in mappings, the first wins. #}
{% macro findings_domains() %}
    {{ return(['VS', 'QS', 'MB', 'FA', 'NV', 'RE', 'SS', 'LB']) }}
{% endmacro %}


{# The standing facts of one entity. #}
{% macro facts_of(entity) -%}
    select * from {{ ref('int_facts') }} where entity = '{{ entity }}' and verdict is null
{%- endmacro %}


{# Each of these has the staging models `persons`, `facts` and `verdicts`. #}
{% macro staged_formats() %}
    {{ return(['fhir', 'tables']) }}
{% endmacro %}


{# The `persons` or the `facts` of every format. #}
{% macro staged_rows(model) -%}
    {{ person_contract() if model == 'persons' else fact_contract() }}
    {%- for format in staged_formats() %}
    union all by name
    select * from {{ ref('stg_' ~ format ~ '__' ~ model) }}
    {%- endfor %}
{%- endmacro %}


{# What every event and intervention takes from its topic. `term` is the traced value that names it. #}
{% macro topic_columns(term) -%}
    {{ as_received('topic.code') }} as source_code,
    {{ traced(
        'if(topic.code is null, null, ' ~ term ~ '.given.system)',
        'if(topic.code is null, null, topic.system)',
        "if(topic.code is not null and topic.system != " ~ term ~ ".given.system, 'SYSTEM_NAMED', null)",
    ) }} as source_system
{%- endmacro %}

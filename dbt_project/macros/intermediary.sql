{#
The intermediary model that dbt_project.yml declares, as an empty relation. Staging models join it by
`union all by name`.
#}
{% macro contract(kinds, others) -%}
    {%- set types = {'concept': concept_type(), 'concepts': concept_type() ~ '[]', 'flag': 'boolean'} -%}
    select
        {%- for name in ['record_id', 'part', 'source', 'person_id', 'verdict'] %}
        null::varchar as {{ name }},
        {%- endfor %}
        {%- for name, kind in kinds.items() %}
        null::{{ types.get(kind, 'varchar') }} as {{ name }},
        {%- endfor %}
        {%- for name, type in others.items() %}
        null::{{ type }} as {{ name }},
        {%- endfor %}
        null::{{ staged_type() }} as staged
    where false
{%- endmacro %}


{% macro person_contract() -%}
    {{ contract(var('person_columns'), {'link_ids': 'varchar[]', 'describes_only': 'boolean'}) }}
{%- endmacro %}


{% macro fact_contract() -%}
    {{ contract(dict(var('fact_ids'), **dict(var('fact_placing'), **var('fact_statement'))), {
        'entity': 'varchar', 'span': 'varchar', 'mentioned_as': 'varchar', 'details': 'map(varchar, varchar)',
        'support_ids': 'varchar[]', 'other_codes': 'struct(system varchar, code varchar)[]',
    }) }}
{%- endmacro %}


{# What a fact states in words or numbers, and what it states as concepts. #}
{% macro fact_texts() %}
    {{ return(var('fact_statement') | reject('in', fact_concepts()) | list) }}
{% endmacro %}

{% macro fact_concepts() %}
    {{ return(var('fact_statement').items() | selectattr(1, 'eq', 'concept') | map('first') | list) }}
{% endmacro %}


{# The domains of tests. In a tie between built-in mappings, the first wins. #}
{% macro findings_domains() %}
    {{ return(['VS', 'QS', 'MB', 'FA', 'NV', 'RE', 'SS', 'MS', 'DD', 'EG', 'CV', 'FT', 'RP', 'IS', 'OE', 'RS', 'TU', 'TR', 'LB']) }}
{% endmacro %}


{# What a fact states, apart from whose it is and when. #}
{% macro statement_fields() %}
    {{ return(['source', 'entity'] + var('fact_statement') | list + ['details']) }}
{% endmacro %}

{# The same for equal statements. That no two others share it is one of the checks on the books. #}
{% macro statement_key() -%}
    hash({{ statement_fields() | join(', ') }}, has_number, details is null)
{%- endmacro %}

{% macro statement_hash(value) -%}
    md5(concat_ws(chr(31)
        {%- for name in statement_fields() %}
        {%- set field = value if name == 'value' else 'statements.' ~ name %}, '{{ loop.index }}' || if({{ field }} is null, null, to_json({{ field }}))
        {%- endfor %}
    ))
{%- endmacro %}


{# A date of a fact as its source wrote it. #}
{% macro as_written(date) -%} if({{ date }}_rule is null, {{ date }}_dtc, {{ date }}_was) {%- endmacro %}


{#
Some rows of int_facts, each with a `sort_key` that comes from its content alone. It settles ties, so that no order
depends on the files. It is costly, and is worked out only where a tie can arise.
#}
{% macro with_sort_key(facts) -%}
    select
        facts.*,
        md5_number(to_json([
            subject_name,
            if(facts.number is null, statements.statement_hash, {{ statement_hash('facts.number') }}),
            encounter_id, {{ as_written('start') }}, {{ as_written('end') }}, {{ as_written('recorded') }}, mentioned_as,
            coalesce(group_id, fact_id, content_key)
        ])) as sort_key
    from {{ facts }} as facts
    inner join {{ ref('int_distinct_statements') }} as statements using (statement_key)
    inner join (select subject_key, subject_name from {{ ref('int_subjects') }}) using (subject_key)
    inner join (select record_id, content_key from {{ source('raw', 'records') }}) using (record_id)
{%- endmacro %}


{# What the standing facts of one entity state. #}
{% macro statements_of(entity) -%}
    select * from {{ ref('int_statements') }} where entity = '{{ entity }}' and facts > 0
{%- endmacro %}


{# Each of these has the staging models `persons`, `facts` and `verdicts`. #}
{% macro staged_formats() %}
    {{ return(['fhir', 'tables']) }}
{% endmacro %}


{# The `persons` or the `facts` of every format, with the sponsor's corrections. #}
{% macro staged_rows(model) -%}
    select * from ({{ received_rows(model) }}) anti join {{ ref('stg_corrected_' ~ model) }} using (record_id, part)
    union all by name
    select * from {{ ref('stg_corrected_' ~ model) }}
{%- endmacro %}


{# The same as the sources state them. #}
{% macro received_rows(model) -%}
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


{# The source's code and system as qualifiers. The study may leave out those that another variable `holds`. #}
{% macro source_codes(holds) -%}
    {%- for name, column in {'srccd': 'source_code', 'srcsys': 'source_system'}.items() %}
    if(({{ holds }}) and not (select repeat_source_codes from {{ source('settings', 'study') }}), null, {{ column }}) as {{ name }}{{ ',' if loop.first }}
    {%- endfor %}
{%- endmacro %}


{# Whether the source's code is the very one that --ICD10 holds. #}
{% macro is_in_icd10() -%}
    source_system.value like 'ICD10%' and replace(icd10.value, '.', '') = upper(replace(source_code.value, '.', ''))
{%- endmacro %}

{# Where a fact holds the source's words, by the field's name in the log. #}
{% macro fact_wording_fields() %}
    {% set fields = {'text': 'topic.text', 'code': 'topic.code', 'system': 'topic.system'} %}
    {% for name in fact_texts() %}{% do fields.update({name: name}) %}{% endfor %}
    {% for name in fact_concepts()[1:] %}{% do fields.update({name: name ~ '.text', name ~ ' code': name ~ '.code', name ~ ' system': name ~ '.system'}) %}{% endfor %}
    {{ return(fields) }}
{% endmacro %}

{% macro fact_wordings() %}
    {{ return(fact_wording_fields().values() | list) }}
{% endmacro %}


{# These read `redactions`, the subject's row of int_redactions. #}
{% macro redacted(text) -%}
    if(redactions is null, {{ text }}, coalesce(redactions[{{ text }}], {{ text }}))
{%- endmacro %}

{% macro redacted_concept(given) -%}
    if(
        redactions is null or {{ given }} is null,
        {{ given }},
        {'system': {{ redacted(given ~ '.system') }}, 'code': {{ redacted(given ~ '.code') }}, 'text': {{ redacted(given ~ '.text') }} }
    )
{%- endmacro %}

{% macro redaction_log(fields) -%}
    list_filter([
        {%- for name, text in fields.items() %}
        {'field': '{{ name.split()[0] }}', 'was': {{ text }}, 'value': redactions[{{ text }}], 'rule': 'IDENTIFIER_REMOVED'},
        {%- endfor %}
    ], lambda change: change.value is not null)
{%- endmacro %}


{# A --DTC value moved by some days, at its own precision. A partial date moves as its middle does. #}
{% macro shifted(dtc, days='shift_days') -%}
    if(
        {{ days }} is null,
        {{ dtc }},
        left(({{ earliest(dtc) }} + (({{ latest(dtc) }} - {{ earliest(dtc) }}) // 2 + {{ days }})::integer)::varchar, length({{ dtc }}))
            || substr({{ dtc }}, 11)
    )
{%- endmacro %}

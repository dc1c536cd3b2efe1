{# A CodeableConcept by its first coding. #}
{% macro fhir_concept(codeable) -%}
    {{ concept(
        codeable ~ '.coding[1].system',
        codeable ~ '.coding[1].code',
        'coalesce(' ~ trimmed(codeable ~ '.text') ~ ', ' ~ codeable ~ '.coding[1].display)',
    ) }}
{%- endmacro %}

{% macro fhir_coding(coding) -%}
    {{ concept(coding ~ '.system', coding ~ '.code', coding ~ '.display') }}
{%- endmacro %}

{% macro fhir_worded(text) -%}
    if({{ text }} is null, null, {'coding': null::struct(system varchar, code varchar, display varchar)[], 'text': {{ text }} })
{%- endmacro %}


{% macro fhir_unit(quantity) -%}
    {{ concept(quantity ~ '.system', quantity ~ '.code', quantity ~ '.unit') }}
{%- endmacro %}

{% macro fhir_number(quantity) -%}
    (coalesce({{ quantity }}.comparator, '') || {{ quantity }}.value)
{%- endmacro %}

{% macro fhir_amount(quantity) -%}
    ({{ fhir_number(quantity) }} || coalesce(' ' || coalesce({{ quantity }}.unit, {{ quantity }}.code), ''))
{%- endmacro %}

{% macro fhir_range(range) -%}
    coalesce({{ range }}.low.value || '-' || {{ range }}.high.value, '>=' || {{ range }}.low.value, '<=' || {{ range }}.high.value)
{%- endmacro %}


{# The first of a list of extensions whose URL ends in one of some names. #}
{% macro fhir_extension(extensions, names) -%}
    list_filter({{ extensions }}, lambda extension: regexp_matches(extension.url, '(?i)(^|/)({{ names }})$'))[1]
{%- endmacro %}

{% macro fhir_answer(extension) -%}
    coalesce(
        {{ fhir_concept(extension ~ '.valueCodeableConcept') }},
        {{ fhir_coding(extension ~ '.valueCoding') }},
        {{ concept(code=extension ~ '.valueCode', text=extension ~ '.valueString') }}
    )
{%- endmacro %}

{# US Core gives categories, details and a text. The first of these that is present counts. #}
{% macro fhir_answers(extension) -%}
    coalesce(
        {%- for name in ['ombCategory', 'detailed', 'text'] %}
        nullif(list_transform(
            list_filter({{ extension }}.extension, lambda each: each.url = '{{ name }}'), lambda each: {{ fhir_answer('each') }}
        ), []),
        {%- endfor %}
        [{{ fhir_answer(extension) }}]
    )
{%- endmacro %}

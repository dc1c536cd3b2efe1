{# A CodeableConcept by its first coding. #}
{% macro fhir_concept(codeable) -%}
    {{ concept(
        codeable ~ '.coding[1].system',
        codeable ~ '.coding[1].code',
        'coalesce(' ~ trimmed(codeable ~ '.text') ~ ', ' ~ codeable ~ '.coding[1].display)',
    ) }}
{%- endmacro %}

{# A CodeableConcept by its first coding of a standard system, whose address matches a pattern, or else by its first. #}
{% macro fhir_standard_concept(codeable, system) -%}
    {% call let('standard', "list_filter(" ~ codeable ~ ".coding, lambda one: regexp_matches(one.system, '(?i)" ~ system ~ "'))[1]") -%}
        coalesce(
            if(standard.code is null, null, {{ concept('standard.system', 'standard.code', 'coalesce(' ~ trimmed(codeable ~ '.text') ~ ', standard.display)') }}),
            {{ fhir_concept(codeable) }}
        )
    {%- endcall %}
{%- endmacro %}

{% macro fhir_coding(coding) -%}
    {{ concept(coding ~ '.system', coding ~ '.code', coding ~ '.display') }}
{%- endmacro %}

{% macro fhir_words(codeable) -%}
    coalesce({{ trimmed(codeable ~ '.text') }}, {{ codeable }}.coding[1].display, {{ codeable }}.coding[1].code)
{%- endmacro %}

{# All the codes of a CodeableConcept, in lower case. #}
{% macro fhir_codes(codeable) -%}
    coalesce(list_transform({{ codeable }}.coding, lambda one: lower(trim(one.code))), [])
{%- endmacro %}

{# The first code of a system whose address matches a pattern. #}
{% macro fhir_code_in(codings, system) -%}
    list_filter({{ codings }}, lambda one: regexp_matches(one.system, '(?i){{ system }}'))[1].code
{%- endmacro %}

{% macro is_null_flavour(system) -%}
    coalesce(regexp_matches({{ system }}, '(?i)nullflavor$|data-absent-reason$|113883\.5\.1008$'), false)
{%- endmacro %}


{#
A procedure's `codeable`, and the log of its system. FHIR has one address for both of ICD-9-CM's lists, and some give
ICD-10-PCS that of the diagnoses.
#}
{% macro fhir_procedure(codeable) -%}
    struct_update({{ codeable }}, coding := list_transform({{ codeable }}.coding, lambda each: struct_update(each, system := case
        when each.system like '%/icd-9-cm' and regexp_full_match(trim(each.code), '\d\d\.?\d{0,2}') then 'ICD9PROC'
        when regexp_matches(each.system, '/icd-10(-cm)?$') and regexp_full_match(trim(each.code), '\d[0-9A-Z]{6}') then 'ICD10PCS'
        else each.system
    end))) as codeable,
    {{ present(staged('system', codeable ~ '.coding[1].system', '(codeable).coding[1].system', 'SYSTEM_NAMED')) }} as staged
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

{% macro fhir_span(range) -%}
    ({{ fhir_range(range) }} || coalesce(' ' || coalesce({{ range }}.low.unit, {{ range }}.low.code, {{ range }}.high.unit, {{ range }}.high.code), ''))
{%- endmacro %}

{% macro fhir_effective(r) -%}
    coalesce(
        {{ r }}.effectiveDateTime, {{ r }}.effectiveInstant, {{ r }}.effectivePeriod.start, list_min({{ r }}.effectiveTiming.event),
        {{ r }}.effectiveTiming.repeat.boundsPeriod.start
    )
{%- endmacro %}

{% macro fhir_age(element) -%}
    'age ' || coalesce({{ fhir_amount(element ~ 'Age') }}, {{ fhir_span(element ~ 'Range') }})
{%- endmacro %}


{# Those of a list of extensions that fhir_shapes knows by a name. #}
{% macro fhir_extensions(extensions, name) -%}
    list_filter({{ extensions }}, lambda extension: regexp_matches(extension.url, '(?i)(^|/)({{ fhir_shapes().extensions[name] }})$'))
{%- endmacro %}

{% macro fhir_extension(extensions, name) -%} {{ fhir_extensions(extensions, name) }}[1] {%- endmacro %}

{% macro fhir_extension_code(extensions, name) -%}
    {% call let('found', fhir_extension(extensions, name)) %}nullif(trim(coalesce(found.valueCoding.code, found.valueCode)), ''){% endcall %}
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


{# Whether a result is interpreted as susceptible, intermediate or resistant. #}
{% macro is_interpreted(result) -%}
    coalesce(
        {{ fhir_code_in(result ~ '.interpretation[1].coding', 'ObservationInterpretation|v2.0078') }} in ('S', 'I', 'R', 'SDD', 'NS')
            or lower({{ fhir_words(result ~ '.interpretation[1]') }}) in ('susceptible', 'resistant'),
        false
    )
{%- endmacro %}

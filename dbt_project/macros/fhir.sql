{# The shapes of FHIR's data types, as json_transform takes them. Every leaf is text. #}
{% macro fhir_types() %}
    {% set text = 'varchar' %}
    {% set coding = {'system': text, 'code': text, 'display': text} %}
    {% set codeable = {'coding': [coding], 'text': text} %}
    {% set quantity = {'value': text, 'comparator': text, 'unit': text, 'system': text, 'code': text} %}
    {% set identifier = {'system': text, 'value': text} %}
    {{ return({
        'text': text,
        'coding': coding,
        'codeable': codeable,
        'quantity': quantity,
        'identifier': identifier,
        'range': {'low': quantity, 'high': quantity},
        'ratio': {'numerator': quantity, 'denominator': quantity},
        'period': {'start': text, 'end': text},
        'reference': {'reference': text, 'type': text, 'display': text, 'identifier': identifier},
    }) }}
{% endmacro %}


{# What an Observation and each of its components may state. #}
{% macro fhir_result_shape() %}
    {% set t = fhir_types() %}
    {{ return({
        'code': t.codeable, 'valueQuantity': t.quantity, 'valueCodeableConcept': t.codeable, 'valueString': t.text,
        'valueInteger': t.text, 'valueBoolean': t.text, 'valueRange': t.range, 'valueRatio': t.ratio, 'valueTime': t.text,
        'valueDateTime': t.text, 'valuePeriod': t.period, 'dataAbsentReason': t.codeable, 'interpretation': [t.codeable],
        'referenceRange': [{'low': t.quantity, 'high': t.quantity, 'type': t.codeable, 'text': t.text}],
    }) }}
{% endmacro %}


{# What is read of each Observation by itself. #}
{% macro fhir_timing_shape() %}
    {% set t = fhir_types() %}
    {{ return({'effectiveDateTime': t.text, 'effectiveInstant': t.text, 'effectivePeriod': t.period, 'specimen': t.reference}) }}
{% endmacro %}


{# Some fields of a struct of JSON values as one JSON object, without those that are null. An empty key leads it. #}
{% macro json_subset(struct, names) -%}
    concat('{"":0', {% for name in names %}',"{{ name }}":' || {{ struct }}.{{ name }}, {% endfor %}'}')
{%- endmacro %}


{% macro fhir_kinds_read() %}
    {{ return([
        'Patient', 'Encounter', 'Condition', 'AllergyIntolerance', 'Observation', 'Specimen', 'Procedure', 'Immunization',
        'Medication', 'MedicationRequest', 'MedicationDispense', 'MedicationAdministration', 'MedicationStatement',
        'ExplanationOfBenefit', 'Coverage', 'DocumentReference',
    ]) }}
{% endmacro %}


{# Each path of a shape with the JSON type that it must have. The first item stands for a list. #}
{% macro fhir_paths(shape, path='$') %}
    {% set found = [] %}
    {% if shape is mapping %}
        {% do found.append((path, 'OBJECT')) %}
        {% for key, inner in shape.items() %}{% do found.extend(fhir_paths(inner, path ~ '.' ~ key)) %}{% endfor %}
    {% elif shape is string %}
        {% do found.append((path, 'TEXT')) %}
    {% else %}
        {% do found.append((path, 'ARRAY')) %}
        {% do found.extend(fhir_paths(shape[0], path ~ '[0]')) %}
    {% endif %}
    {{ return(found) }}
{% endmacro %}


{% macro has_wrong_type(paths) -%}
    list_bool_or(list_transform(
        json_type(resource, {{ paths | map('first') | list }}),
        lambda found, i: nullif(found, 'NULL') is not null
            and if(found in ('OBJECT', 'ARRAY'), found, 'TEXT') != {{ paths | map('last') | list }}[i]
    ))
{%- endmacro %}


{#
json_transform reads an element of the wrong shape as absent, so such a `resource` is quarantined rather than half
read. A large element is examined only in a resource that names it.
#}
{% macro malformed(shape) -%}
    {%- set usual = [] -%}
    case
        {%- for key, inner in shape.items() %}
        {%- set paths = fhir_paths(inner, '$.' ~ key) %}
        {%- if paths | length > 12 %}
        when if(contains(resource, '"{{ key }}"'), {{ has_wrong_type(paths) }}, false) then 'RECORD_MALFORMED'
        {%- else %}{% do usual.extend(paths) %}{% endif %}
        {%- endfor %}
        when {{ has_wrong_type([('$', 'OBJECT')] + usual) }} then 'RECORD_MALFORMED'
    end
{%- endmacro %}


{# The resources of some kinds, with the elements of `shape` as the struct `r`. #}
{% macro fhir_resources(kinds, shape) -%}
    select
        resources.* exclude (resource, verdict, referring, referrer),
        json_transform(resource, '{{ tojson(shape) }}') as r,
        coalesce(verdict, {{ malformed(shape) }}) as verdict,
        links.* exclude (record_id, part)
    from {{ ref('stg_fhir__resources') }} as resources
    left join {{ ref('stg_fhir__links') }} as links on links.record_id = referrer and links.part = resources.part
    where kind in {{ kinds }}
{%- endmacro %}


{# The columns that every fact takes from its resource. #}
{% macro fhir_fact(entity, part='part') -%}
    record_id, {{ part }} as part, source, '{{ entity }}' as entity, kind || '/' || identity as fact_id, person_id
{%- endmacro %}

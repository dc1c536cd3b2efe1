-- One row per distinct `result` that Observations state, and per component of it.
{% set shapes = fhir_shapes() %}
{% set result, shape = shapes.result, shapes.stated %}
{% set interpretations, susceptibilities = 'ObservationInterpretation|v2.0078', ('S', 'I', 'R', 'SDD', 'NS') %}
with stated as (
    select resource as result, json_transform(resource, '{{ tojson(shape) }}') as r, {{ malformed(shape) }} as fault
    from (select distinct result as resource from {{ ref('stg_fhir__heads') }} where result is not null)
),

results as (
    select *, unnest(everything) as it, generate_subscripts(everything, 1) - 2 as component
    from (
        select *, [struct_pack({% for name in result %}{{ name }} := r.{{ name }}{{ ', ' if not loop.last }}{% endfor %})]
            || coalesce(r.component, []) as everything
        from stated
    )
),

-- A null flavour in the place of a value is a reason for having none, unless words of its own stand beside it.
excused as (
    select
        *,
        it.valueCodeableConcept as answer,
        list_bool_and(list_transform((answer).coding, lambda each: {{ is_null_flavour('each.system') }}))
            and lower(coalesce((answer).text, 'unknown')) in ('unknown', lower(coalesce((answer).coding[1].display, '')), lower((answer).coding[1].code))
            as is_null_flavoured,
        list_contains({{ fhir_codes('it.dataAbsentReason') }}, 'as-text') as is_text,
        if(is_text and lower(it.dataAbsentReason.text) not similar to 'as.text', {{ trimmed('it.dataAbsentReason.text') }}, null) as as_text,
        regexp_extract(as_text, '^([<>]?=?-?\d+(?:\.\d+)?) +(%|\S*[a-zA-Z]\S*/\S+|/\S+)$', ['number', 'unit']) as text_parts
    from results
),

valued as (
    select
        *,
        coalesce(
            {{ fhir_number('it.valueQuantity') }}, {{ trimmed('it.valueString') }}, it.valueInteger, it.valueBoolean,
            if(is_null_flavoured, null, {{ fhir_words('it.valueCodeableConcept') }}),
            {{ fhir_range('it.valueRange') }},
            {{ fhir_amount('it.valueRatio.numerator') }} || ':' || {{ fhir_amount('it.valueRatio.denominator') }},
            it.valueDateTime, it.valueTime, nullif(concat_ws('/', it.valuePeriod.start, it.valuePeriod.end), '')
        ) as own_value,
        case
            when len(list_filter(it.code.coding, lambda each: each.system ilike '%antibiotic%' or each.display ilike '%[susceptibility]%')) > 0
                or it.code.text ilike '%[susceptibility]%' or {{ fhir_code_in('(answer).coding', interpretations) }} in {{ susceptibilities }}
                or {{ is_interpreted('it') }} then 'susceptibility'
            when component < 0 and own_value is not null and list_bool_or(list_transform(r.component, lambda inner_result: {{ is_interpreted('inner_result') }}))
                then 'isolate'
            -- Some systems name an isolate in the code. With a value of its own, that would be a test for the organism.
            when len(list_filter(it.code.coding, lambda each: each.system ilike '%organism%' or each.display like '%(organism)')) > 0
                and it.dataAbsentReason is null and not coalesce(is_null_flavoured, false) and coalesce(own_value ilike 'no susceptibilit%', true)
                and {{ fhir_words('it.code') }} not ilike 'cancel%' then 'organism'
        end as culture_role,
        if(culture_role = 'susceptibility', {% call let('found', fhir_extension('r.extension', 'dilution') ~ '.valueQuantity') %}{{ fhir_number('found') }}{% endcall %}, null)
            as dilution,
        case
            when culture_role = 'organism' then {{ fhir_words('it.code') }}
            when own_value not ilike 'no susceptibilit%' or own_value is null then coalesce(dilution, own_value, nullif((text_parts).number, ''), as_text)
        end as value,
        coalesce(
            {%- for each in ['valueQuantity', 'valueRange.low', 'valueRange.high'] %}
            if(it.{{ each }} is null, null, {'system': it.{{ each }}.system, 'code': it.{{ each }}.code, 'unit': it.{{ each }}.unit}),
            {%- endfor %}
            {'system': null, 'code': null, 'unit': if(own_value is null, nullif((text_parts).unit, ''), null)}
        ) as measure,
        -- Several normal ranges, as by sex or age, leave it open which one applies.
        list_filter(it.referenceRange, lambda each: coalesce(each.type.coding[1].code, each.type.text, 'normal') ilike 'normal%')
            as normal_ranges,
        if(len(normal_ranges) = 1, normal_ranges[1], null) as normal,
        {{ range_in_words('(normal).text', 'coalesce((measure).unit, (measure).code)') }} as worded,
        flatten(list_transform(r.category, lambda each: coalesce(each.coding, []))) as categories
    from excused
),

ranged as (
    select
        *,
        {%- for limit in ['low', 'high'] %}
        case
            when normal.{{ limit }}.value is null then worded.{{ limit }}
            when coalesce(normal.{{ limit }}.code = measure.code, lower(normal.{{ limit }}.unit) = lower(measure.unit), true)
                then normal.{{ limit }}.value
        end as {{ limit }},
        {%- endfor %}
        coalesce(
            list_filter(categories, lambda each: lower(each.code) in ('mb', 'microbiology'))[1],
            list_filter(categories, lambda each: lower(each.code) in ('laboratory', 'vital-signs'))[1], categories[1]
        ) as category
    from valued
    -- A panel that holds its results in components has no result of its own to miss.
    where value is not null or component >= 0 or len(everything) = 1
)

select
    result, md5_number(result) as result_key, value, low, high,
    coalesce(fault, if(is_text and value is null, 'RESULT_IN_NARRATIVE', null)) as fault,
    if(component >= 0, 'component[' || component || ']', '') as component,
    it.code as codeable,
    culture_role,
    coalesce({{ concept(text="if(culture_role in ('organism', 'isolate'), 'microbiology', culture_role)") }}, {{ fhir_coding('category') }}, {{ concept(text='r.category[1].text') }}) as category,
    {{ fhir_unit('measure') }} as unit,
    list_filter(it.valueCodeableConcept.coding, lambda each: each.system like '%snomed.info/sct%')[1].code as snomed,
    if(dilution is null, {{ fhir_concept('it.interpretation[1]') }}, {{ fhir_concept('it.valueCodeableConcept') }}) as flag,
    {% call let('posture', fhir_extension('r.extension', 'posture') ~ '.valueCodeableConcept') %}{{ fhir_concept('posture') }}{% endcall %} as position,
    if(value is null, coalesce(
        {{ fhir_words('it.dataAbsentReason') }},
        if(is_null_flavoured, {{ fhir_words('it.valueCodeableConcept') }}, null),
        {{ fhir_extension_code('list_concat(it.valueQuantity.extension, it.valueCodeableConcept.extension, it._valueString.extension)', 'absent') }}
    ), null) as absent_reason,
    {{ present(
        staged('low', "if(low is null, normal.low.value || ' ' || coalesce(normal.low.unit, normal.low.code), null)", 'null', 'RANGE_IN_OTHER_UNIT'),
        staged('high', "if(high is null, normal.high.value || ' ' || coalesce(normal.high.unit, normal.high.code), null)", 'null', 'RANGE_IN_OTHER_UNIT'),
        staged('value', 'own_value', 'value', 'VALUE_FROM_ELSEWHERE'),
        staged('value', 'if(is_null_flavoured and value is null, it.valueCodeableConcept.coding[1].code, null)', 'null', 'VALUE_NOT_GIVEN'),
    ) }} as changes
from ranged

-- One row per result: an Observation's own value, and each of its components.
{% set t = fhir_types() %}
{% set result = fhir_result_shape() %}
{% set shape = dict(result, component=[result], category=[t.codeable]) %}
{% set specimen = {'type': t.codeable, 'collection': {'collectedDateTime': t.text, 'collectedPeriod': t.period}} %}
with stated as (
    select resource as result, json_transform(resource, '{{ tojson(shape) }}') as r, {{ malformed(shape) }} as fault
    from (select distinct result as resource from {{ ref('stg_fhir__heads') }} where result is not null)
),

specimens as (
    select
        record_id, part,
        {{ fhir_concept('r.type') }} as type,
        coalesce(r.collection.collectedDateTime, r.collection.collectedPeriod.start) as collected
    from ({{ fhir_resources(['Specimen'], specimen) }})
    where verdict is null
),

results as (
    select *, unnest(everything) as it, generate_subscripts(everything, 1) - 2 as component
    from (
        select *, [struct_pack({% for name in result %}{{ name }} := r.{{ name }}{{ ', ' if not loop.last }}{% endfor %})]
            || coalesce(r.component, []) as everything
        from stated
    )
),

valued as (
    select
        *,
        coalesce(
            {{ fhir_number('it.valueQuantity') }}, {{ trimmed('it.valueString') }}, it.valueInteger, it.valueBoolean,
            it.valueCodeableConcept.text, it.valueCodeableConcept.coding[1].display, it.valueCodeableConcept.coding[1].code,
            {{ fhir_range('it.valueRange') }},
            {{ fhir_amount('it.valueRatio.numerator') }} || ':' || {{ fhir_amount('it.valueRatio.denominator') }},
            it.valueDateTime, it.valueTime, nullif(concat_ws('/', it.valuePeriod.start, it.valuePeriod.end), '')
        ) as value,
        coalesce(it.valueQuantity, it.valueRange.low, it.valueRange.high) as measure,
        -- Several normal ranges, as by sex or age, leave it open which one applies.
        list_filter(it.referenceRange, lambda each: coalesce(each.type.coding[1].code, each.type.text, 'normal') ilike 'normal%')
            as normal_ranges,
        if(len(normal_ranges) = 1, normal_ranges[1], null) as normal,
        regexp_extract((normal).text, '^\s*(\d+(?:\.\d+)?)\s*[-~]\s*(\d+(?:\.\d+)?)\s*$', ['low', 'high']) as worded,
        flatten(list_transform(r.category, lambda each: coalesce(each.coding, []))) as categories
    from results
),

ranged as (
    select
        *,
        {%- for limit in ['low', 'high'] %}
        case
            when normal.{{ limit }}.value is null then nullif(worded.{{ limit }}, '')
            when coalesce(normal.{{ limit }}.code = measure.code, lower(normal.{{ limit }}.unit) = lower(measure.unit), true)
                then normal.{{ limit }}.value
        end as {{ limit }},
        {%- endfor %}
        coalesce(
            list_filter(categories, lambda each: lower(each.code) in ('laboratory', 'vital-signs'))[1], categories[1]
        ) as category
    from valued
    -- A panel that holds its results in components has no result of its own to miss.
    where value is not null or component >= 0 or len(everything) = 1
),

read as (
    select
        result, fault, value, low, high,
        if(component >= 0, 'component[' || component || ']', '') as component,
        it.code as codeable,
        coalesce({{ fhir_coding('category') }}, {{ concept(text='r.category[1].text') }}) as category,
        {{ fhir_unit('measure') }} as unit,
        list_filter(it.valueCodeableConcept.coding, lambda each: each.system like '%snomed.info/sct%')[1].code as snomed,
        {{ fhir_concept('it.interpretation[1]') }} as flag,
        if(value is null, coalesce(it.dataAbsentReason.text, it.dataAbsentReason.coding[1].display, it.dataAbsentReason.coding[1].code), null)
            as absent_reason,
        {{ present(
            staged('low', 'if(low is null, ' ~ fhir_amount('normal.low') ~ ', null)', 'null', 'RANGE_IN_OTHER_UNIT'),
            staged('high', 'if(high is null, ' ~ fhir_amount('normal.high') ~ ', null)', 'null', 'RANGE_IN_OTHER_UNIT'),
        ) }} as dropped_limits
    from ranged
),

observations as (
    select *, coalesce(r.effectiveDateTime, r.effectiveInstant, r.effectivePeriod.start) as effective
    from ({{ fhir_resources(['Observation'], fhir_timing_shape()) }})
)

select
    observations.record_id, observations.part || component as part,
    source, 'observation' as entity, kind || '/' || identity as fact_id, person_id, coalesce(verdict, fault) as verdict, encounter_id,
    codeable, read.category as kind, value, low, high, unit, flag, absent_reason,
    if(snomed is null, null, map {'snomed': snomed}) as details,
    coalesce(effective, specimens.collected) as start_date,
    r.effectivePeriod.end as end_date,
    coalesce(specimens.type, {{ concept(text='r.specimen.display') }}) as specimen,
    if(specimens.record_id is null, null, [specimens.record_id]) as support_ids,
    if(specimens.record_id is null, dropped_limits, dropped_limits || {{ present(
        staged('start_date', 'effective', 'coalesce(effective, specimens.collected)', 'TAKEN_FROM_SPECIMEN'),
        staged('specimen', 'null', 'coalesce(specimens.type.text, specimens.type.code)', 'TAKEN_FROM_SPECIMEN'),
    ) }}) as staged
from observations
inner join read using (result)
left join specimens on specimens.record_id = specimen_resource.record_id and specimens.part = specimen_resource.part

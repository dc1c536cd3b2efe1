-- One row per encounter, diagnosis, procedure and drug on an ExplanationOfBenefit, and per period of Coverage.
{% set t = fhir_types() %}
{% set shape = {
    'identifier': [t.identifier], 'status': t.text, 'use': t.text, 'type': t.codeable, 'subType': t.codeable,
    'claim': t.reference, 'billablePeriod': t.period,
    'related': [{'claim': t.reference, 'relationship': t.codeable, 'reference': t.identifier}],
    'supportingInfo': [{'category': t.codeable, 'timingPeriod': t.period, 'valueQuantity': t.quantity}],
    'diagnosis': [{'diagnosisCodeableConcept': t.codeable, 'type': [t.codeable]}],
    'procedure': [{'procedureCodeableConcept': t.codeable, 'date': t.text}],
    'item': [{'productOrService': t.codeable, 'servicedDate': t.text, 'servicedPeriod': t.period, 'quantity': t.quantity}],
} %}
with explanations as materialized ({{ fhir_resources(['ExplanationOfBenefit'], shape) }}),

coverages as ({{ fhir_resources(['Coverage'], {'period': t.period}) }}),

-- An adjustment or a reversal names the claim that it replaces, by reference or by number.
replaced as (
    select source, person_id, identity as replacement, unnest([
        regexp_extract(related.claim.reference, '[^/:]+$'), related.claim.identifier.value, related.reference.value
    ]) as name
    from (select *, unnest(r.related) as related from explanations)
    where coalesce(related.relationship.coding[1].code, 'prior') in ('prior', 'replaces')
        and (verdict is null or r.status = 'cancelled')
),

superseded as (
    select record_id, part
    from (
        select *, unnest(list_concat(
            [id, regexp_extract(r.claim.reference, '[^/:]+$'), r.claim.identifier.value],
            list_transform(r.identifier, lambda each: each.value)
        )) as name
        from explanations
    )
    inner join replaced using (source, person_id, name)
    -- An adjustment may keep its claim's number, and does not replace itself or a later adjustment of that number.
    where replacement != identity and (name = id or not list_contains(list_transform(coalesce(r.related, []), lambda each: each.reference.value), name))
    union
    select record_id, part
    from explanations
    where list_contains(list_transform(r.related, lambda each: each.relationship.coding[1].code), 'replacedby')
),

charts as (
    select distinct source
    from {{ ref('stg_fhir__resources') }}
    semi join (from {{ source('settings', 'sources') }} where kind != 'claims') using (source)
    where kind = 'Encounter'
),

claims as materialized (
    select
        explanations.* replace (case
            when verdict is not null then verdict
            when superseded.record_id is not null then 'CLAIM_REPLACED'
            when r.use != 'claim' then 'STATUS_NOT_YET'
            when encounter_id is not null or charts.source is not null then 'CLAIM_REPEATS_CHART'
        end as verdict, 'claim ' || identity as encounter_id),
        list_contains(list_transform(r.type.coding, lambda each: lower(each.code)), 'pharmacy') as is_pharmacy,
        coalesce(
            list_filter(r.supportingInfo, lambda each: each.category.coding[1].code = 'admissionperiod')[1].timingPeriod,
            r.billablePeriod
        ) as period,
        list_filter(r.supportingInfo, lambda each: each.category.coding[1].code = 'dayssupply')[1].valueQuantity.value as supply
    from explanations
    left join superseded using (record_id, part)
    left join charts using (source)
),

{% for name, element in {'diagnoses': 'diagnosis', 'procedures': 'procedure', 'items': 'item'}.items() %}
{{ name }} as (
    select * replace (part || '{{ element }}[' || (generate_subscripts(r.{{ element }}, 1) - 1) || ']' as part), unnest(r.{{ element }}) as it
    from claims
    where verdict is null
),
{% endfor %}

services as (
    select
        *,
        coalesce(is_pharmacy, false) or coalesce(it.productOrService.coding[1].system like '%/ndc', false) as is_drug
    from items
    where coalesce(it.productOrService.coding[1].system not like '%data-absent-reason', true)
)

-- A pharmacy claim is no encounter, unless nothing else is left to carry its fate.
select
    {{ fhir_fact('encounter') }}, verdict, encounter_id, period.start as start_date, period.end as end_date,
    {{ fhir_concept("if(regexp_full_match(r.subType.coding[1].code, '(in|out)patient'), r.subType, r.type)") }} as kind
from claims
where verdict is not null or is_pharmacy is not true or (record_id not in (select record_id from services))

union all by name

-- A claim dates a diagnosis by the service, which is not its onset.
select
    {{ fhir_fact('condition') }}, encounter_id, it.diagnosisCodeableConcept as codeable, period.start as recorded_date
from diagnoses
where it.diagnosisCodeableConcept is not null

union all by name

select {{ fhir_fact('procedure') }}, encounter_id, it.procedureCodeableConcept as codeable, it.date as start_date
from procedures
where it.procedureCodeableConcept is not null

union all by name

select
    {{ fhir_fact('procedure') }}, encounter_id, it.productOrService as codeable,
    coalesce(it.servicedDate, it.servicedPeriod.start) as start_date, it.servicedPeriod.end as end_date
from services
where not is_drug

union all by name

select
    {{ fhir_fact('medication') }}, encounter_id, it.productOrService as codeable,
    {{ concept(text="'dispensed'") }} as kind,
    coalesce(it.servicedDate, it.servicedPeriod.start) as start_date,
    if(start_date is null, period.start, null) as recorded_date,
    {{ fhir_amount('it.quantity') }} as quantity,
    supply as days_supply
from services
where is_drug

union all by name

select {{ fhir_fact('coverage') }}, verdict, r.period.start as start_date, r.period.end as end_date
from coverages

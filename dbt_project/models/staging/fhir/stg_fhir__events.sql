-- One row per Encounter, Condition, AllergyIntolerance and Procedure.
{% set t = fhir_types() %}
{% set problem = {
    'code': t.codeable, 'verificationStatus': t.codeable, 'recordedDate': t.text,
    'onsetDateTime': t.text, 'onsetPeriod': t.period, 'onsetString': t.text, 'onsetAge': t.quantity,
    'abatementDateTime': t.text, 'abatementPeriod': t.period, 'abatementString': t.text, 'abatementAge': t.quantity,
    'reaction': [{'substance': t.codeable}],
} %}
{% set procedure = {
    'code': t.codeable, 'performedDateTime': t.text, 'performedPeriod': t.period, 'performedString': t.text,
    'performedAge': t.quantity,
} %}
with encounters as ({{ fhir_resources(['Encounter'], {'class': t.coding, 'type': [t.codeable], 'period': t.period}) }}),

problems as ({{ fhir_resources(['Condition', 'AllergyIntolerance'], problem) }}),

procedures as ({{ fhir_resources(['Procedure'], procedure) }})

select
    {{ fhir_fact('encounter') }}, verdict,
    identity as encounter_id,
    r.type[1] as codeable,
    {{ fhir_coding('r.class') }} as kind,
    r.period.start as start_date,
    r.period.end as end_date
from encounters

union all by name

-- An age or a phrase in place of a date is passed on, so that the log shows why the date is empty.
select
    {{ fhir_fact('condition') }}, verdict, encounter_id,
    coalesce(r.code, r.reaction[1].substance) as codeable,
    {{ concept(text='problems.kind') }} as kind,
    coalesce(r.onsetDateTime, r.onsetPeriod.start, r.onsetString, 'age ' || {{ fhir_amount('r.onsetAge') }}) as start_date,
    coalesce(r.abatementDateTime, r.abatementPeriod.end, r.abatementString, 'age ' || {{ fhir_amount('r.abatementAge') }})
        as end_date,
    r.recordedDate as recorded_date,
    nullif(r.verificationStatus.coding[1].code, 'confirmed') as certainty
from problems

union all by name

select
    {{ fhir_fact('procedure') }}, verdict, encounter_id,
    r.code as codeable,
    coalesce(r.performedDateTime, r.performedPeriod.start, r.performedString, 'age ' || {{ fhir_amount('r.performedAge') }})
        as start_date,
    r.performedPeriod.end as end_date
from procedures

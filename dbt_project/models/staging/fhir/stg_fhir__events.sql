-- One row per Encounter, Condition, AllergyIntolerance and Procedure.
{% set certainties = ['refuted', 'differential', 'provisional', 'unconfirmed', 'confirmed'] %}
{% set states = ['resolved', 'remission', 'inactive', 'recurrence', 'relapse', 'active'] %}
with encounters as materialized ({{ fhir_resources(['Encounter']) }}),

problems as ({{ fhir_resources(['Condition', 'AllergyIntolerance']) }}),

procedures as ({{ fhir_resources(['Procedure']) }}),

-- An Encounter may list its Conditions, each with a role and a rank.
listed as (
    select
        target.resource.record_id, target.resource.part, person_id, identity as encounter_id,
        r.diagnosis[number] as it,
        {{ fhir_codes('(it).use') }} as roles,
        case
            when list_has_any(roles, ['ad', 'admitting', '52870002']) then 'admitting'
            when list_has_any(roles, ['principal', 'primary', '8319008']) then 'principal'
            when list_has_any(roles, ['cm', 'secondary', '85097005']) or try_cast((it).rank as integer) > 1 then 'secondary'
            when (it).rank = '1' and not list_has_any(roles, ['cc', 'pre-op']) then 'principal'
        end as position
    from encounters
    inner join {{ ref('stg_fhir__references') }} using (record_id, part)
    where slot = 'diagnosis' and target is not null and verdict is null
),

-- A Condition that names no encounter belongs to the only one that lists it.
placed as (
    select
        problems.record_id, problems.part, min(listed.encounter_id) as listed_by,
        min_by(position, list_position(['principal', 'secondary', 'admitting'], position)) as position
    from problems
    inner join listed using (record_id, part, person_id)
    where coalesce(problems.encounter_id = listed.encounter_id, true)
    group by all
    having count(distinct listed.encounter_id) = 1
)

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
    {{ fhir_fact('condition') }}, verdict, coalesce(encounter_id, listed_by) as encounter_id,
    coalesce(r.code, r.reaction[1].substance) as codeable,
    {{ concept(text='problems.kind') }} as kind,
    {{ concept(text='placed.position') }} as position,
    coalesce(r.onsetDateTime, r.onsetPeriod.start, r.onsetString, {{ fhir_age('r.onset') }}) as start_date,
    coalesce(r.abatementDateTime, r.abatementPeriod.end, r.abatementString, {{ fhir_age('r.abatement') }}) as end_date,
    coalesce(r.recordedDate, {{ fhir_extension('r.extension', 'asserted') }}.valueDateTime) as recorded_date,
    nullif(coalesce(
        list_filter({{ certainties }}, lambda each: list_contains({{ fhir_codes('r.verificationStatus') }}, each))[1],
        lower({{ trimmed('r.verificationStatus.text') }}), r.verificationStatus.coding[1].code
    ), 'confirmed') as certainty,
    {{ details_of({'clinical_status': 'state'}) }} as details
from (
    select *, coalesce(
        list_filter({{ states }}, lambda each: list_contains({{ fhir_codes('r.clinicalStatus') }}, each))[1],
        lower({{ trimmed('r.clinicalStatus.text') }}), r.clinicalStatus.coding[1].code
    ) as state
    from problems
) as problems
left join placed using (record_id, part)

union all by name

select
    {{ fhir_fact('procedure') }}, verdict, encounter_id,
    {{ fhir_procedure('r.code') }},
    coalesce(r.performedDateTime, r.performedPeriod.start, r.performedString, {{ fhir_age('r.performed') }}) as start_date,
    r.performedPeriod.end as end_date
from procedures

-- One row per Patient resource.
{% set t = fhir_types() %}
{% set value = {'url': t.text, 'valueCode': t.text, 'valueString': t.text, 'valueCoding': t.coding, 'valueCodeableConcept': t.codeable} %}
{% set shape = {
    'identifier': [t.identifier], 'gender': t.text, 'birthDate': t.text, 'deceasedBoolean': t.text, 'deceasedDateTime': t.text,
    'address': [{'use': t.text, 'country': t.text, 'period': t.period}],
    'extension': [dict(value, extension=[value])],
} %}
with patients as ({{ fhir_resources(['Patient'], shape) }}),

extended as (
    select
        *,
        {{ fhir_extension('r.extension', 'us-core-race') }} as race,
        {{ fhir_extension('r.extension', 'us-core-ethnicity') }} as ethnicity,
        {{ fhir_extension('r.extension', 'us-core-birthsex') }} as at_birth,
        {{ fhir_extension('r.extension', '(us-core|patient|individual)-genderIdentity') }} as gender,
        {{ fhir_extension('(gender).extension', 'value') }} as gender_value,
        list_filter(
            r.address, lambda each: each.country is not null and each.use is distinct from 'old' and each.period.end is null
        )[1] as address
    from patients
)

select
    record_id, part, source, verdict,
    coalesce(person_id, identity) as person_id,
    -- A contained Patient belongs to one resource, and is nobody outside it.
    part != '' as describes_only,
    if(person_id is null, coalesce(updated, ''), null) as as_of,
    {{ trimmed('r.birthDate') }} as birth_date,
    {{ trimmed('r.deceasedDateTime') }} as death_date,
    lower(r.deceasedBoolean) = 'true' as deceased,
    {{ fhir_answer('at_birth') }} as birth_sex,
    {{ concept(text='r.gender') }} as sex,
    coalesce({{ fhir_answer('gender') }}, {{ fhir_answer('gender_value') }}) as gender_identity,
    {{ fhir_answers('race') }} as races,
    {{ fhir_answers('ethnicity') }} as ethnicities,
    {{ concept(text='address.country') }} as country,
    list_transform(list_filter(r.identifier, lambda each: trim(each.system) = link_on), lambda each: {{ trimmed('each.value') }}) as link_ids,
    if(part = '' and suffix is not null, [{{ staged('person_id', "replace(identity, '-' || suffix, '')", 'identity', 'ID_SHARED') }}], null) as staged
from extended
left join (select record_id, suffix from {{ source('raw', 'shared_ids') }}) using (record_id)
inner join (select source, link_on from {{ source('settings', 'sources') }}) using (source)

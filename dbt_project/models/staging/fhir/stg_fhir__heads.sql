-- One row per resource, contained ones included, with the elements that decide its identity and its standing.
-- An Observation is cut in three: the `result` that it states and its `referring` elements, which many share and which are
-- read once for all of them, and the rest that is read, as its `resource`.
{% set read = fhir_kinds_read() %}
{% set shapes = fhir_shapes() %}
{% set result = shapes.stated | list %}
{% set referring = ['subject', 'patient', 'encounter', 'context', 'specimen', 'focus', 'hasMember', 'derivedFrom'] %}
{% set timing = shapes.timing | list %}
{% set report = shapes.bodies.DiagnosticReport | list + ['subject', 'result'] %}
{% set shape = fhir_shape_of('heads') %}
{% for name in result + referring + timing + report %}{% do shape.update({name: 'json'}) %}{% endfor %}
with records as not materialized (
    select
        *,
        -- JSON extraction reads 5.10 as 5.1, so numbers are quoted first.
        regexp_replace(body, '("value"\s*:\s*)(-?[0-9][0-9.eE+-]*)', '\1"\2"', 'g')::json as document
    from {{ source('raw', 'records') }}
    where format = 'fhir' and fault is null
),

outer_resources as not materialized (
    select
        record_id, source, container, content_key, kind, contains(body, '"contained"') as has_contained,
        case when kind in {{ read }} or has_contained then
            if(container is null, document, document -> 'resource')
        end as resource,
        case when container is not null then json_transform(document, '{{ tojson(shapes.entry) }}') end as entry
    from records
),

inner_resources as (
    select * replace (resource ->> 'resourceType' as kind), '#' || coalesce(resource ->> 'id', number::varchar) as part
    from (
        select * exclude (resource), unnest(contained) as resource, generate_subscripts(contained, 1) as number
        from (select *, json_extract(resource, '$.contained[*]') as contained from outer_resources where has_contained)
    )
    qualify row_number() over (partition by record_id, part order by number) = 1
),

parsed as (
    select
        *, json_transform(resource, '{{ tojson(shape) }}') as head, kind = 'Observation' as is_cut,
        -- The elements that are a modifier extension or hold one, however deep.
        case when contains(resource, '"modifierExtension"') then list_transform(
            list_filter(
                map_entries(try_cast(resource as map(varchar, json))),
                lambda each: regexp_matches('"' || each.key || '":' || each.value, '"modifierExtension"\s*:\s*\[?\s*\{')
            ),
            lambda each: each.key
        ) end as modified
    from (
        select *, '' as part from outer_resources
        union all by name
        -- The Coverage within a claim only names its payer.
        select * from inner_resources where kind in {{ read }} and kind != 'Coverage'
    )
)

select
    record_id, part, source, container, content_key, kind,
    case
        when is_cut then {{ json_subset('head', timing) }}::json
        when kind = 'DiagnosticReport' then {{ json_subset('head', report) }}::json
        else resource
    end as resource,
    if(is_cut, {{ json_subset('head', result) }}, null) as result,
    if(is_cut, {{ json_subset('head', referring) }}, null) as referring,
    if(part = '' and upper(entry.request.method) = 'DELETE', {'url': entry.request.url, 'at': entry.response.lastModified}, null) as deletion,
    regexp_replace(entry.fullUrl, '/_history/[^/]*$', '') as full_url,
    regexp_extract(full_url, '^(https?://.*/)[A-Z]\w+/[^/]+$', 1) as base,
    head.id is not null as has_own_id,
    coalesce({{ trimmed('head.id') }}, regexp_extract(nullif(full_url, ''), '[^:/]*$')) as id,
    try_cast(head.meta.versionId as bigint) as version,
    try_cast(head.meta.lastUpdated as timestamptz) as updated,
    -- A modifier within an element that is not read changes nothing that is, and one within a dosage voids only that.
    head.implicitRules is not null or case
        when modified is null then false
        {%- for kind in read %}
        when kind = '{{ kind }}'
            then list_has_any(modified, {{ ['modifierExtension'] + fhir_elements(kind) | reject('in', ['dosage', 'dosageInstruction']) | list }})
        {%- endfor %}
    end as is_modified,
    list_has_any(modified, ['dosage', 'dosageInstruction']) as is_dosage_modified,
    head.status,
    list_filter(list_concat(
        ['docStatus=' || head.docStatus, 'intent=' || head.intent, 'doNotPerform=' || head.doNotPerform, 'dosage.method=' || head.dosage.method.text],
        list_transform(head.verificationStatus.coding, lambda each: 'verificationStatus=' || each.code),
        list_transform(head.dosage.method.coding, lambda each: 'dosage.method=' || each.code),
        list_transform(case
            when kind in ('Condition', 'AllergyIntolerance', 'Procedure') then head.code ->> '$.coding[*].code'
            when kind like 'Medication_%' then resource ->> '$.medicationCodeableConcept.coding[*].code'
            when kind = 'Immunization' then resource ->> '$.vaccineCode.coding[*].code'
        end, lambda each: 'code=' || each)
    ), lambda each: each is not null) as other_statuses
from parsed

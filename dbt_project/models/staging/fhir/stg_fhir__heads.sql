-- One row per resource, contained ones included, with the elements that decide its identity and its standing.
-- An Observation is cut in three: the `result` that it states and its `referring` elements, which many share and which are
-- read once for all of them, and the rest that is read, as its `resource`.
{% set read = fhir_kinds_read() %}
{% set result = fhir_result_shape() | list + ['component', 'category'] %}
{% set referring = ['subject', 'patient', 'encounter', 'context', 'specimen'] %}
{% set timing = fhir_timing_shape() | list %}
{% set shape = {
    'id': 'varchar', 'status': 'varchar', 'docStatus': 'varchar', 'intent': 'varchar', 'doNotPerform': 'varchar',
    'meta': {'versionId': 'varchar', 'lastUpdated': 'varchar'},
    'verificationStatus': {'coding': [{'code': 'varchar'}]},
    'dosage': {'method': {'text': 'varchar', 'coding': [{'code': 'varchar'}]} },
    'modifierExtension': [{'url': 'varchar'}],
} %}
{% for name in result + referring + timing %}{% do shape.update({name: 'json'}) %}{% endfor %}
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
        case when container is not null then
            json_transform(document, '{
                "fullUrl": "varchar",
                "request": {"method": "varchar", "url": "varchar"},
                "response": {"lastModified": "varchar"}
            }')
        end as entry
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
    select *, json_transform(resource, '{{ tojson(shape) }}') as head, kind = 'Observation' as is_cut
    from (
        select *, '' as part from outer_resources
        union all by name
        -- The Coverage within a claim only names its payer.
        select * from inner_resources where kind in {{ read }} and kind != 'Coverage'
    )
)

select
    record_id, part, source, container, content_key, kind,
    if(is_cut, {{ json_subset('head', timing) }}::json, resource) as resource,
    if(is_cut, {{ json_subset('head', result) }}, null) as result,
    if(is_cut, {{ json_subset('head', referring) }}, null) as referring,
    if(part = '' and upper(entry.request.method) = 'DELETE', {'url': entry.request.url, 'at': entry.response.lastModified}, null) as deletion,
    regexp_replace(entry.fullUrl, '/_history/[^/]*$', '') as full_url,
    regexp_extract(full_url, '^(https?://.*/)[A-Z]\w+/[^/]+$', 1) as base,
    head.id is not null as has_own_id,
    coalesce({{ trimmed('head.id') }}, regexp_extract(nullif(full_url, ''), '[^:/]*$')) as id,
    try_cast(head.meta.versionId as bigint) as version,
    try_cast(head.meta.lastUpdated as timestamptz) as updated,
    len(head.modifierExtension) > 0 as is_modified,
    head.status,
    list_filter(list_concat(
        ['docStatus=' || head.docStatus, 'intent=' || head.intent, 'doNotPerform=' || head.doNotPerform, 'dosage.method=' || head.dosage.method.text],
        list_transform(head.verificationStatus.coding, lambda each: 'verificationStatus=' || each.code),
        list_transform(head.dosage.method.coding, lambda each: 'dosage.method=' || each.code),
        if(kind in ('Condition', 'AllergyIntolerance'), list_transform(head.code ->> '$.coding[*].code', lambda each: 'code=' || each), [])
    ), lambda each: each is not null) as other_statuses
from parsed

-- One row per resource, contained ones included, with the elements that decide its identity and its standing.
{% set read = fhir_kinds_read() %}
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
)

select
    * exclude (entry, number, has_contained),
    if(part = '' and upper(entry.request.method) = 'DELETE', entry, null) as deletion,
    json_transform(resource, '{
        "id": "varchar", "status": "varchar", "docStatus": "varchar", "intent": "varchar", "doNotPerform": "varchar",
        "meta": {"versionId": "varchar", "lastUpdated": "varchar"},
        "verificationStatus": {"coding": [{"code": "varchar"}]},
        "code": {"coding": [{"code": "varchar"}]},
        "dosage": {"method": {"text": "varchar", "coding": [{"code": "varchar"}]}},
        "modifierExtension": [{"url": "varchar"}]
    }') as head,
    regexp_replace(entry.fullUrl, '/_history/[^/]*$', '') as full_url,
    regexp_extract(full_url, '^(https?://.*/)[A-Z]\w+/[^/]+$', 1) as base,
    coalesce({{ trimmed('(head).id') }}, regexp_extract(nullif(full_url, ''), '[^:/]*$')) as id
from (
    select *, '' as part from outer_resources
    union all by name
    -- The Coverage within a claim only names its payer.
    select * from inner_resources where kind in {{ read }} and kind != 'Coverage'
)

-- One row per resource, contained ones included, with its identity and any verdict on the whole of it.
{% set read = [
    'Patient', 'Encounter', 'Condition', 'AllergyIntolerance', 'Observation', 'Specimen', 'Procedure', 'Immunization',
    'Medication', 'MedicationRequest', 'MedicationDispense', 'MedicationAdministration', 'MedicationStatement',
    'ExplanationOfBenefit', 'Coverage', 'DocumentReference',
] %}
with records as (
    select
        *,
        -- JSON extraction reads 5.10 as 5.1, so numbers are quoted first.
        regexp_replace(body, '("value"\s*:\s*)(-?[0-9][0-9.eE+-]*)', '\1"\2"', 'g')::json as document
    from {{ source('raw', 'records') }}
    where format = 'fhir' and fault is null
),

outer_resources as materialized (
    select
        record_id, source, container, content_key, kind,
        case when kind in {{ read }} or contains(body, '"contained"') then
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
        from (select *, json_extract(resource, '$.contained[*]') as contained from outer_resources)
    )
    qualify row_number() over (partition by record_id, part order by number) = 1
),

headed as (
    select
        * exclude (entry, number),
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
),

-- An id names one thing, unless two servers use it, or only a Bundle's own address gave it.
identified as (
    select
        *,
        case
            when part != '' or id is null then record_id || part
            when count(distinct nullif(base, '')) over namesakes > 1 then coalesce(base, '') || id
            when head.id is null and count(distinct content_key) over namesakes > 1 then id || '-' || left(content_key, 8)
            else id
        end as identity,
        try_cast(head.meta.versionId as bigint) as version,
        try_cast(head.meta.lastUpdated as timestamptz) as updated
    from headed
    window namesakes as (partition by source, kind, id, part = '')
),

deletions as (
    select
        source,
        regexp_extract(entry.request.url, '([A-Z]\w+/[^/?]+)(/_history/[^/]*)?$', 1) as address,
        max(coalesce(try_cast(entry.response.lastModified as timestamptz), 'infinity')) as deleted
    from outer_resources
    where upper(entry.request.method) = 'DELETE'
    group by all
),

statuses as (
    select
        record_id, part, kind,
        unnest(list_concat(
            ['status=' || head.status, 'status=' || head.docStatus, 'intent=' || head.intent, 'doNotPerform=' || head.doNotPerform],
            list_transform(head.verificationStatus.coding, lambda each: 'verificationStatus=' || each.code),
            list_transform(head.dosage.method.coding, lambda each: 'dosage.method=' || each.code),
            ['dosage.method=' || head.dosage.method.text],
            if(kind in ('Condition', 'AllergyIntolerance'), list_transform(head.code.coding, lambda each: 'code=' || each.code), [])
        )) as status
    from identified
),

non_events as (
    select record_id, part, min(meanings.rule) as rule
    from statuses
    inner join (
        select said.kind, said.status, known.rule
        from (select distinct kind, status from statuses) as said
        inner join {{ ref('fhir_statuses') }} as known
            on regexp_full_match(said.kind, known.resource)
            and regexp_full_match(trim(said.status), known.element || '=(' || known.values || ')', 'i')
    ) as meanings using (kind, status)
    group by all
),

judged as (
    select
        identified.*,
        case
            when kind is null or kind not in {{ read }} then null
            when version < max(version) over versions then 'VERSION_SUPERSEDED'
            when updated < max(updated) over (partition by identified.source, kind, identity, version) then 'VERSION_SUPERSEDED'
            when deletions.deleted >= coalesce(updated, '-infinity') then 'VERSION_DELETED'
            when non_events.rule is not null then non_events.rule
            when len(head.modifierExtension) > 0 then 'RECORD_MODIFIED'
        end as own_verdict
    from identified
    left join non_events using (record_id, part)
    left join deletions on deletions.source = identified.source and deletions.address = kind || '/' || id and part = ''
    window versions as (partition by identified.source, kind, identity)
),

-- A contained resource falls with the one that holds it.
voided_holders as (
    select record_id, coalesce(own_verdict, 'STATUS_ERROR') as rule
    from judged
    where part = '' and (own_verdict is not null or head.status = 'entered-in-error')
)

select
    record_id, part, source, container, kind, id, identity, full_url, base, resource,
    strftime(updated, '%Y-%m-%dT%H:%M:%S') as updated,
    case
        when kind is null or kind not in {{ read }} then 'RESOURCE_NOT_READ'
        else coalesce(voided_holders.rule, own_verdict)
    end as verdict
from judged
left join voided_holders using (record_id)

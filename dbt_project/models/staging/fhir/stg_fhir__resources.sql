-- One row per resource, contained ones included, with its identity and any verdict on the whole of it.
{% set read = fhir_kinds_read() %}
with headed as not materialized (select * from {{ ref('stg_fhir__heads') }}),

namesakes as materialized (
    select source, kind, id, count(distinct nullif(base, '')) as servers, count(distinct content_key) as contents
    from headed
    semi join (select source, kind, id from headed where part = '' group by all having count(*) > 1) using (source, kind, id)
    where part = ''
    group by all
),

-- An id names one thing, unless two servers use it, or only a Bundle's own address gave it.
identified as not materialized (
    select
        *,
        case
            when part != '' or id is null then record_id || part
            when servers > 1 then coalesce(base, '') || id
            when head.id is null and contents > 1 then id || '-' || left(content_key, 8)
            else id
        end as identity,
        try_cast(head.meta.versionId as bigint) as version,
        try_cast(head.meta.lastUpdated as timestamptz) as updated
    from headed
    left join namesakes using (source, kind, id)
),

deletions as (
    select
        source,
        regexp_extract(deletion.request.url, '([A-Z]\w+/[^/?]+)(/_history/[^/]*)?$', 1) as address,
        max(coalesce(try_cast(deletion.response.lastModified as timestamptz), 'infinity')) as deleted
    from headed
    where deletion is not null
    group by all
),

statuses as not materialized (
    select
        record_id, part, kind,
        unnest(list_concat(
            ['status=' || head.status, 'status=' || head.docStatus, 'intent=' || head.intent, 'doNotPerform=' || head.doNotPerform],
            list_transform(head.verificationStatus.coding, lambda each: 'verificationStatus=' || each.code),
            list_transform(head.dosage.method.coding, lambda each: 'dosage.method=' || each.code),
            ['dosage.method=' || head.dosage.method.text],
            if(kind in ('Condition', 'AllergyIntolerance'), list_transform(head.code.coding, lambda each: 'code=' || each.code), [])
        )) as status
    from headed
),

non_events as materialized (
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

-- Only a thing that comes more than once has versions to compare.
superseded as materialized (
    select record_id, part, 'VERSION_SUPERSEDED' as rule
    from (select record_id, part, source, kind, identity, version, updated from identified)
    semi join (select source, kind, identity from identified group by all having count(*) > 1) using (source, kind, identity)
    qualify version < max(version) over (partition by source, kind, identity)
        or updated < max(updated) over (partition by source, kind, identity, version)
),

judged as not materialized (
    select
        identified.*,
        case
            when kind is null or kind not in {{ read }} then null
            when superseded.rule is not null then superseded.rule
            when deletions.deleted >= coalesce(updated, '-infinity') then 'VERSION_DELETED'
            when non_events.rule is not null then non_events.rule
            when len(head.modifierExtension) > 0 then 'RECORD_MODIFIED'
        end as own_verdict
    from identified
    left join superseded using (record_id, part)
    left join non_events using (record_id, part)
    left join deletions on deletions.source = identified.source and deletions.address = kind || '/' || id and part = ''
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

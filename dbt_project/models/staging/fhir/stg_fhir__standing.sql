-- One row per resource that is not what its id says, or has a verdict on the whole of it.
{% set read = fhir_kinds_read() %}
with headed as not materialized (select * from {{ ref('stg_fhir__heads') }}),

namesakes as materialized (
    select source, kind, id, count(distinct nullif(base, '')) as servers, count(distinct content_key) as contents
    from headed
    semi join (select source, kind, id from headed where part = '' group by all having count(*) > 1) using (source, kind, id)
    where part = ''
    group by all
),

-- An id names one thing, unless two servers use it, only a Bundle's own address gave it, or it is a Bundle's own.
identified as not materialized (
    select
        *,
        case
            when part != '' or id is null then record_id || part
            when servers > 1 then coalesce(base, '') || id
            when not has_own_id and contents > 1 then id || '-' || left(content_key, 8)
            else id
        end || coalesce(if(part = '' and contents > 1, '-' || suffix, null), '') as identity
    from headed
    left join namesakes using (source, kind, id)
    left join (select source, container, suffix from {{ source('raw', 'shared_ids') }}) using (source, container)
),

deletions as (
    select
        source,
        regexp_extract(deletion.url, '([A-Z]\w+/[^/?]+)(/_history/[^/]*)?$', 1) as address,
        max(coalesce(try_cast(deletion.at as timestamptz), 'infinity')) as deleted
    from headed
    where deletion is not null
    group by all
),

non_events as materialized (
    select kind, said.status, other_statuses, min(known.rule) as rule
    from (
        select *, unnest(list_append(other_statuses, 'status=' || status)) as statement
        from (select distinct kind, status, other_statuses from headed)
    ) as said
    inner join {{ ref('fhir_statuses') }} as known
        on regexp_full_match(kind, known.resource) and regexp_full_match(trim(statement), known.element || '=(' || known.values || ')', 'i')
    group by all
),

-- Only an id that comes more than once has versions to compare.
superseded as materialized (
    select record_id, part, 'VERSION_SUPERSEDED' as rule
    from identified
    where contents is not null
    qualify version < max(version) over (partition by source, kind, identity)
        or updated < max(updated) over (partition by source, kind, identity, version)
),

judged as not materialized (
    select
        identified.*,
        case
            when identified.kind is null or identified.kind not in {{ read }} then null
            when superseded.rule is not null then superseded.rule
            when deletions.deleted >= coalesce(updated, '-infinity') then 'VERSION_DELETED'
            when non_events.rule is not null then non_events.rule
            when is_modified then 'RECORD_MODIFIED'
        end as own_verdict
    from identified
    left join superseded using (record_id, part)
    left join non_events
        on non_events.kind = identified.kind and non_events.status is not distinct from identified.status
        and non_events.other_statuses = identified.other_statuses
    left join deletions on deletions.source = identified.source and deletions.address = identified.kind || '/' || id and part = ''
),

-- A contained resource falls with the one that holds it.
voided_holders as (
    select record_id, coalesce(own_verdict, 'STATUS_ERROR') as rule
    from judged
    where part = '' and (own_verdict is not null or status = 'entered-in-error')
)

select record_id, part, identity, coalesce(voided_holders.rule, own_verdict) as verdict
from judged
left join voided_holders using (record_id)
where identity is distinct from id or verdict is not null

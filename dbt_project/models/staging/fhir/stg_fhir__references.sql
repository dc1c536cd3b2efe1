-- One row per reference that a `referrer` of stg_fhir__resources makes, with the `target` that it leads to, if any.
-- A reference that could mean two things leads nowhere.
{% set shape = fhir_shape_of('links') %}
{% set no_link = "{'reference': null, 'type': null, 'identifier': null}" %}
with resources as materialized (
    select * exclude (resource), json_transform(resource, '{{ tojson(shape) }}') as r
    from (
        select record_id, part, source, container, base, kind, id, identity, full_url, verdict, resource
        from {{ ref('stg_fhir__resources') }}
        where kind != 'Observation' and verdict is distinct from 'RESOURCE_NOT_READ'
        union all by name
        select referrer as record_id, part, source, container, base, kind, referring::json as resource
        from (select distinct referrer, part, source, container, base, kind, referring from {{ ref('stg_fhir__resources') }} where kind = 'Observation')
    )
),

-- Of Observations, only one without a time, an isolate or a susceptibility has anything to gain from the report or panel that lists it.
-- One from which another is derived may be its organism.
members as materialized (
    select record_id, part, source, container, base, kind, id, identity, full_url, verdict
    from {{ ref('stg_fhir__resources') }}
    where kind = 'Observation' and (not contains(resource, '"effective') or result in (select result from {{ ref('stg_fhir__results') }} where culture_role is not null)
        or id in (select regexp_extract(unnest(r.derivedFrom).reference, '[^/:]+$') from resources))
),

references_made as materialized (
    select record_id, part, source, container, base, unnest(list_filter(list_concat(
        {%- for slot, wanted, links in [
            ('subject', 'Patient', '[coalesce(r.subject, r.patient, r.beneficiary)]'),
            ('encounter', 'Encounter', "[coalesce(r.encounter, r.context.encounter[1], r.item[1].encounter[1], "
                ~ "{'reference': r.context.reference, 'type': r.context.type, 'identifier': r.context.identifier})]"),
            ('medication', 'Medication', '[r.medicationReference]'),
            ('ingredient', 'Medication', 'list_transform(r.ingredient, lambda each: each.itemReference)'),
            ('specimen', 'Specimen', '[r.specimen]'),
            ('order', 'MedicationRequest', "list_concat([r.request, r.prescription], r.authorizingPrescription, if(kind = 'MedicationStatement', r.basedOn, []))"),
            ('diagnosis', 'Condition', 'list_transform(r.diagnosis, lambda each: each.condition)'),
            ('replaced', 'DocumentReference', "list_transform(r.relatesTo, lambda each: if(each.code = 'replaces', each.target, null))"),
            ('focus', 'Patient', "list_transform(r.focus, lambda each: {'reference': each.reference, 'type': each.type, 'identifier': each.identifier})"),
            ('member', 'Observation', 'if(has_members, list_transform(coalesce(r.result, r.hasMember), '
                ~ 'lambda each: struct_update(' ~ no_link ~ ', reference := each.reference)), [])'),
            ('origin', 'Observation', 'if(has_members, list_transform(r.derivedFrom, '
                ~ 'lambda each: struct_update(' ~ no_link ~ ', reference := each.reference)), [])'),
            ('successor', 'Patient', "[list_filter(r.link, lambda each: each.type = 'replaced-by')[1].other]"),
            ('successor', 'Patient', "list_transform(if(kind = 'Patient' and part != '', r.identifier[1:1], []), "
                ~ 'lambda each: struct_update(' ~ no_link ~ ', identifier := each))'),
        ] %}
        list_transform({{ links }}, lambda link, i: {
            'slot': '{{ slot }}', 'wanted': '{{ wanted }}', 'number': i, 'link': link,
            'display': {{ 'r.focus[i].display' if slot == 'focus' else 'null::varchar' }}
        }){{ ',' if not loop.last }}
        {%- endfor %}
    ), lambda each: coalesce(each.link.reference, each.link.identifier.value, each.display, each.link.type) is not null), max_depth := 2)
    from (select *, source in (select source from members) as has_members from resources)
),

addresses as (
    select
        source, container, kind, identity, base, record_id, part, verdict,
        unnest(if(
            part != '',
            [record_id || part],
            list_concat(
                [full_url, kind || '/' || id, 'urn:uuid:' || id],
                list_transform(r.identifier, lambda each: kind || '?identifier=' || each.system || '|' || each.value),
                list_transform(r.identifier, lambda each: kind || '?identifier=' || each.value)
            )
        )) as address
    from (from resources where kind != 'Observation' union all by name from members)
    semi join (select distinct source, wanted as kind from references_made) using (source, kind)
),

-- An address is looked up in the referring resource's own Bundle ('' stands for the whole source).
targets as materialized (
    select
        source, scope, kind, address,
        if(count(distinct identity) = 1, min(identity), null) as identity,
        max(nullif(base, '')) as base,
        min_by({'record_id': record_id, 'part': part}, (verdict is not null, record_id)) as resource
    from (select *, unnest({{ present("''", 'container') }}) as scope from addresses)
    where address is not null
    group by all
),

spelled as materialized (
    select
        *,
        regexp_replace(trim(link.reference), '/_history/[^/]*$', '') as written,
        regexp_extract(written, '^(https?://.*/)([A-Z]\w+[/?].+)$', ['base', 'tail']) as absolute,
        case
            when written like '#%' then [record_id || written]
            when written is null and coalesce(link.type, wanted) like '%' || wanted
                then [wanted || '?identifier=' || coalesce(link.identifier.system || '|', '') || link.identifier.value]
            when regexp_matches(written, '\?(identifier|_id)=') then [regexp_replace(
                replace(coalesce(try(url_decode(written)), written), '?_id=', '/'), '^https?://[^?]*/([A-Z]\w+[?/])', '\1'
            )]
            when (absolute).tail != '' then [written, (absolute).tail]
            when not regexp_matches(written, '[/:]') then [written, wanted || '/' || written]
            else [nullif(base, '') || written, ltrim(written, '/')]
        end as spellings
    from references_made
    where slot not in ('member', 'origin') or starts_with(link.reference, '#') or contains(link.reference, '/_history/')
        or regexp_extract(link.reference, '[^/:]+$') in (select unnest([id, regexp_extract(full_url, '[^/:]+$')]) from members)
),

attempts as (
    select *, unnest(spellings) as address, generate_subscripts(spellings, 1) as attempt
    from (select *, unnest({{ present("''", 'container') }}) as scope from spelled)
),

resolved as (
    select
        attempts.record_id, attempts.part, attempts.slot, attempts.number,
        min_by({'identity': targets.identity, 'resource': targets.resource}, (attempts.scope = '', attempts.attempt)) as target
    from attempts
    inner join targets
        on targets.source = attempts.source and targets.scope = attempts.scope
        and targets.kind = attempts.wanted and targets.address = attempts.address
    -- The same id on another server is someone else.
    where coalesce(nullif(attempts.absolute.base, '') = targets.base, true)
    group by all
)

select
    record_id, part, source, slot, number, link.type, display, if(target.identity is null, null, target) as target,
    coalesce(written, concat_ws('|', link.identifier.system, link.identifier.value)) as written
from spelled
left join resolved using (record_id, part, slot, number)

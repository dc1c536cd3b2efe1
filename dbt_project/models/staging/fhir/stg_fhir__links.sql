-- One row per `referrer` of stg_fhir__resources, with what its references lead to.
-- A reference that could mean two things leads nowhere.
{% set t = fhir_types() %}
{% set shape = {
    'identifier': [t.identifier], 'subject': t.reference, 'patient': t.reference, 'encounter': t.reference,
    'context': dict(t.reference, encounter=[t.reference]), 'medicationReference': t.reference, 'specimen': t.reference,
    'ingredient': [{'itemReference': t.reference}], 'link': [{'other': t.reference, 'type': t.text}],
    'beneficiary': t.reference, 'item': [{'encounter': [t.reference]}],
} %}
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
    from resources
    where kind in ('Patient', 'Encounter', 'Medication', 'Specimen')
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

references_made as (
    select record_id, part, source, container, base, unnest(list_filter(list_concat(
        [
            {'slot': 'subject', 'wanted': 'Patient', 'link': coalesce(r.subject, r.patient, r.beneficiary)},
            {'slot': 'encounter', 'wanted': 'Encounter', 'link': coalesce(
                r.encounter, r.context.encounter[1], r.item[1].encounter[1],
                struct_pack({% for name in t.reference %}{{ name }} := r.context.{{ name }}{{ ', ' if not loop.last }}{% endfor %})
            )},
            {'slot': 'medication', 'wanted': 'Medication', 'link': r.medicationReference},
            {'slot': 'specimen', 'wanted': 'Specimen', 'link': r.specimen},
            {'slot': 'successor', 'wanted': 'Patient', 'link': list_filter(r.link, lambda each: each.type = 'replaced-by')[1].other}
        ],
        list_transform(r.ingredient, lambda each, i: {'slot': 'ingredient' || i, 'wanted': 'Medication', 'link': each.itemReference}),
        -- A contained Patient is the source's own Patient of the same identifier.
        list_transform(
            if(kind = 'Patient' and part != '', r.identifier[1:1], []),
            lambda each: {'slot': 'successor', 'wanted': 'Patient', 'link': {'reference': null, 'type': null, 'display': null, 'identifier': each} }
        )
    ), lambda each: coalesce(each.link.reference, each.link.identifier.value) is not null), max_depth := 2)
    from resources
),

spelled as (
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
),

attempts as (
    select *, unnest(spellings) as address, generate_subscripts(spellings, 1) as attempt
    from (select *, unnest({{ present("''", 'container') }}) as scope from spelled)
),

resolved as (
    select
        attempts.record_id, attempts.part, attempts.slot,
        min_by({'identity': targets.identity, 'resource': targets.resource}, (attempts.scope = '', attempts.attempt)) as target
    from attempts
    inner join targets
        on targets.source = attempts.source and targets.scope = attempts.scope
        and targets.kind = attempts.wanted and targets.address = attempts.address
    -- The same id on another server is someone else.
    where coalesce(nullif(attempts.absolute.base, '') = targets.base, true)
    group by all
),

gathered as (
    select
        record_id, part,
        any_value(target.identity) filter (slot = 'subject') as subject_id,
        any_value(target.identity) filter (slot = 'successor') as successor_id,
        any_value(target.identity) filter (slot = 'encounter') as encounter_id,
        any_value(target.resource) filter (slot = 'medication') as medication_resource,
        any_value(target.resource) filter (slot = 'specimen') as specimen_resource,
        list({'number': try_cast(substr(slot, 11) as integer), 'resource': target.resource} order by slot)
            filter (slot like 'ingredient%') as ingredient_resources
    from resolved
    where target.identity is not null
    group by all
),

-- A Patient that was replaced by another is that other, through up to three replacements.
replacements as (
    select source, identity, min(successor_id) as successor_id
    from resources
    inner join gathered using (record_id, part)
    where kind = 'Patient' and verdict is null
    group by all
    having count(distinct successor_id) = 1
)

select
    gathered.* exclude (subject_id, successor_id),
    coalesce(third.successor_id, second.successor_id, first.successor_id, subject_id) as person_id
from gathered
inner join resources using (record_id, part)
left join replacements as first
    on first.source = resources.source and first.identity = if(kind = 'Patient', resources.identity, subject_id)
left join replacements as second on second.source = resources.source and second.identity = first.successor_id
left join replacements as third on third.source = resources.source and third.identity = second.successor_id

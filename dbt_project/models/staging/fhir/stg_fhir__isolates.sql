-- One row per Observation that is an organism of a culture or a susceptibility of an organism, with what those that
-- list it as a member, or that it is derived from, say: the culture's test and specimen, and the organism's name.
with roles as materialized (select distinct result_key, culture_role from {{ ref('stg_fhir__results') }} where culture_role is not null and component = ''),

stated as materialized (
    select {'record_id': observations.record_id, 'part': observations.part} as id, observations.person_id, observations.specimen, topic, value, culture_role
    from {{ ref('stg_fhir__observations') }} as observations
    inner join {{ ref('stg_fhir__coded') }} as coded on coded.source = observations.source and coded.result_key = observations.result_key and coded.part = ''
    left join roles on roles.result_key = observations.result_key
    where observations.verdict is null and exists (from roles)
),

ties as (
    select
        slot, {'record_id': listers.record_id, 'part': listers.part} as own,
        if(slot = 'member', target.resource, own) as child, if(slot = 'member', own, target.resource) as above
    from {{ ref('stg_fhir__references') }} as made
    inner join {{ ref('stg_fhir__resources') }} as listers on listers.referrer = made.record_id and listers.part = made.part
    where slot in ('member', 'origin') and target is not null
),

-- An Observation without a value, from which susceptibilities are derived, names their organism in its code.
organisms as (
    select distinct above as id, true as is_named_in_code
    from ties
    where slot = 'origin' and child in (select id from stated where culture_role = 'susceptibility')
        and above in (select id from stated where value is null and not regexp_matches(topic.text, '(?i)cultur|suscept|sensitiv|panel'))
),

results as materialized (
    select * replace (if(is_named_in_code, topic.text, value) as value, if(is_named_in_code, 'organism', culture_role) as culture_role)
    from stated
    left join organisms using (id)
),

-- What a result is derived from comes first. A member that two Observations list has no parent.
parents as (
    select child as id, min(results) as parent
    from (from ties qualify slot = max(slot) over (partition by child)) as ties
    inner join results on results.id = ties.above
    group by all
    having count(distinct results.id) = 1
),

families as (
    select results.*, if(parents.parent.person_id = results.person_id, parents.parent, null) as parent, above.parent as grandparent
    from results
    left join parents using (id)
    left join parents as above on above.id = parents.parent.id
),

-- A culture may also have its organism as its value.
isolates as (
    select
        *,
        case
            when culture_role is distinct from 'susceptibility' then id
            when parent.value is not null and parent.culture_role is distinct from 'susceptibility' then parent.id
        end as isolate
    from families
    where culture_role is not null or (value is not null and id in (select parent.id from families where culture_role = 'susceptibility'))
)

select
    id.record_id, id.part,
    if(culture_role = 'organism', coalesce(parent.topic, {{ concept(text="'Culture'") }}), null) as culture,
    if(is_named_in_code, value, null) as named_organism,
    coalesce(parent.specimen, if(parent is null, null, grandparent.specimen)) as culture_specimen,
    if(isolate is null, null, map_from_entries(list_filter([
        {'key': 'isolate', 'value': isolate.record_id || isolate.part},
        {'key': 'organism', 'value': case culture_role when 'susceptibility' then parent.value when 'isolate' then value end}
    ], lambda each: each.value is not null))) as of_isolate,
    {{ present('parent.id.record_id', 'if(parent is not null and parent.specimen is null and grandparent.specimen is not null, grandparent.id.record_id, null)') }} as parent_ids
from isolates

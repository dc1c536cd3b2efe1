-- The names, addresses and numbers of a source's people. Of those around a patient, only whole names count as names.
insert into raw.identifiers
with people as (
    select record_id, kind, if(container is null, body::json, body -> 'resource') as resource
    from raw.records
    where source = $source and fault is null and kind in ('Patient', 'RelatedPerson', 'Practitioner', 'Person')
),

parties as (
    select record_id, kind = 'Patient' as is_patient, resource from people
    union all
    select record_id, false, unnest(resource -> '$.contact[*]') from people
),

-- A contact has one name and one address where a patient has lists.
elements as (
    select record_id, is_patient, element, unnest(if(json_type(resource -> element) = 'ARRAY', resource -> element -> '$[*]', [resource -> element])) as it
    from parties, unnest(['name', 'address', 'telecom', 'identifier']) as elements (element)
),

found as (
    select record_id, unnest(case element
        when 'name' then list_concat(
            [
                {'kind': if(is_patient, 'name', 'contact'), 'value': it ->> 'text'},
                if(
                    is_patient,
                    {'kind': 'family', 'value': it ->> 'family'},
                    {'kind': 'contact', 'value': concat_ws(' ', it ->> '$.given[0]', it ->> 'family')}
                )
            ],
            [{'kind': 'given', 'value': if(is_patient, array_to_string(it ->> '$.given[*]', ' '), null)}]
        )
        when 'address' then list_concat(
            list_transform(list_append(it ->> '$.line[*]', it ->> 'text'), lambda line: {'kind': 'street', 'value': line}),
            if(is_patient, [{'kind': 'city', 'value': it ->> 'city'}, {'kind': 'postal_code', 'value': it ->> 'postalCode'}], [])
        )
        when 'telecom' then [{'kind': if((it ->> 'value') like '%@%', 'email', 'phone'), 'value': it ->> 'value'}]
        else [{'kind': 'number', 'value': if(is_patient, it ->> 'value', null)}]
    end, recursive := true)
    from elements
)

select distinct $source, record_id, kind, trim(value) from found where trim(value) != ''

-- One row per key of a name, address or number that must not be submitted, with the subject whose it is, if any.
with owners as (
    select record_id, source, person_id from ({{ staged_rows('persons') }})
    union
    select record_id, source, person_id from ({{ staged_rows('facts') }}) semi join {{ source('raw', 'identifiers') }} using (record_id)
),

listed as (
    select distinct subject_key, kind, value
    from {{ source('raw', 'identifiers') }}
    left join owners using (source, record_id)
    left join {{ ref('int_people') }} using (source, person_id)
),

everything as (
    from listed
    union
    select subject_key, 'name', given.value || ' ' || family.value
    from (from listed where kind = 'given') as given
    inner join (from listed where kind = 'family') as family using (subject_key)
    union
    select subject_key, 'number', key from {{ ref('int_link_keys') }} inner join {{ ref('int_people') }} using (person_key)
    where key != int_people.person_id
    union
    select subject_key, 'number', person_id
    from {{ ref('int_people') }}
    where length(person_id) > 4 and (select subject_ids = 'pseudonym' from {{ source('settings', 'study') }})
)

select distinct subject_key, unnest(identifier_keys(value, kind), recursive := true) from everything

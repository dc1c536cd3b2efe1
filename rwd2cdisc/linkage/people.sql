-- One row per person of a source, with the fields that the probabilistic linkage compares.
with persons as (
    select source, record_id, person_id, birth_date from raw.table_persons
    union all
    select source, record_id, coalesce(resource ->> 'id', record_id), resource ->> 'birthDate'
    from (
        select source, record_id, if(container is null, body::json, body -> 'resource') as resource
        from raw.records
        where format = 'fhir' and kind = 'Patient' and fault is null
    )
),

stated as (
    select
        source,
        min(record_id) as record_id,
        max(left(birth_date, 10)) filter (length(birth_date) >= 10) as born,
        min(plain) filter (kind = 'given') as own_given,
        min(plain) filter (kind = 'family') as own_family,
        min(plain) filter (kind = 'name') as name,
        min(plain) filter (kind = 'street') as street,
        min(left(plain, 5)) filter (kind = 'postal_code') as postal_code
    from persons
    inner join (
        select record_id, kind, trim(regexp_replace(
            -- "Smith, John" is John Smith.
            lower(strip_accents(if(kind = 'name', regexp_replace(value, '^([^,]+),(.+)$', '\2 \1'), value))), '[^\pL\pN ]', '', 'g'
        )) as plain
        from raw.identifiers
    ) using (record_id)
    group by source, person_id
)

-- A Chinese name begins with the family's, and is compared in preference to its romanisation.
select
    record_id as unique_id, source, born, street, postal_code,
    regexp_matches(name, '^\p{Han}') as is_chinese,
    nullif(if(is_chinese, replace(name[2:], ' ', ''), split_part(coalesce(own_given, name), ' ', 1)), '') as given,
    nullif(if(is_chinese, name[1], coalesce(own_family, split_part(name, ' ', -1))), '') as family
from stated
order by record_id

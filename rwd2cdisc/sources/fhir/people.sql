-- For shared_ids.sql: the Patients that have a Bundle to themselves. Another server or version makes another id.
create or replace temporary table people as
with patients as (
    select record_id, body -> 'resource' as resource, body ->> 'fullUrl' as address
    from raw.records
    where source = $source and fault is null and kind = 'Patient' and container is not null
    qualify count(*) over (partition by container) = 1
)

select
    record_id as place,
    to_json([regexp_extract(coalesce(address, ''), '^(https?://.*/)Patient/', 1), trim(resource ->> 'id'), resource ->> '$.meta.versionId'])::varchar as person_id,
    resource ->> 'birthDate' as born,
    resource ->> 'gender' as sex,
    array_to_string(coalesce(nullif(resource ->> '$.name[*].given[*]', []), resource ->> '$.name[*].text'), ' ') as given,
    array_to_string(resource ->> '$.name[*].family', ' ') as family
from patients
where trim(resource ->> 'id') != ''

-- Each record with the id of the person that it names, once for each of its facts.
{{ config(materialized='view') }}
with unread_resources as (
    select
        source,
        record_id,
        unnest(json_extract_string(body, [
            '$.subject.reference', '$.patient.reference', '$.resource.subject.reference', '$.resource.patient.reference'
        ])) as reference
    from {{ source('raw', 'records') }}
    where format = 'fhir' and fault is null and kind not in {{ fhir_kinds_read() }}
),

owners as (
    select source, person_id, record_id from ({{ staged_rows('persons') }})
    union all
    select source, person_id, record_id from ({{ staged_rows('facts') }})
    union all
    select source, person_id, record_id from {{ source('raw', 'table_owners') }}
    union all
    -- The readers of XML keep the person's id as the record's container.
    select source, container, record_id from {{ source('raw', 'records') }} where format not in ('fhir', 'tables')
    union all
    select source, regexp_extract(reference, '(?:^|/)Patient/([^/]+)', 1), record_id from unread_resources
    union all
    select source, regexp_extract(reference, '^urn:uuid:(.+)', 1), record_id from unread_resources
)

select * from owners
where person_id != ''

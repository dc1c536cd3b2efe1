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
    where format = 'fhir' and fault is null
        and record_id in (select record_id from {{ ref('stg_fhir__verdicts') }} where rule = 'RESOURCE_NOT_READ')
),

owners as (
    select source, person_id, record_id from {{ ref('stg_corrected_facts') }}
    union all
    {%- for model in ['stg_fhir__persons', 'stg_fhir__facts', 'stg_tables__persons', 'stg_tables__facts'] %}
    select source, person_id, record_id from {{ ref(model) }}
    union all
    {%- endfor %}
    select source, person_id, record_id from {{ source('raw', 'table_owners') }}
    union all
    -- The readers of XML keep the person's id as the record's container.
    select source, container as person_id, record_id from {{ source('raw', 'records') }}
    where format not in ('fhir', 'tables')
    union all
    select source, regexp_extract(reference, '(?:^|/)Patient/([^/]+)', 1) as person_id, record_id from unread_resources
    union all
    select source, regexp_extract(reference, '^urn:uuid:(.+)', 1) as person_id, record_id from unread_resources
)

select * from owners
where person_id != ''

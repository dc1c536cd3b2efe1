-- One row per fact of any source: tied to its subject, with local dates, and with repeats merged.
-- A fact that goes no further has a verdict.
with staged_facts as (
    {{ fact_contract() }}
    {%- for format in staged_formats() %}
    union all by name
    select * from {{ ref('stg_' ~ format ~ '__facts') }}
    {%- endfor %}
),

people as (
    select distinct source, person_id, subject_key from {{ ref('int_person_records') }} where verdict is null
),

placed as materialized (
    select
        staged_facts.* replace (case
            when verdict is not null then verdict
            when subject_key is null then 'PERSON_UNKNOWN'
            when entity = 'coverage' then 'COVERAGE_NOT_USED'
            when entity = 'note' then 'NOTE_NOT_READ'
            when topic is null and entity != 'encounter' then 'TOPIC_MISSING'
        end as verdict),
        subject_key, timezone, content_key, record_position,
        coalesce(group_id, fact_id, records.content_key) as scope,
        md5(to_json(row({{ (fact_texts() + fact_concepts()) | join(', ') }}))) as fingerprint
    from staged_facts
    left join people using (source, person_id)
    inner join (select source, timezone from {{ source('settings', 'sources') }}) using (source)
    inner join (select record_id, content_key, position as record_position from {{ source('raw', 'records') }}) as records using (record_id)
),

repeats as (
    select
        source, entity, subject_key, scope, fingerprint,
        min_by({'record_id': record_id, 'part': part}, (content_key, record_position, part)) as keeper,
        list(distinct record_id order by record_id) as record_ids
    from placed
    where verdict is null
    group by all
    having count(*) > 1
),

conflicts as (
    select distinct source, entity, fact_id, true as is_conflict
    from placed
    where verdict is null and fact_id is not null
    group by source, entity, fact_id, part
    having min(subject_key || fingerprint) != max(subject_key || fingerprint)
),

dates as materialized (
    select written, timezone, {{ local_dtc('written', 'timezone') }} as dtc
    from (select distinct unnest([start_date, end_date, recorded_date]) as written, timezone from placed)
),

merged as materialized (
    select
        placed.* exclude (scope, fingerprint, content_key, record_position, timezone) replace (coalesce(
            verdict, if(keeper != {'record_id': record_id, 'part': part}, 'DUPLICATE', null)
        ) as verdict),
        fingerprint || scope as sort_key,
        list_filter(repeats.record_ids, lambda each: each != record_id) as merged_ids,
        is_conflict,
        {%- for date in ['start', 'end', 'recorded'] %}
        {{ date }}_dates.dtc as {{ date }}_dtc,
        {%- endfor %}
    from placed
    left join repeats using (source, entity, subject_key, scope, fingerprint)
    left join conflicts using (source, entity, fact_id)
    {%- for date in ['start', 'end', 'recorded'] %}
    left join dates as {{ date }}_dates
        on {{ date }}_dates.written = {{ date }}_date and {{ date }}_dates.timezone is not distinct from placed.timezone
    {%- endfor %}
),

-- Only the person's own encounter lends its date: an encounter id may belong to someone else.
visits as (
    select source, subject_key, encounter_id, min(start_dtc.value) as visit_dtc, min_by(record_id, sort_key) as visit_record_id
    from merged
    where entity = 'encounter' and verdict is null
    group by all
    having count(distinct start_dtc.value) = 1
)

select
    merged.* exclude (merged_ids, support_ids, is_conflict, recorded_dtc),
    subjects.studyid,
    subjects.usubjid,
    coalesce(recorded_dtc, {{ added('visit_dtc', 'DATE_FROM_ENCOUNTER') }}) as recorded_dtc,
    [{'record_id': merged.record_id, 'role': 'primary'}]
        || list_transform(coalesce(merged_ids, []), lambda each: {'record_id': each, 'role': 'merged'})
        || list_transform(
            list_filter(coalesce(support_ids, []) || [visit_record_id], lambda each: each != merged.record_id),
            lambda each: {'record_id': each, 'role': 'supporting'}
        ) as links,
    {{ present(
        "if(is_conflict, 'ID_CONFLICT', null)",
        "if(" ~ is_before('end_dtc.value', 'start_dtc.value') ~ ", 'END_BEFORE_START', null)",
    ) }} as remarks
from merged
left join {{ ref('int_subjects') }} as subjects using (subject_key)
left join visits
    on visits.source = merged.source and visits.subject_key = merged.subject_key
    and visits.encounter_id = if(start_date is null and recorded_date is null and entity != 'encounter', merged.encounter_id, null)

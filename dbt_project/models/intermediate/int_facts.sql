-- One row per fact of any source: tied to its subject, without identifiers in its words, and with local dates.
-- A fact that goes no further has a verdict, and one that repeats another of its source has that `keeper`.
with staged_facts as (
    {{ staged_rows('facts') }}
    union all by name
    select * exclude (concept_set, words, span_start, span_end) from {{ ref('int_mentions') }}
),

cleaned as (
    select
        staged_facts.* replace (
            {%- for name in fact_texts() if name in fact_wordings() and name != 'value' %}
            {{ redacted(name) }} as {{ name }},
            {%- endfor %}
            {%- for name in fact_concepts() %}
            {{ redacted_concept(name) }} as {{ name }},
            {%- endfor %}
            if(entity = 'note', null, {{ redacted('value') }}) as value,
            if(redactions is null, details, map(map_keys(details), list_transform(map_values(details), lambda each: {{ redacted('each') }}))) as details,
            if(redactions is null, staged, list_concat(staged, {{ redaction_log(fact_wording_fields()) }})) as staged
        ),
        subject_key
    from staged_facts
    left join {{ ref('int_people') }} using (source, person_id)
    left join {{ ref('int_redactions') }} using (subject_key)
),

placed as materialized (
    select
        cleaned.* replace (case
            when verdict is not null then verdict
            when subject_key is null then 'PERSON_UNKNOWN'
            when entity = 'coverage' then 'COVERAGE_NOT_USED'
            when entity = 'note' then 'NOTE_NOT_READ'
            when topic is null and entity != 'encounter' then 'TOPIC_MISSING'
        end as verdict),
        timezone, content_key, record_position,
        coalesce(group_id, fact_id, records.content_key) as scope,
        md5(to_json(row({{ (fact_texts() + fact_concepts()) | join(', ') }}, details))) as fingerprint
    from cleaned
    inner join (select source, timezone from {{ source('settings', 'sources') }}) using (source)
    inner join (select record_id, content_key, position as record_position from {{ source('raw', 'records') }}) as records using (record_id)
),

repeats as (
    select
        source, entity, subject_key, scope, fingerprint,
        min_by({'record_id': record_id, 'part': part}, (content_key, record_position, part)) as keeper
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
            verdict, if(repeats.keeper != {'record_id': record_id, 'part': part}, 'DUPLICATE', null)
        ) as verdict),
        fingerprint || scope as sort_key,
        if(placed.verdict is null, nullif(repeats.keeper, {'record_id': record_id, 'part': part}), null) as keeper,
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
    merged.* exclude (support_ids, is_conflict, recorded_dtc),
    subjects.studyid,
    subjects.usubjid,
    coalesce(recorded_dtc, {{ added('visit_dtc', 'DATE_FROM_ENCOUNTER') }}) as recorded_dtc,
    [{'record_id': merged.record_id, 'role': 'primary'}]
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

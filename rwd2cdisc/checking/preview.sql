-- name: choose
-- A few records of each table, as unlike each other as can be. Those that found their person come first.
create or replace table chosen as
with given as (
    select record_id, part, person_id from raw.table_facts
    union all
    select record_id, part, person_id from raw.table_persons where role != 'fallback'
),

described as (
    select
        record_id, source, kind, position,
        count(part) > count(person_id) as lacks_person,
        -- Rows are alike if they fill the same cells and give the same kinds of things.
        concat_ws(
            ' ', any_value(fault), any_value(verdicts.rule), string_agg(distinct part, ' ' order by part),
            any_value(try(json_keys(body)))
        ) as likeness,
        count(part) = 0 as gives_nothing
    from raw.records
    left join given using (record_id)
    left join (select record_id, rule from raw.table_verdicts) as verdicts using (record_id)
    group by record_id, source, kind, position
),

ranked as (
    select *, row_number() over (partition by source, kind, likeness, lacks_person order by position) as among_alike
    from described
)

select record_id, source, kind, position
from ranked
qualify row_number() over (partition by source, kind order by lacks_person, among_alike, gives_nothing, position) <= $rows

-- name: narrow
-- Only the chosen rows of tables go through the models, with their encounters and their people.
delete from raw.common_facts as facts
where record_id not in (select record_id from chosen) and not (entity = 'encounter' and exists (
    from raw.common_facts as own semi join chosen using (record_id) where (own.source, own.encounter_id) = (facts.source, facts.encounter_id)
));

delete from raw.table_persons
where (source, coalesce(person_id, '')) not in (
    select (source, coalesce(person_id, '')) from raw.common_facts
    union all
    select (source, coalesce(person_id, '')) from raw.table_persons semi join chosen using (record_id)
);

delete from raw.identifiers
where source in (select source from settings.sources where format != 'fhir')
    and record_id not in (select record_id from chosen union all select record_id from raw.table_persons)

-- name: vouch
-- The row that lists a person may lie beyond the sample.
insert into raw.table_persons by name
select source, person_id, min(record_id) as record_id, 'beyond the sample' as part, 'fallback' as role
from (select source, person_id, record_id from raw.common_facts union all select source, person_id, record_id from raw.table_persons)
where list_contains($cut::varchar[], source) and person_id is not null
group by source, person_id

-- name: records
select record_id, chosen.source, chosen.kind, records.format, file, locator, body
from chosen
inner join raw.records using (record_id)
order by chosen.source, chosen.kind, chosen.position

-- name: rows
select record_id, dataset, usubjid, seq from intermediate.int_rows semi join chosen using (record_id) where dataset != 'LC'
union
select record_id, 'DM', usubjid, null
from intermediate.int_person_records
semi join chosen using (record_id)
inner join intermediate.int_study_subjects using (subject_key)
where verdict is null and record_id in (
    select record_id from raw.table_persons where role != 'fallback' union all select record_id from raw.records where format = 'fhir'
)
order by all

-- name: verdicts
select distinct record_id, rule, rules.fate, rationale
from audit.audit_part_verdicts
semi join chosen using (record_id)
inner join staging.stg_rules as rules using (rule)
order by all

-- name: doubts
select distinct record_id, rule, rationale
from intermediate.int_rows
semi join chosen using (record_id)
inner join intermediate.int_doubts using (statement_key)
inner join staging.stg_rules using (rule)
order by all

-- name: unread
select source, kind, list(distinct field order by field) as fields from raw.field_use where use = 'unread' group by source, kind

-- name: files_left
select source, file from raw.files where use = 'not read' and not is_meant order by all

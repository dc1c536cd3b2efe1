-- What people entered, as the log has it: each correction and each verdict on an event, with its author and reason.
-- A correction is logged with each variable that its field feeds. One that feeds none is logged with the field's name.
with corrections as (
    select
        * replace (nullif(old_value, '') as old_value),
        place || ': ' || who || ', ' || signed_on as origin,
        -- The variables know a person's several races by the name of one.
        case column_name when 'races' then 'race' when 'ethnicities' then 'ethnicity' else column_name end as feeds
    from {{ ref('stg_corrections') }}
    where fault is null and (action = 'delete' or old_value is distinct from new_value)
),

reviewed as (
    select events.record_id, part, outcomes.code, verdicts.* exclude (record_id), verdicts.record_id as reviewed_id
    from {{ ref('int_reviewed_events') }} as events
    inner join {{ source('settings', 'outcomes') }} as outcomes on events.number = outcomes.number
    inner join {{ source('settings', 'event_verdicts') }} as verdicts
        on events.number = verdicts.number and list_contains(reviewed_ids, verdicts.record_id)
),

rows as materialized (
    select dataset, usubjid, seq, record_id, part
    from {{ ref('int_rows') }}
    where record_id in (select record_id from corrections) or record_id in (select record_id from reviewed)
),

fields as (select dataset, variable, unnest(fields) as feeds from {{ source('settings', 'variables') }}),

reached as (
    select number, part, entity, column_name, dataset, seq, variable
    from corrections
    inner join rows using (record_id, part)
    inner join fields using (dataset, feeds)
    where action = 'alter' and entity != 'person'
    union all
    select number, part, entity, column_name, dataset, null as seq, variable
    from corrections
    inner join (from fields where dataset = 'DM') using (feeds)
    semi join (select record_id, attribute as feeds from {{ ref('int_settled_answers') }}) using (record_id, feeds)
    semi join (from {{ ref('audit_people') }} where usubjid is not null) using (source, person_id)
    where action = 'alter' and entity = 'person'
),

-- A fact that was moved to another person is that person's.
people as (
    select
        record_id, part, entity, any_value(source) as source,
        coalesce(any_value(new_value) filter (column_name = 'person_id'), any_value(person_id)) as person_id
    from corrections
    group by record_id, part, entity
)

select distinct
    case when action = 'delete' then 'deletion' when old_value is null then 'addition' else 'alteration' end as action,
    'CORRECTED' as rule,
    record_id,
    dataset,
    usubjid,
    seq,
    if(action = 'delete', null, coalesce(variable, field)) as variable,
    old_value,
    new_value,
    origin,
    reason as rationale,
    if(action = 'delete', 0, 1) as step
from (select * exclude (source, person_id) from corrections)
inner join people using (record_id, part, entity)
left join reached using (number, part, entity, column_name)
left join (select source, person_id, usubjid from {{ ref('audit_people') }}) using (source, person_id)

union all by name

select distinct
    'addition' as action,
    'EVENT_REVIEWED' as rule,
    reviewed_id as record_id,
    dataset,
    usubjid,
    seq,
    code || ': ' || verdict as new_value,
    place || ': ' || who || ', ' || signed_on as origin,
    reason as rationale,
    1 as step
from reviewed
inner join rows using (record_id, part)
where dataset != 'LC'

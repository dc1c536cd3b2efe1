-- name: tables
with given as (
    select record_id, entity || if(entity = 'coverage', '', 's') as entity, coalesce(start_date, recorded_date) as date from raw.table_facts
    union all
    select record_id, 'persons', null from raw.table_persons where role != 'fallback'
),

unread as (select kind, list(distinct field order by field) as unread from raw.field_use where use = 'unread' group by kind)

select
    kind as "table", count(distinct record_id) as rows, count(distinct given.record_id) as read,
    count(distinct record_id) filter (date is not null) as dated, string_agg(distinct entity, ', ' order by entity) as "as",
    any_value(unread) as unread
from raw.records
left join given using (record_id)
left join unread using (kind)
group by kind
order by kind

-- name: lost
with stated as (select record_id, person_id from raw.table_facts union all select record_id, person_id from raw.table_persons),

strangers as (select record_id from stated anti join (from raw.table_persons where role != 'describes') using (person_id))

select avg((fault is not null or record_id in (from strangers))::integer) from raw.records

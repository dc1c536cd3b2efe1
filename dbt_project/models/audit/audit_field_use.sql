-- One row per filled field of a source's kind of record, with what became of it.
-- The sponsor's name for a field may begin with its kind, and stands for all that lies below it. A file's name covers its columns.
-- A field that a reader takes is `read` only if some value of it arrived in this run.
with taken as (
    select source, kind, field, use, min(reason) as reason, sum(records)::bigint as records
    from {{ source('raw', 'field_use') }}
    group by all
),

fields as (
    select
        taken.* replace (
            if(arrived = 0, 'ignored', use) as use,
            if(arrived = 0, concat_ws(' ', 'None of its values reached a dataset.', rationale), reason) as reason
        ),
        arrived, coalesce(is_little, false) as is_little, arrivals.rule as lost_by
    from taken
    left join {{ ref('audit_arrivals') }} as arrivals
        on use = 'read' and arrivals.source = taken.source and arrivals.kind = taken.kind and arrivals.field = taken.field
    left join {{ ref('stg_rules') }} as rules on rules.rule = arrivals.rule
),

excused as (
    select fields.source, kind, fields.field, min_by(ignored.reason, (-length(ignored.field), ignored.field)) as reason, list(ignored.field) as names
    from fields
    inner join {{ source('settings', 'ignored_fields') }} as ignored
        on ignored.source = fields.source and (
            regexp_full_match(fields.field, pattern || '([./(\[].*)?')
            or regexp_full_match(kind || '.' || fields.field, pattern || '([./(\[,].*)?')
        )
    where use != 'read' or is_little
    group by all
)

select
    source, kind, field, records,
    if(use = 'unread' and excused.reason is not null, 'ignored', use) as use,
    if(use = 'read', null, coalesce(excused.reason, fields.reason)) as reason,
    names as sponsors_names,
    arrived, is_little and excused.reason is null as is_little, lost_by
from fields
left join excused using (source, kind, field)

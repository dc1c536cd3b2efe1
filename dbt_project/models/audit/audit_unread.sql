-- One row per file, field or table that someone should look at before trusting a source to be whole.
-- It `is_gap` if the delivery holds it and no reader takes it, or should hold it and does not.
with ignored as (select * from {{ source('settings', 'ignored_fields') }}),

files as (
    select source, 'FILE_NOT_READ' as rule, file, note as detail from {{ source('raw', 'files') }} where use = 'not read' and not is_meant
    union all
    select source, rule, file, nullif(detail, '') from {{ source('raw', 'notes') }}
),

excused_files as (
    select files.*, ignored.field
    from files
    inner join ignored on ignored.source = files.source and regexp_full_match(file, pattern || '([./,].*)?')
    where rule in ('FILE_NOT_READ', 'FILE_EMPTY')
),

-- The first line of a file that nothing reads may be a patient's row, so its columns are named in field_use.csv only.
fields as (
    select uses.*
    from {{ ref('audit_field_use') }} as uses
    anti join files on files.source = uses.source and files.rule = 'FILE_NOT_READ' and starts_with(kind, file)
    where use = 'unread'
)

select
    source, rule, file as name, detail, true as is_file, rule in ('FILE_NOT_READ', 'FILE_EMPTY', 'FILE_MISSING') as is_gap,
    try_cast(replace(regexp_extract(detail, '([\d,]+) (rows?|lines?|records?)\b', 1), ',', '') as bigint) as records
from files
anti join excused_files using (source, rule, file)

union all by name

select source, 'FIELD_NOT_READ' as rule, kind || ' "' || field || '"' as name, records::varchar as detail, false as is_file, true as is_gap, records
from fields

union all by name

-- A study without a cohort has no use for coverage, nor one without `notes` for notes. Where a rule takes most records
-- of a kind, that finding stands for their fields.
select
    source, 'FIELD_LITTLE_USED' as rule, kind || ' "' || field || '"' as name, false as is_file, true as is_gap, records - arrived as records,
    concat_ws(', ', arrived || ' of ' || uses.records || ' arrived', lost_by) as detail
from {{ ref('audit_field_use') }} as uses
anti join (select source, kind, rule as lost_by from {{ ref('audit_rule_shares') }}) using (source, kind, lost_by)
where is_little and coalesce(lost_by, '') not in ('COVERAGE_NOT_USED', 'NOTE_NOT_READ', 'RESOURCE_NOT_READ', 'RESOURCE_NOT_REFERENCED', 'SECTION_NOT_READ')
    and uses.records - arrived >= 3

union all by name

select source, rule, dataset, table_name as name, entity || 's: ' || records as detail, is_file, true as is_gap, records
from {{ ref('audit_hollow_tables') }}

union all by name

select source, 'IGNORED_FIELD_UNKNOWN' as rule, '"' || field || '"' as name, false as is_file, false as is_gap
from ignored
anti join (select source, unnest(sponsors_names) as field from {{ ref('audit_field_use') }}) using (source, field)
anti join excused_files using (source, field)

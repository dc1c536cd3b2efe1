-- From `incoming` to raw.records. A record's id comes from its source, its table and its cells, so that it
-- survives renamed, re-saved and reordered files. Copies of one content are numbered.
insert into raw.records by name
with keyed as (
    select
        rowid + $start as position,
        locator,
        fault,
        coalesce(text, {body}) as body,
        md5($kind || coalesce(text, {content})) as content_key
    from incoming
),

earlier as (
    select content_key, count(*) as copies from raw.records where source = $source and kind = $kind group by all
)

select
    keyed.*,
    $source as source,
    'tables' as format,
    $file as file,
    $kind as kind,
    left(md5(concat_ws(
        ':', $source, content_key, coalesce(copies, 0) + row_number() over (partition by content_key order by position)
    )), 24) as record_id
from keyed
left join earlier using (content_key)

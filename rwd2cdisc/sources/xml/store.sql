-- From `incoming_records` to raw.records. A record's id comes from its source, its person and its content without layout,
-- so that it survives renamed and reordered files. Copies of one content are numbered.
insert into raw.records by name
with keyed as (
    select
        record_id::bigint as position, file, locator, kind, body, fault,
        md5(concat(container, ':', regexp_replace(body, '>\s+<', '><', 'g'))) as content_key
    from incoming_records
)

select
    *,
    $source as source,
    $format as format,
    left(md5(concat_ws(':', $source, content_key, row_number() over (partition by content_key order by position))), 24) as record_id
from keyed

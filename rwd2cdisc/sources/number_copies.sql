-- Which copy of its content each of `incoming` is, where it may not be the only one in its source.
create or replace temporary table copies as
with known as not materialized (
    select content_key, position from incoming
    union all
    select content_key, position from raw.records where source = $source and kind = $kind
),

repeated as (select hash(content_key) as likeness from known group by all having count(*) > 1)

select position, content_key as copied_key, row_number() over (partition by content_key order by position) as copy
from known
where hash(content_key) in (from repeated)

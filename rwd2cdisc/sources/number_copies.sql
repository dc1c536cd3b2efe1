-- Which copy of its content each of `incoming` is, where it is not the first in its source.
create or replace temporary table copies as
with known as (
    select content_key, position from incoming
    union all
    select content_key, position from raw.records where source = $source and kind = $kind
)

select position, row_number() over (partition by content_key order by position) as copy
from known
semi join (select content_key from known group by all having count(*) > 1) using (content_key)

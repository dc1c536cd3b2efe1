-- One row per submitted row and source record behind it. A record is `primary` to the row that it gives,
-- `merged` into a row that it repeats, or `supporting` where it lends a name, a date or a specimen.
with links as (
    {%- for dataset in subject_datasets() %}
    select '{{ dataset | upper }}' as dataset, usubjid, seq, unnest(links, recursive := true) from {{ ref(dataset) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select dataset, usubjid, seq, record_id, min_by(role, list_position(['primary', 'merged', 'supporting'], role)) as role
from links
group by all

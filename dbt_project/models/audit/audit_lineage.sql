-- One row per submitted row and source record behind it. A record is `primary` to the row that it gives,
-- `merged` into a row that it repeats, or `supporting` where it lends a name, a date or a specimen.
-- An analysis row has the records of the SDTM row that it derives from.
with rows as not materialized (
    {%- for dataset in subject_datasets() %}
    select '{{ dataset | upper }}' as dataset, usubjid, seq, links from {{ ref(dataset) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

tabulated as not materialized (
    select dataset, usubjid, seq, links[1].record_id as record_id, links[1].role as role from rows where len(links) = 1
    union all
    select dataset, usubjid, seq, record_id, min_by(role, list_position(['primary', 'merged', 'supporting'], role))
    from (select dataset, usubjid, seq, unnest(links, recursive := true) from rows where len(links) > 1)
    group by all
),

derived as (
    {%- for dataset in analysis_datasets() %}
    select '{{ dataset | upper }}' as dataset, usubjid, seq, parent_dataset, parent_seq from {{ ref(dataset) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select * from tabulated

union all

select derived.dataset, derived.usubjid, derived.seq, record_id, role
from derived
inner join tabulated
    on tabulated.dataset = parent_dataset and tabulated.usubjid = derived.usubjid and tabulated.seq is not distinct from parent_seq

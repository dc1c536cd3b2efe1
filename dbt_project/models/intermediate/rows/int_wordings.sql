-- One row per wording and variable that has a value or a rule: how it came to be what is submitted. This is where the
-- lanes' terms become tall, for the log and for SUPP--. What passes 200 characters continues in `pieces`.
with stated as (
    {%- for lane in event_lanes() + ['result'] %}
    from (
        unpivot (select wording_key, traced.* from {{ ref('int_' ~ lane ~ '_terms') }})
        on columns(* exclude (wording_key)) into name name value traced
    )
    union all
    {%- endfor %}
    select wording_key, detail.key, {{ as_received('detail.value') }}
    from (select statement_key, unnest(map_entries(details)) as detail from {{ ref('int_statements') }})
    inner join (select distinct wording_key, statement_key from {{ ref('int_rows') }}) using (statement_key)
    where detail.key like 'q:%'
)

select
    wording_key, name, traced,
    {{ ascii_text('traced.value') }} as ascii,
    case when length(ascii) > 200 then split_text(ascii) end as pieces,
    coalesce((pieces)[1], ascii) as value
from stated
where coalesce(traced.value, traced.rule) is not null

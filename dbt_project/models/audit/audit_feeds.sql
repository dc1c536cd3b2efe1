-- One row per dataset, source and kind of record that gives or repeats its rows, with the `rows` that the source has a part in.
select
    dataset, source, unnest(list(distinct kind)) as kind,
    (coalesce(sum(links) filter (row_key is null), 0) + count(distinct row_key))::bigint as rows
from {{ ref('audit_link_counts') }}
group by dataset, source

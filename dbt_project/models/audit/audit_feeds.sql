-- One row per dataset, source and kind of record that gives or repeats its rows, with the `rows` that the source has a part in.
-- Counting distinct rows is costly, so only those with several records are told apart.
with links as not materialized (
    select dataset, source, kind, usubjid, seq
    from {{ ref('audit_lineage') }}
    inner join (select record_id, source, kind from {{ source('raw', 'records') }}) using (record_id)
    where role != 'supporting'
),

shared as (select distinct dataset, usubjid, seq, true as is_shared from {{ ref('audit_further_links') }}),

counted as (
    select
        links.dataset, source, kind, count(*) as links,
        if(is_shared or links.dataset like 'AD%', hash(links.usubjid, links.seq), null) as row
    from links
    left join shared on shared.dataset = links.dataset and shared.usubjid = links.usubjid and shared.seq is not distinct from links.seq
    group by all
)

select
    dataset, source, unnest(list(distinct kind)) as kind,
    (coalesce(sum(links) filter (row is null), 0) + count(distinct row))::bigint as rows
from counted
group by dataset, source

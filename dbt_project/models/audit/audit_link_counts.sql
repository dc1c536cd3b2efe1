-- The links from records to the rows that they give or repeat, counted by dataset, source and kind of record.
-- Counting distinct rows is costly, so only a row with several records is told apart, by the number in `row_key`.
-- On a cluster each share of the records has its own rows.
with records as (
    select record_id, source, kind from {{ source('raw', 'records') }}
    where {{ in_share() }}
),

links as not materialized (
    select dataset, source, kind, usubjid, seq
    from {{ ref('audit_lineage') }}
    inner join records using (record_id)
    where role != 'supporting' and {{ in_share() }}
),

shared as (select distinct dataset, usubjid, seq, true as is_shared from {{ ref('audit_further_links') }})

select
    links.dataset,
    source,
    kind,
    if(is_shared or links.dataset like 'AD%', hash(links.usubjid, links.seq), null) as row_key,
    count(*) as links
from links
left join shared
    on links.dataset = shared.dataset and links.usubjid = shared.usubjid and links.seq is not distinct from shared.seq
group by all

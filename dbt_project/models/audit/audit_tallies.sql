-- The steps of audit_changes, for counting: `who` stands for a number of `records`. A record that could be counted
-- twice stands for itself, and the others go by their result.
with own as not materialized (select * from {{ ref('audit_own_steps') }}),

shared as (select * from {{ ref('audit_shared_steps') }}),

named as (
    select record_id from {{ ref('int_result_rows') }} group by all having count(*) > 1
    union
    select record_id from own where rule in (select rule from shared)
),

groups as (
    select dataset, result_key, named.record_id as own_id, count(distinct named.record_id) + count(*) filter (named.record_id is null) as records
    from ({{ findings_rows() }}) as rows
    left join named on named.record_id = rows.record_id
    group by dataset, result_key, own_id
)

select shared.* exclude (result_key), source, coalesce(own_id, result_key::varchar) as who, records
from shared
inner join groups using (dataset, result_key)
inner join (select result_key, source from {{ ref('int_results') }}) using (result_key)

union all by name

select own.* exclude (usubjid, seq, record_id), source, record_id as who, 1 as records
from own
inner join (select record_id, source from {{ source('raw', 'records') }}) using (record_id)

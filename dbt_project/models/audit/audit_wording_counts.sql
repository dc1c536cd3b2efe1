-- The records behind each wording of a dataset, counted by source. A record that could be counted twice has a row of
-- its own, with its `own_id`. On a cluster each share of the records has its own rows.
with submitted as not materialized (
    select * from {{ ref('int_rows') }}
    where {{ in_share() }}
),

named as (
    select record_id from submitted
    where dataset != 'LC'
    group by all
    having count(*) > 1
    union
    select record_id from {{ ref('audit_own_steps') }}
    where rule in (select rule from {{ ref('audit_shared_steps') }})
)

select
    dataset,
    wording_key,
    source,
    named.record_id as own_id,
    if(own_id is null, count(*), 1) as records,
    min(converted_digits) filter (own_digits is distinct from converted_digits) as a_changed_number
from submitted
left join named on submitted.record_id = named.record_id
group by dataset, wording_key, source, own_id

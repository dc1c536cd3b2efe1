-- One row per rule: the built-in ones, and those that profiles state.
select * from {{ ref('rules') }}

union all by name

select
    rule,
    'excluded' as fate,
    string_agg(distinct rationale, ' ' order by rationale) as rationale,
    string_agg(distinct impact, ' ' order by impact) as impact
from {{ source('raw', 'rules') }}
group by all

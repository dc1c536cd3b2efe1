-- One row per rule: the built-in ones, those that profiles state, and the cohort's for each concept set.
select * from {{ ref('rules') }}

union all by name

select
    rule,
    'excluded' as fate,
    string_agg(distinct rationale, ' ' order by rationale) as rationale,
    string_agg(distinct impact, ' ' order by impact) as impact
from {{ source('raw', 'rules') }}
group by all

union all by name

select criteria.rule, fate, rationale || ' Criterion: ' || criterion || '.' as rationale, impact
from {{ source('settings', 'criteria') }} as criteria
inner join {{ ref('rules') }} as rules on rules.rule = criteria.kind
where criteria.rule != criteria.kind

-- One row per record, or part of one, that a rule keeps out of the datasets.
with summaries as (
    select statement_key, coalesce(nullif(concat_ws(' ', topic.code, topic.text, value), ''), entity) as summary
    from {{ ref('int_statements') }}
),

own as materialized (
    select record_id, '' as part, fault as rule from {{ source('raw', 'records') }} where fault is not null
    {%- for format in staged_formats() %}
    union all by name
    select record_id, part, rule from {{ ref('stg_' ~ format ~ '__verdicts') }}
    {%- endfor %}
    union all by name
    select record_id, part, verdict as rule from {{ ref('int_person_records') }} where verdict is not null
    union all by name
    select record_id, part, cohort.verdict as rule, true as is_of_study
    from {{ ref('int_person_records') }}
    inner join {{ ref('int_cohort') }} as cohort using (subject_key)
    where cohort.verdict is not null
    union all by name
    select record_id, part, own_verdict as rule, true as is_of_study from {{ ref('int_timeline') }} where own_verdict is not null
    union all by name
    select record_id, part, verdict as rule, summary
    from {{ ref('int_facts') }}
    inner join summaries using (statement_key)
    where verdict != 'DUPLICATE'
    union all by name
    select record_id, part, observations.verdict as rule, summary
    from {{ ref('int_facts') }} as facts
    inner join {{ ref('int_observations') }} as observations using (statement_key)
    inner join summaries using (statement_key)
    where facts.verdict is null and observations.verdict is not null
),

-- A merged fact shares the verdict that its keeper met later on.
verdicts as (
    from own
    union all by name
    select merges.record_id, merges.part, coalesce(own.rule, merges.rule) as rule, is_of_study, summaries.summary
    from {{ ref('int_merges') }} as merges
    inner join {{ ref('int_facts') }} using (record_id, part)
    inner join summaries using (statement_key)
    left join own on own.record_id = keeper_id and own.part = keeper_part
)

select distinct verdicts.*, rules.fate
from verdicts
left join {{ ref('stg_rules') }} as rules using (rule)

-- One row per record, or part of one, that a rule keeps out of the datasets, but for the facts of people outside the cohort.
with summaries as (select statement_key, topic, value, entity from {{ ref('int_statements') }}),

{% set summary = "coalesce(nullif(concat_ws(' ', topic.code, topic.text, coalesce(number, value)), ''), summaries.entity)" %}
facts as not materialized (select * from {{ ref('int_facts') }}),

outsiders as (select subject_key, verdict from {{ ref('int_cohort') }} where verdict is not null),

own as materialized (
    select record_id, '' as part, fault as rule from {{ source('raw', 'records') }} where fault is not null
    {%- for format in staged_formats() %}
    union all by name
    select record_id, part, rule from {{ ref('stg_' ~ format ~ '__verdicts') }}
    {%- endfor %}
    union all by name
    select record_id, part, verdict as rule from {{ ref('int_person_records') }} where verdict is not null
    union all by name
    select record_id, part, outsiders.verdict as rule, true as is_of_study from {{ ref('int_person_records') }} inner join outsiders using (subject_key)
    union all by name
    select records.record_id, 'trial' as part, outsiders.verdict as rule, true as is_of_study
    from (select source, record_id, container as person_id from {{ source('raw', 'records') }} where format = 'sdtm') as records
    inner join {{ ref('int_trial_subjects') }} as subjects using (source, person_id)
    inner join outsiders using (subject_key)
    union all by name
    select record_id, part, 'AFTER_OBSERVATION' as rule, true as is_of_study
    from facts
    inner join (select subject_key, last_day, has_died, is_death_later from {{ ref('int_study_subjects') }} where last_day is not null) using (subject_key)
    anti join {{ ref('int_merges') }} using (record_id, part)
    left join (select statement_key, true as is_about_death from {{ ref('int_observations') }} where domain = 'DD') using (statement_key)
    where entity != 'coverage' and {{ is_after_observation('dtc', 'is_about_death') }}
    union all by name
    select record_id, part, verdict as rule, {{ summary }} as summary from facts inner join summaries using (statement_key) where verdict != 'DUPLICATE'
    union all by name
    select record_id, part, observations.verdict as rule, {{ summary }} as summary
    from facts
    inner join (select statement_key, verdict from {{ ref('int_observations') }} where verdict is not null) as observations using (statement_key)
    inner join summaries using (statement_key)
    where facts.verdict is null
),

-- A merged fact shares the verdict that its keeper met later on.
verdicts as (
    from own
    union all by name
    select merges.record_id, merges.part, coalesce(own.rule, merges.rule) as rule, is_of_study, {{ summary }} as summary
    from {{ ref('int_merges') }} as merges
    inner join facts using (record_id, part)
    anti join outsiders using (subject_key)
    inner join summaries using (statement_key)
    left join own on own.record_id = keeper_id and own.part = keeper_part
)

-- A trial's row is submitted, whatever becomes of the fact that the design reads.
select distinct * from verdicts anti join {{ ref('int_trial_links') }} using (record_id)

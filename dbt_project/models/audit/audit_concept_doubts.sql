-- One row per concept set and reason to doubt that it finds the records that were meant.
with matches as (select * from {{ ref('int_concept_matches') }}),

arms as (select distinct concept_set, entity from {{ source('settings', 'events') }} where use = 'arm'),

-- What a set is about: its arm's kind of record, or else what it matched, or else diagnoses.
subjects as (
    select concept_set, unnest(coalesce(list(distinct coalesce(arms.entity, found.entity)) filter (coalesce(arms.entity, found.entity) is not null), ['condition'])) as entity
    from (select distinct concept_set from {{ source('settings', 'concept_names') }} semi join {{ source('settings', 'concept_sets') }} using (concept_set))
    left join arms using (concept_set)
    left join (select distinct concept_set, entity from matches) as found using (concept_set)
    group by concept_set
),

bare as (
    select topics.entity, topics.source, topics.system, sum(facts) as records
    from (from {{ ref('int_concept_topics') }} where is_bare) as topics
    inner join {{ ref('int_statements') }} as statements
        on statements.source = topics.source and statements.entity = topics.entity and statements.topic = topics.topic
    group by all
),

doubts as (
    select concept_set, 'CONCEPT_SET_BLIND' as rule, source || ' has ' || entity || 's in ' || coalesce(system, 'no stated system') as detail, records
    from subjects
    inner join bare using (entity)
    where (concept_set, {{ matched_system("coalesce(system, '')") }}) not in (select (concept_set, system) from {{ ref('stg_concept_codes') }})
    union all
    select concept_set, 'CONCEPT_SET_OTHER_KIND', source || ' has ' || matches.entity || 's', count(distinct record_id)
    from matches
    inner join arms using (concept_set)
    where counts and matches.entity != arms.entity
    group by all
    union all
    select
        concept_set, if(qualifier = 'UNSURE', 'DIAGNOSIS_UNCERTAIN', 'NAME_NOT_THE_EVENT'),
        lower(qualifier) || if(counts, ', counted', ', not counted') || if(counts and qualifier = 'PAST', ' as prior records only', ''), count(distinct record_id)
    from matches
    semi join {{ source('settings', 'concept_sets') }} using (concept_set)
    where qualifier is not null
    group by all
    union all
    select concept_set, rule, detail, records from {{ ref('int_code_doubts') }}
)

select concept_set, rule, sum(records)::bigint as records, string_agg(detail || if(rule = 'CODE_NOT_OF_SYSTEM', '', ' (' || records || ')'), '; ' order by detail) as detail
from doubts
group by all

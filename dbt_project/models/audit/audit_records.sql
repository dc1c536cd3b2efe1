-- One row per source record, with its fate and the first dataset that it feeds. A fate comes from the lineage or from
-- a verdict and never by default, so that a record which the models lose has none, and fails the run.
-- Its datasets and rules compete as numbers, because the least of many texts is slow to find and cannot spill to disk.
with datasets as materialized (
    select
        dataset,
        role,
        dense_rank() over (
            order by
                case
                    when dataset like 'AD%' then 4
                    when role = 'supporting' then 3
                    when dataset in ('DS', 'LC', 'SE') then 2
                    else 1
                end,
                dataset
        )::smallint as dataset_rank,
        dataset = 'DM' or dataset like 'AD%' as is_of_person
    from (select distinct dataset, role from {{ ref('audit_lineage') }})
),

-- All records of a person who is not in the cohort share that person's rule.
rules as materialized (
    select
        rule,
        fate,
        is_of_study,
        row_number() over (
            order by fate != 'quarantined', not is_of_study, list_position(['excluded', 'unused', 'merged'], fate), rule
        )::integer as rule_rank,
        if(fate = 'merged', dense_rank() over (order by rule)::integer, null) as merge_rank
    from {{ ref('stg_rules') }}
    cross join (select unnest([true, false]) as is_of_study)
),

-- A person who is linked to another has a name that is not their own.
linked as (
    select record_id from {{ ref('int_person_records') }} where subject_name != source || ':' || person_id
),

claims as (
    select record_id, dataset_rank, is_of_person, role != 'merged' as gives_something
    from {{ ref('audit_lineage') }}
    inner join datasets using (dataset, role)
    where {{ in_share() }}
    union all by name
    select record_id, rule_rank, merge_rank
    from (select record_id, rule, is_of_study is not null as is_of_study from {{ ref('audit_verdicts') }})
    inner join rules using (rule, is_of_study)
    where {{ in_share() }}
    union all by name
    select record_id, true as is_linked from linked
),

settled as (
    select
        record_id,
        min(dataset_rank) as dataset_rank,
        bool_or(gives_something) as gives_something,
        bool_and(is_of_person) as is_person,
        bool_or(is_linked) as is_linked,
        min(rule_rank) as rule_rank,
        min(merge_rank) as merge_rank
    from claims
    group by record_id
)

select
    record_id,
    source,
    file,
    locator,
    case when gives_something then 'submitted' when dataset is not null then 'merged' else verdicts.fate end as fate,
    case
        when gives_something then null
        when is_person then if(is_linked, 'PERSON_LINKED', 'PERSON_REPEATED')
        when dataset is not null then coalesce(merged_by, 'DUPLICATE')
        else verdicts.rule
    end as rule,
    position,
    dataset,
    kind
from {{ source('raw', 'records') }}
left join settled using (record_id)
left join (select distinct dataset_rank, dataset from datasets) using (dataset_rank)
left join (select rule_rank, rule, fate from rules) as verdicts using (rule_rank)
left join (select merge_rank, rule as merged_by from rules where is_of_study) using (merge_rank)
where {{ in_share() }}

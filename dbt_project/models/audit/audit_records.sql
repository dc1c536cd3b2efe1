-- One row per source record, with its fate and the first dataset that it feeds. A fate comes from the lineage or from
-- a verdict and never by default, so that a record which the models lose has none, and fails the run.
with uses as (
    select
        record_id,
        bool_or(role != 'merged') as gives_something,
        bool_and(dataset in ('DM', 'ADSL')) as is_person,
        substr(min(
            case when dataset like 'AD%' then '4' when role = 'supporting' then '3' when dataset in ('DS', 'LC', 'SE') then '2' else '1' end || dataset
        ), 2) as dataset
    from {{ ref('audit_lineage') }}
    group by all
),

-- All records of a person who is not in the cohort share that person's rule.
verdicts as (
    select
        record_id,
        min_by({'fate': fate, 'rule': rule}, (
            fate != 'quarantined', is_of_study is null, list_position(['excluded', 'unused', 'merged'], fate), rule
        )) as verdict,
        min(rule) filter (fate = 'merged') as merged_by
    from {{ ref('audit_verdicts') }}
    group by all
),

judged as (
    select
        records.record_id, source, file, locator, position, dataset,
        case
            when gives_something then {'fate': 'submitted', 'rule': null}
            when is_person then {'fate': 'merged', 'rule': 'PERSON_REPEATED'}
            when uses.record_id is not null then {'fate': 'merged', 'rule': coalesce(merged_by, 'DUPLICATE')}
            else verdicts.verdict
        end as outcome
    from {{ source('raw', 'records') }} as records
    left join uses using (record_id)
    left join verdicts using (record_id)
)

select record_id, source, file, locator, outcome.fate, outcome.rule, position, dataset from judged

-- One row per table of which no row has a date, a result or a sex: most often its column is named otherwise.
-- In FHIR and XML, where a file may be one person's, the kind of record stands for the table.
with facts as not materialized (
    select record_id, source, entity, statement_key, coalesce(dtc, end_dtc) is not null as has_date
    from {{ ref('int_facts') }}
    where verdict is null or verdict = 'COVERAGE_NOT_USED'
),

checked as (
    select record_id, 'TABLE_WITHOUT_DATES' as rule, entity, has_date as is_filled
    from facts
    semi join (select distinct source, entity from facts where not has_date) using (source, entity)
    union all
    select record_id, 'TABLE_WITHOUT_RESULTS', entity, has_result
    from facts
    inner join (
        select statement_key, has_result from {{ ref('int_observations') }} qualify not bool_and(has_result) over (partition by source)
    ) using (statement_key)
    union all
    select record_id, 'TABLE_WITHOUT_SEX', 'person', bool_or(coalesce(sex, birth_sex, gender_identity) is not null) over (partition by subject_key)
    from {{ ref('int_person_records') }}
    where verdict is null
    qualify describes_only is not true
)

select
    source, rule,
    map {'person': 'DM', 'encounter': 'HO', 'condition': 'MH', 'medication': 'CM', 'procedure': 'PR'}[entity] as dataset,
    if(format = 'tables', file, kind) as table_name, format = 'tables' as is_file, entity,
    count(distinct record_id) as records
from checked
inner join {{ source('raw', 'records') }} using (record_id)
group by all
having not bool_or(is_filled)

-- One row per step from all people to the cohort. A person is counted at the first criterion that they fail.
-- `without_result` counts those who passed a criterion with `if_missing: include` and have no result of its test.
with people as (select * from {{ ref('int_cohort') }}),

steps as (
    select 0 as step, 'People in the sources' as criterion from {{ source('settings', 'cohort') }}
    union all by name
    select step, rule, category, criterion, if_missing from {{ source('settings', 'criteria') }}
)

select
    step, rule, category, criterion,
    (select count(*) from people where failed_step = step) as excluded,
    (select count(*) from people where coalesce(failed_step > step, true)) as remaining,
    case when if_missing = 'include' then (
        select count(*) from {{ ref('int_index_events') }} where list_contains(steps_without_result, step) and coalesce(failed_step > step, true)
    ) end as without_result
from steps

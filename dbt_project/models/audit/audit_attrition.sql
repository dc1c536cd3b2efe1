-- One row per step from all people to the cohort. A person is counted at the first criterion that they fail.
with people as (select * from {{ ref('int_cohort') }}),

steps as (
    select 0 as step, 'People in the sources' as criterion from {{ source('settings', 'cohort') }}
    union all by name
    select step, rule, category, criterion from {{ source('settings', 'criteria') }}
)

select
    step, rule, category, criterion,
    (select count(*) from people where failed_step = step) as excluded,
    (select count(*) from people where coalesce(failed_step > step, true)) as remaining
from steps

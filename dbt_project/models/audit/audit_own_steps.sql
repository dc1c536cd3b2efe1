-- One row per step from a source value to a submitted one, but for those that audit_shared_steps has.
-- A mapping that changes nothing is here too.
with submitted as (
    {%- for dataset in subject_datasets() %}
    select '{{ dataset | upper }}' as dataset, usubjid, seq, record_id, changes, staged, shifts
    from {{ ref(dataset) }}
    where len(changes) > 0 or len(staged) > 0 or shifts is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

variables as (select * from {{ source('settings', 'variables') }}),

changes as not materialized (
    select dataset, usubjid, seq, coalesce(change.traced.record_id, record_id) as record_id, unnest(change)
    from (select *, unnest(changes) as change from submitted)
)

select dataset, usubjid, seq, record_id, variable, 1 as step, change.rule, change.was as old_value, change.value as new_value
from (select dataset, usubjid, seq, record_id, unnest(staged) as change from submitted) as rows
inner join (select dataset, variable, unnest(fields) as field from variables) as fields using (dataset)
where fields.field = change.field

union all by name

{{ steps_of('changes', 'dataset, usubjid, seq, record_id') }}

union all by name

select
    dataset, usubjid, seq, record_id, shift.variable, 5 as step, shift.was as old_value, shift.value as new_value,
    if(length(shift.was) < 10, 'PARTIAL_DATE_SHIFTED', 'DATE_SHIFTED') as rule
from (select *, unnest(shifts) as shift from submitted)
where shift.was is not null

-- One row per step from a source value to a submitted one. A mapping that changes nothing is here too.
with submitted as (
    {%- for dataset in subject_datasets() %}
    select '{{ dataset | upper }}' as dataset, usubjid, seq, record_id, changes, staged, shifts from {{ ref(dataset) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

variables as (select * from {{ source('settings', 'variables') }}),

changes as (
    select dataset, usubjid, seq, coalesce(change.traced.record_id, record_id) as record_id, unnest(change)
    from (select *, unnest(changes) as change from submitted)
),

steps as (
    select dataset, usubjid, seq, record_id, variable, 1 as step, change.rule, change.was as old_value, change.value as new_value
    from (select dataset, usubjid, seq, record_id, unnest(staged) as change from submitted) as rows
    inner join (select dataset, variable, unnest(fields) as field from variables) as fields using (dataset)
    where fields.field = change.field
    union all by name
    select
        dataset, usubjid, seq, record_id, variable, 2 as step, traced.rule, traced.was as old_value, traced.value as new_value,
        traced.origin, traced.rationale, traced.given, coalesce(first_piece, ascii) as term
    from changes
    where traced.rule is not null
    union all by name
    select dataset, usubjid, seq, record_id, variable, 3 as step, 'TEXT_FOLDED' as rule, traced.value as old_value, ascii as new_value
    from changes
    where traced.value != ascii
    union all by name
    select dataset, usubjid, seq, record_id, variable, 4 as step, 'TEXT_CONTINUED' as rule, ascii as old_value, first_piece as new_value
    from changes
    where first_piece is not null
    union all by name
    select
        dataset, usubjid, seq, record_id, shift.variable, 5 as step, shift.was as old_value, shift.value as new_value,
        if(length(shift.was) < 10, 'PARTIAL_DATE_SHIFTED', 'DATE_SHIFTED') as rule
    from (select *, unnest(shifts) as shift from submitted)
    where shift.was is not null
)

select steps.*, records.source
from steps
inner join (select record_id, source from {{ source('raw', 'records') }}) as records using (record_id)

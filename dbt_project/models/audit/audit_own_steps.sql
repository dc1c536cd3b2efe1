-- One row per step from a source value to a submitted one that is a row's own: what its reader did, its dates, and all
-- of DM, SE and DS. A mapping that changes nothing is here too.
{% set dates = {'DTC': 'recorded', 'STDTC': 'start', 'ENDTC': 'end'} %}
with rows as not materialized (select * from {{ ref('int_rows') }}),

variables as (select dataset, variable, fields from {{ source('settings', 'variables') }}),

subjects as materialized (
    {%- for dataset in subject_datasets() %}
    select '{{ dataset | upper }}' as dataset, usubjid, seq, record_id, changes, staged, shifts from {{ ref(dataset) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

changes as (
    select dataset, usubjid, seq, coalesce(change.traced.record_id, record_id) as record_id, unnest(change)
    from (select *, unnest(changes) as change from subjects)
),

fields as (select dataset, variable, unnest(fields) as field from variables),

of_subjects as (
    select dataset, usubjid, seq, record_id, variable, 1 as step, change.rule, change.was as old_value, change.value as new_value
    from (select dataset, usubjid, seq, record_id, unnest(staged) as change from subjects)
    inner join fields using (dataset)
    where fields.field = change.field
    union all by name
    {{ steps_of('changes', 'dataset, usubjid, seq, record_id') }}
    union all by name
    select dataset, usubjid, seq, record_id, shift.variable, {{ shift_step('shift.was', 'shift.value') }}
    from (select *, unnest(shifts) as shift from subjects)
    where shift.was is not null
),

staged as (
    select record_id, part, staged from {{ ref('int_stated_facts') }} where len(staged) > 0
    union all
    select record_id, part, {{ present(staged('value', 'own_value', 'result', 'DAILY_SUMMARY')) }} from {{ ref('int_summaries') }} where keeper is null
),

of_dates as (
    {%- for name, date in dates.items() %}
    select dataset, usubjid, seq, record_id, source, dataset || '{{ name }}' as variable, 2 as step,
        {{ date }}_rule as rule, {{ date }}_was as old_value, {{ date }}_dtc as new_value
    from rows
    where {{ date }}_rule is not null
    union all
    {%- endfor %}
    select dataset, usubjid, seq, record_id, source, dataset || 'ORDDTC', 2, 'TAKEN_FROM_ORDER', null, ordered_dtc
    from rows
    where ordered_dtc is not null
    union all
    select dataset, usubjid, seq, record_id, source, dataset || name, {{ shift_step('dtc', shifted('dtc')) }}
    from (
        select
            *, unnest(['DTC', 'STDTC', 'ENDTC', 'ORDDTC', 'RXDTC']) as name,
            unnest([recorded_dtc, start_dtc, end_dtc, ordered_dtc, treated_dtc]) as dtc
        from rows
        where shift_days is not null
    )
    where dtc is not null
)

select of_subjects.*, source
from of_subjects
inner join (select record_id, source from {{ ref('int_person_records') }} group by all) using (record_id)

union all by name

select dataset, usubjid, seq, record_id, source, variable, 1 as step, change.rule, change.was as old_value, change.value as new_value
from (select dataset, usubjid, seq, record_id, source, unnest(staged) as change from rows inner join staged using (record_id, part))
inner join fields using (dataset)
where fields.field = change.field

union all by name

select * from of_dates semi join variables using (dataset, variable)

union all by name

select * from {{ ref('audit_trial_steps') }}

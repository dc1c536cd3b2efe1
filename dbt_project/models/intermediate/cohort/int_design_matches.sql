-- One row per criterion, outcome, censoring, assessment or covariate and record that fits one of its events, with
-- whether it lies in the window and `completes` the event there. A date that may lie before the index date counts as before it.
with records as not materialized (
    select records.*, index_date, index_dtc, arm_number
    from {{ ref('int_design_records') }} as records
    inner join {{ ref('int_index_events') }} using (subject_key)
    where index_date is not null
),

-- Any record of the arm's own event or second drug on the index date could have set it, and is not also an outcome.
index_records as (
    select record_id, part
    from records
    where use in ('arm', 'companion') and number = arm_number and can_index and index_date::varchar in (left(dtc, 10), if(fits, left(discharge_dtc, 10), null))
),

{% set forward = "use in ('outcome', 'censor', 'assessment')" %}
placed as materialized (
    select distinct
        event, use, number, code, count, days_apart, needed, record_id, part, subject_key, dtc,
        coalesce(case
            when {{ forward }} then {{ earliest('dtc') }} between index_date + coalesce(from_day, 0) and coalesce(index_date + to_day, date '9999-12-31')
                and not (entity != 'medication' and {{ is_earlier_that_day('dtc', 'index_dtc') }})
            else {{ is_in_prior_window() }}
        end, false) as is_in_window
    from records
    inner join (select event, has_window, from_day, to_day, days from {{ source('settings', 'events') }}) using (event)
    left join (select distinct *, true as is_index from index_records) using (record_id, part)
    where fits and (use in ('criterion', 'covariate') or ({{ forward }} and not is_past and is_index is null))
)

select
    * exclude (count, days_apart, needed, dtc),
    bool_or(completes) over (partition by subject_key, use, number, if(needed = 1, event, null)) as is_met
from ({{ with_enough_events('(from placed where is_in_window)') }})

union all

select * exclude (count, days_apart, needed, dtc), false, false from placed where use = 'outcome' and not is_in_window

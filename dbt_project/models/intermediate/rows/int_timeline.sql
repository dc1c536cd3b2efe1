-- One row per encounter, condition, drug or procedure that gives a row, with its place in the study's time.
{{ config(materialized='view') }}
with events as (
    select
        events.*,
        coalesce(events.mentioned_as = 'PAST', false) as is_past,
        onsets.record_id is not null as began_earlier,
        if(began_earlier, onsets.dtc, events.dtc) as began,
        entity in ('condition', 'procedure') and {{ is_earlier_that_day('began', 'index_dtc') }} as is_hours_before,
        coalesce({{ earliest('began') }} >= index_date and not is_past and not is_hours_before, false) as is_from_index
    from ({{ in_observation(ref('int_events')) }}) as events
    left join {{ ref('int_earlier_onsets') }} as onsets using (record_id, part)
)

select
    events.*,
    if(is_from_index, outcomes, null) as outcomes,
    covariates,
    case
        when is_from_index then 'OBSERVATION'
        when {{ is_in_lookback('dtc') }} or (is_hours_before and {{ earliest('dtc') }} >= lookback_date) then 'BASELINE'
    end as epoch,
    not (is_from_index or is_past or is_hours_before) and {{ latest('began') }} >= index_date as straddles_index,
    began_earlier and not is_from_index and {{ latest('dtc') }} >= index_date as began_before_index
from events
left join {{ listed_marks() }} using (record_id, part)

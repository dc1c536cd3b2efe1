-- One row per encounter, condition, drug or procedure that gives a row, with its place in the study's time.
{{ config(materialized='view') }}
with events as (
    select
        events.*, outcomes, adverse_event_term, covariates, is_study_drug, drug_of_arm,
        mentioned_as is not distinct from 'PAST' as is_past,
        onsets.record_id is not null as began_earlier,
        if(began_earlier, onsets.dtc, events.dtc) as began,
        entity in ('condition', 'procedure') and {{ is_earlier_that_day('began', 'index_dtc') }} as is_hours_before,
        coalesce({{ earliest('began') }} >= index_date and not is_past and not is_hours_before, false) as is_from_index
    from ({{ in_observation(ref('int_events')) }}) as events
    left join {{ ref('int_earlier_onsets') }} as onsets using (record_id, part)
    left join {{ ref('int_marks') }} using (record_id, part)
)

select
    * replace (
        if(is_from_index, outcomes, null) as outcomes,
        if(is_from_index and entity = 'condition', adverse_event_term, null) as adverse_event_term
    ),
    case entity
        when 'encounter' then 'HO'
        when 'procedure' then 'PR'
        when 'medication' then if(is_from_index and is_study_drug, 'EX', 'CM')
        else case when not is_from_index then 'MH' when adverse_event_term is null then 'CE' else 'AE' end
    end as dataset,
    case
        when is_from_index then 'OBSERVATION'
        when {{ is_in_lookback('dtc') }} or (is_hours_before and {{ earliest('dtc') }} >= lookback_date) then 'BASELINE'
    end as epoch,
    not is_from_index and not is_past and not is_hours_before and {{ latest('began') }} >= index_date as straddles_index,
    began_earlier and not is_from_index and {{ latest('dtc') }} >= index_date as began_before_index
from events

-- One row per fact that the design gives a part, with the supplemental qualifiers from which ADaM works.
with matches as (select * from {{ ref('int_design_matches') }}),

outcomes as (
    select
        record_id, part,
        string_agg(code, ' ' order by number) filter (completes) as outcomes,
        min_by(adverse_event_term, number) filter (adverse_event_term is not null) as adverse_event_term
    from (select record_id, part, number, bool_or(completes) as completes from matches where use = 'outcome' group by all)
    inner join {{ source('settings', 'outcomes') }} using (number)
    group by all
),

covariates as (
    select record_id, part, string_agg(distinct code, ' ' order by code) as covariates from matches where use = 'covariate' and is_met group by all
),

-- A drug is the subject's own arm's at any dose, but for a dose that defines another arm. Their second drug is no arm's,
-- and another's second drug is first of all the drug of the arm that takes it alone.
drugs as (
    select
        record_id, part, true as is_study_drug,
        case
            when bool_or(number = arm_number and use = 'arm' and fits) then any_value(arm_number)
            when bool_or(number = arm_number and use = 'companion') then null
            else min_by(number, (use != 'arm', not (fits and has_dose is not null), number != arm_number, number))
        end as number
    from {{ ref('int_design_records') }}
    inner join {{ ref('int_index_events') }} using (subject_key)
    left join (select distinct event, true as has_dose from {{ source('settings', 'event_amounts') }} where role = 'dose') using (event)
    where use in ('arm', 'companion') and entity = 'medication' and can_index
    group by record_id, part
)

select
    record_id, part, outcomes, adverse_event_term, covariates, is_study_drug,
    if((select has_eras from {{ source('settings', 'follow_up') }}), armcd, null) as drug_of_arm
from outcomes
full join covariates using (record_id, part)
full join (from drugs left join {{ source('settings', 'arms') }} using (number)) using (record_id, part)

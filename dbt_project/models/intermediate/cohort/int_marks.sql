-- One row per fact and part that the design gives it. ADaM works from these, as supplemental qualifiers.
with matches as (
    select * from {{ ref('int_design_matches') }}
),

uncounted as (
    select 'outcome' as use, number, record_id, part, verdict from {{ ref('int_reviewed_events') }} where not counts
),

events_with_dose as (
    select distinct event, true as has_dose from {{ source('settings', 'event_amounts') }} where role = 'dose'
),

-- A drug is the subject's own arm's at any dose, but for a dose that defines another arm. Their second drug is no
-- arm's, and another's second drug is first of all the drug of the arm that takes it alone.
study_drugs as (
    select
        record_id, part,
        case
            when bool_or(number = arm_number and use = 'arm' and fits) then any_value(arm_number)
            when bool_or(number = arm_number and use = 'companion') then null
            else min_by(number, (use != 'arm', not fits or has_dose is null, number != arm_number, number))
        end as number
    from {{ ref('int_design_records') }}
    inner join {{ ref('int_index_events') }} using (subject_key)
    left join events_with_dose using (event)
    where use in ('arm', 'companion') and entity = 'medication' and can_index
    group by record_id, part
)

-- What censors or assesses an outcome is listed with its events, as CODE.CENSOR or CODE.ASSESS.
select distinct record_id, part, if(use = 'covariate', use, 'outcome') as use, number, code
from matches
anti join uncounted using (use, number, record_id, part)
where (matches.use in ('outcome', 'censor', 'assessment') and completes) or (matches.use = 'covariate' and is_met)

union all

-- Any record of such an outcome is an adverse event, also outside its window, unless a review has refuted it.
select distinct record_id, part, 'adverse event' as use, number, adverse_event_term as code
from matches
inner join {{ source('settings', 'outcomes') }} using (number)
anti join (from uncounted where verdict = 'refuted') using (use, number, record_id, part)
where use = 'outcome' and adverse_event_term is not null

union all

-- Only a study with eras needs to know whose drug it is.
select record_id, part, 'study drug' as use, number, if(has_eras, armcd, null) as code
from study_drugs
left join {{ source('settings', 'arms') }} using (number)
cross join {{ source('settings', 'follow_up') }}

union all

select record_id, part, 'line' as use, number, string_agg(drug, ' ' order by drug) as code
from {{ ref('int_line_doses') }}
group by record_id, part, number

union all

-- In an arm that is a line, the study drugs are that line's.
select distinct record_id, part, 'study drug' as use, arms.number, null as code
from {{ ref('int_line_doses') }} as doses
inner join {{ ref('int_index_events') }} using (subject_key)
inner join {{ source('settings', 'arms') }} as arms on arms.number = arm_number and doses.number = arms.line
anti join study_drugs using (record_id, part)

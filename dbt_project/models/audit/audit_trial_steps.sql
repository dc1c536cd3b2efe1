-- One row per change to a row of a trial: the study's identifier and arms, and what its reader had to change.
with places as (select * from {{ ref('int_trial_places') }}),

arms as (
    select
        record_id,
        unnest(['ARMCD', 'ARM', 'ACTARMCD', 'ACTARM', 'ARMNRS', 'ACTARMUD']) as variable,
        unnest([was.armcd, was.arm, was.actarmcd, was.actarm, was.armnrs, was.actarmud]) as old_value,
        unnest([dm.armcd, dm.arm, dm.actarmcd, dm.actarm, dm.pooled_armnrs, dm.pooled_actarmud]) as new_value
    from {{ ref('int_trial_subjects') }} as dm
    inner join {{ source('raw', 'trial_subjects') }} as was using (record_id)
),

steps as (
    select record_id, variable, 1 as step, rule, old_value, new_value from {{ source('raw', 'trial_changes') }}
    union all
    select record_id, 'STUDYID' as variable, 2 as step, 'TRIAL_POOLED' as rule, trial_studyid, studyid from places
    union all
    select record_id, variable, 2 as step, 'TRIAL_ARM_POOLED' as rule, old_value, new_value from arms
    union all
    select record_id, variable, 2 as step, 'TRIAL_EMERGENCE_FLAGGED' as rule, null as old_value, value as new_value
    from {{ ref('int_trial_marks') }}
    where variable = 'AETRTEM'
)

select dataset, usubjid, seq, record_id, source, variable, step, rule, old_value, new_value
from places
inner join steps using (record_id)
where (old_value is distinct from new_value)

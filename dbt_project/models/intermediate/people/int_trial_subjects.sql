-- One row per subject of a trial, with the study's arms that their planned and their actual arm belong to.
with arms as (
    select source, trial_armcd, number, armcd, arm
    from {{ source('settings', 'trial_arms') }}
    inner join {{ source('settings', 'arms') }} using (number)
)

select
    people.subject_key,
    dm.source,
    dm.person_id,
    dm.record_id,
    dm.rfstdtc,
    coalesce(dm.rfendtc, dm.rfpendtc) as stated_end,
    planned.number as arm_number,
    planned.armcd,
    planned.arm,
    actual.armcd as actarmcd,
    actual.arm as actarm,
    case
        when actual.armcd is not null then null
        when dm.armnrs is not null then dm.armnrs
        when upper(coalesce(dm.actarmcd, 'NOTTRT')) = 'NOTTRT' then 'ASSIGNED, NOT TREATED'
        else 'UNPLANNED TREATMENT'
    end as pooled_armnrs,
    if(pooled_armnrs = 'UNPLANNED TREATMENT', coalesce(dm.actarmud, dm.actarm), null) as pooled_actarmud
from {{ source('raw', 'trial_subjects') }} as dm
inner join {{ ref('int_people') }} as people on dm.source = people.source and dm.person_id = people.person_id
left join arms as planned on dm.source = planned.source and dm.armcd = planned.trial_armcd
left join arms as actual on dm.source = actual.source and dm.actarmcd = actual.trial_armcd

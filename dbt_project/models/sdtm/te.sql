-- One row per element: the lookback, if the cohort has one, each arm's follow-up, and the elements of a trial.
with of_trials as (
    select
        etcd, {{ ascii_text('coalesce(min(element), etcd)') }} as element,
        {{ ascii_text("coalesce(min(testrl), 'As TE of the trial states it')") }} as testrl,
        {{ ascii_text("coalesce(min(teenrl), if(count(tedur) = 0, 'As TE of the trial states it', null))") }} as teenrl,
        min(tedur) as tedur
    from {{ source('raw', 'trial_elements') }}
    where etcd in (
        select etcd from {{ source('raw', 'trial_elements') }}
        semi join (select source, trial_armcd as armcd from {{ source('settings', 'trial_arms') }}) using (source, armcd)
        union
        select etcd from (select null::varchar as etcd union all by name {{ trial_rows('se', []) }})
    )
    group by etcd
),

planned as (
    select number
    from {{ source('settings', 'trial_arms') }}
    semi join (select source, armcd as trial_armcd from {{ source('raw', 'trial_elements') }}) using (source, trial_armcd)
),

elements as (
    select
        'LOOKBACK' as etcd,
        'Lookback' as element,
        lookback_days || ' days before the index date' as testrl,
        'The index date' as teenrl,
        'P' || lookback_days || 'D' as tedur
    from {{ source('settings', 'cohort') }}
    where lookback_days > 0 and exists (from {{ source('settings', 'criteria') }} where kind = 'COHORT_LOOKBACK')
    union all
    select
        'FU' || number,
        'Follow-up, ' || arm,
        case
            when is_of_trial then 'The index date: the ' || index_event
            when exists (from {{ source('settings', 'listed_people') }}) then 'The index date that the sponsor lists'
            else 'The index date: the first ' || index_event
        end,
        if(is_of_trial, 'The first of death and RFENDTC', 'The first of death, the end of coverage and ' || end_date),
        null
    from (select *, number in (select number from {{ source('settings', 'trial_arms') }}) as is_of_trial from {{ source('settings', 'arms') }})
    anti join planned using (number)
    cross join {{ source('settings', 'cohort') }}
    union all
    select * from of_trials
)

select studyid, 'TE' as domain, elements.*
from elements
cross join {{ source('settings', 'study') }}

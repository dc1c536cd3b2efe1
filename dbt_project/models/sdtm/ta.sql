-- One row per arm per element. An arm that pools a trial's arms has the elements of each, and says whose they are.
with trial_arms as (select * from {{ source('settings', 'trial_arms') }}),

of_trials as (
    select number, etcd, epoch, max(taetord) as place, list(distinct trial_armcd order by trial_armcd) as passed_by
    from trial_arms
    inner join (select * rename (armcd as trial_armcd) from {{ source('raw', 'trial_elements') }}) using (source, trial_armcd)
    group by number, etcd, epoch
)

select
    studyid,
    'TA' as domain,
    armcd,
    arm,
    row_number() over (partition by armcd order by etcd != 'LOOKBACK') as taetord,
    etcd,
    element,
    if(etcd = 'LOOKBACK', 'The first index event is that of ' || arm, null) as tabranch,
    null::varchar as tatrans,
    if(etcd = 'LOOKBACK', 'BASELINE', 'OBSERVATION') as epoch
from {{ source('settings', 'arms') }}
inner join {{ ref('te') }} on etcd = 'FU' || number or (etcd = 'LOOKBACK' and number not in (select number from trial_arms))

union all

select
    studyid, 'TA', armcd, arm, row_number() over (partition by armcd order by place, etcd, epoch), etcd, element, null,
    case when len(passed_by) < (select count(*) from trial_arms where trial_arms.number = arms.number)
        then 'Only in the trial''s arm ' || array_to_string(passed_by, ' or ')
    end,
    epoch
from {{ source('settings', 'arms') }} as arms
inner join of_trials using (number)
inner join {{ ref('te') }} using (etcd)

-- One row per arm per element.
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
inner join {{ ref('te') }} on etcd in ('LOOKBACK', 'FU' || number)

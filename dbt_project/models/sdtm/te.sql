-- One row per element: the lookback, if the cohort has one, and each arm's follow-up.
with elements as (
    select
        'LOOKBACK' as etcd,
        'Lookback' as element,
        lookback_days || ' days before the index date' as testrl,
        'The index date' as teenrl,
        'P' || lookback_days || 'D' as tedur
    from {{ source('settings', 'cohort') }}
    where lookback_days > 0
    union all
    select
        'FU' || number,
        'Follow-up, ' || arm,
        if(
            exists (from {{ source('settings', 'listed_people') }}),
            'The index date that the sponsor lists',
            'The index date: the first ' || index_event
        ),
        'The first of death, the end of coverage and ' || end_date,
        null
    from {{ source('settings', 'arms') }}
    cross join {{ source('settings', 'cohort') }}
)

select studyid, 'TE' as domain, elements.*
from elements
cross join {{ source('settings', 'study') }}

-- One row per dataset whose --LNKID joins its rows to those of another: an organism's susceptibilities, a tumour's measures and stages.
with linked as (
    select distinct domain as dataset
    from {{ ref('int_result_rows') }}
    semi join (from {{ ref('int_result_terms') }} where lnkid is not null) using (wording_key)
    where domain in ('MB', 'MS', 'TU', 'TR', 'RS')
),

relations (relid, rdomain, reltype) as (
    values ('ISOLATE', 'MB', 'ONE'), ('ISOLATE', 'MS', 'MANY'), ('TUMOR', 'TU', 'ONE'), ('TUMOR', 'TR', 'MANY'), ('TUMOR', 'RS', 'MANY')
)

select studyid, rdomain, null::varchar as usubjid, rdomain || 'LNKID' as idvar, null::varchar as idvarval, reltype, relid
from relations
inner join linked on dataset = rdomain
cross join (select studyid from {{ source('settings', 'study') }})
qualify count(*) over (partition by relid) > 1

union all

-- A trial relates single rows of a subject, or whole datasets.
select distinct studyid, rdomain, usubjid, idvar, idvarval, reltype, relid
from (
    select relations.*, studyid, usubjid
    from {{ source('raw', 'trial_relations') }} as relations
    inner join {{ ref('int_trial_places') }} as places on places.record_id = parent_id
    union all
    select relations.*, studyid, null
    from {{ source('raw', 'trial_relations') }} as relations
    inner join (select distinct studyid, dataset from {{ ref('int_trial_places') }}) on dataset = rdomain and parent_id is null
)

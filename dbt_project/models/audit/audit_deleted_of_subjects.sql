-- One row per record of a subject that may be deleted from, in whole or in part. One that names two subjects has none.
with left_out as (
    select record_id from {{ ref('audit_part_verdicts') }}
    union all
    select record_id from {{ ref('audit_further_links') }} where role = 'merged'
)

select
    record_id,
    min(usubjid) as usubjid
from {{ ref('audit_owners') }}
semi join left_out using (record_id)
inner join {{ ref('audit_people') }} using (source, person_id)
group by record_id
having count(distinct usubjid) = 1

-- The steps of audit_shared_steps, for counting: `who` stands for a number of `records`. A record that could be counted
-- twice stands for itself, and the others go by their wording.
with shared as (select * from {{ ref('audit_shared_steps') }}),

groups as (
    select dataset, wording_key, source, own_id, sum(records)::bigint as records, min(a_changed_number) as a_changed_number
    from {{ ref('audit_wording_counts') }}
    group by dataset, wording_key, source, own_id
)

select
    shared.* exclude (wording_key, takes_number) replace (if(takes_number, new_value || a_changed_number, new_value) as new_value),
    source, coalesce(own_id, replace(dataset, 'LC', 'LB') || wording_key) as who, records
from shared
inner join groups using (dataset, wording_key)

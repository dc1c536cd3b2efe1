-- name: own
select
    if(old_value is null, 'addition', 'alteration') as action,
    rule, record_id, dataset, usubjid, seq, variable, old_value, new_value, origin, rationale, step
from audit.audit_own_steps
where old_value is distinct from new_value

-- name: entries
select action, rule, record_id, dataset, usubjid, seq, variable, old_value, new_value, origin, rationale, step
from audit.audit_entries
order by dataset, usubjid, seq, columns(*)

-- name: deletions
-- A record that a person deleted is among the entries, with their reason.
select
    'deletion' as action, rule, record_id, null::varchar as dataset, usubjid, null::bigint as seq,
    null::varchar as variable, old_value, null::varchar as new_value, null::varchar as origin, null::varchar as rationale, 0 as step
from (from audit.audit_deletions where {within} and rule != 'CORRECTED')
left join audit.audit_deleted_of_subjects using (record_id)
order by position, rule, old_value

-- name: steps
create or replace temporary table shared_steps as
select *, (dense_rank() over (order by variable, step, rule, old_value, new_value, origin, rationale) - 1)::integer as number
from audit.audit_shared_steps
where dataset = {dataset} and (old_value is distinct from new_value or takes_number);

select distinct on (number)
    if(old_value is null and takes_number is null, 'addition', 'alteration') as action,
    rule, variable, old_value, new_value, origin, rationale, step, takes_number is not null as takes_number
from shared_steps
order by number;

-- name: rows
-- A number that its conversion leaves as it is has no step.
with by_wording as materialized (
    select
        wording_key, list_sort(list(number)) as numbers,
        coalesce(list_sort(list(number) filter (takes_number is null)), []) as numbers_without,
        min(old_value) filter (takes_number) as stated, min(new_value) filter (takes_number) as comparator
    from shared_steps
    group by all
)

select
    record_id, dataset, usubjid, seq, if(was is distinct from value, numbers, numbers_without) as numbers, was, value
from (
    select *, coalesce(own_digits, stated) as was, comparator || converted_digits as value
    from {rows}
    inner join by_wording using (wording_key)
    where dataset = {dataset}
)
{order}

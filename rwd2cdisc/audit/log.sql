-- name: own
select
    if(old_value is null, 'addition', 'alteration') as action,
    rule, record_id, dataset, usubjid, seq, variable, old_value, new_value, origin, rationale, step
from audit.audit_own_steps
where old_value is distinct from new_value
union all by name
select 'deletion' as action, *, 0 as step from audit.audit_deletions
order by dataset, usubjid, seq, variable, step, hash(record_id, rule, old_value, new_value);

-- name: steps
create or replace temporary table shared_steps as
select *, (dense_rank() over (order by variable, step, rule, old_value, new_value, origin, rationale) - 1)::integer as number
from audit.audit_shared_steps
where old_value is distinct from new_value;

select distinct on (number)
    if(old_value is null, 'addition', 'alteration') as action, rule, variable, old_value, new_value, origin, rationale, step
from shared_steps
order by number;

-- name: rows
select record_id, {dataset} as dataset, usubjid, seq, numbers
from {relation}
inner join (
    select result_key, list_sort(list(number)) as numbers from shared_steps where dataset = {dataset} group by all
) using (result_key)
order by usubjid, seq

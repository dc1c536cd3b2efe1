-- name: sort
create or replace table own_entries as
select
    if(old_value is null, 'addition', 'alteration') as action,
    rule, record_id, dataset, usubjid, seq, variable, old_value, new_value, origin, rationale, step
from audit.audit_own_steps
where old_value is distinct from new_value
union all by name
select 'deletion' as action, *, 0 as step from audit.audit_deletions
order by dataset, usubjid, seq, variable, step, hash(record_id, rule, old_value, new_value);

create or replace table result_rows as
select '' as dataset, '' as usubjid, 0::bigint as seq, '' as record_id, '' as result_key where false
{rows}
order by dataset, usubjid, seq;

-- name: log
from own_entries

union all

select
    if(it.old_value is null, 'addition', 'alteration'), it.rule, record_id, dataset, usubjid, seq,
    it.variable, it.old_value, it.new_value, it.origin, it.rationale, it.step
from (
    select *, unnest(steps) as it
    from result_rows
    inner join (
        select dataset, result_key, list(struct_pack(variable, step, rule, old_value, new_value, origin, rationale) order by variable, step) as steps
        from audit.audit_shared_steps
        where old_value is distinct from new_value
        group by all
    ) using (dataset, result_key)
)

-- name: rows
create or replace temporary table traced_rows as
with changes as (
    select usubjid, seq, map(list(variable), list(rules)) as rules
    from (
        select usubjid, seq, variable, string_agg(distinct rule, ' ' order by rule) as rules
        from audit.audit_log
        where dataset = {dataset} and variable is not null
        group by all
    )
    group by all
)

select rows.* exclude (usubjid, seq), lineage.record_id, source, kind, rules
from (select row_number() over (order by {order}) as number, usubjid, seq, {filled} as filled from {relation}) as rows
inner join audit.audit_lineage as lineage
    on lineage.dataset = {dataset} and lineage.usubjid = rows.usubjid and lineage.seq is not distinct from rows.seq
inner join raw.records using (record_id)
left join changes on changes.usubjid = rows.usubjid and changes.seq is not distinct from rows.seq
where role = 'primary'

-- name: entries
-- Each id is a version 5 UUID of the cell and its record. `before` and `after` surround a record's id.
select concat(
    '<MapID uuid="', left(id, 8), '-', id[9:12], '-5', id[14:16], '-', '89ab'[('0x' || id[17])::integer % 4 + 1], id[18:20], '-', id[21:32],
    '"><Transformation type="', if(rules is null and $is_collected, 'DirectMap', 'Derivation'), '">',
    coalesce(rules, $method), '</Transformation>', before, record_id, after, $target_before, number, $target_after, e'</MapID>\n'
)
from (
    select
        number, record_id, source, kind, rules[$variable] as rules,
        sha1(unhex($namespace) || encode(concat_ws(' ', $dataset, number, $variable, record_id))) as id
    from traced_rows
    where filled[$place]
)
inner join origins using (source, kind)
order by number, record_id

-- name: rows
-- The rows that say what a record says. LC repeats LB, and SE, DS and ADaM are derived from the design.
create temporary table units as
select
    source, dataset as stratum, dataset, usubjid, seq, record_id,
    concat_ws(' ', dataset, usubjid, seq) as row_id, md5_number(concat_ws(' ', $seed, row_id)) as lot
from (
    select dataset, usubjid, seq, min(record_id) as record_id
    from {lineage}
    where role = 'primary' and dataset not like 'AD%' and dataset not in ('LC', 'SE', 'DS')
    group by all
)
inner join (select record_id, source from {records}) using (record_id);

-- name: events
-- Each subject's first event without a verdict, unless an earlier one is confirmed.
create temporary table units as
select
    '' as source, concat_ws(' ', arm, events.source) as stratum, record_id, dtc, usubjid,
    md5_number(concat_ws(' ', $seed, record_id)) as lot
from {events} as events
where outcome = $outcome and is_at_risk and coalesce(verdict, 'confirmed') = 'confirmed'
qualify row_number() over (partition by usubjid order by study_day, verdict nulls last, record_id) = 1 and verdict is null;

-- name: strata
select source, stratum, count(*) as size from units group by all order by all;

-- name: drawn
select units.* exclude (lot), size
from units
inner join (select unnest($strata, recursive := true)) using (source, stratum)
qualify row_number() over (partition by source, stratum order by lot) <= wanted
order by md5_number(lot::varchar);

-- name: subjects
select if(change = 'added', 'entered', 'left') as change, usubjid, cause
from explained
where dataset = 'DM' and change != 'altered'
order by all;

-- name: reasons
-- Why a subject of one run is none in the other. Someone without a row there is not in its sources.
select mine.usubjid, min(theirs.rule) as rule, min(theirs.usubjid) as other_usubjid
from {mine} as mine
left join {theirs} as theirs using (source, person_id)
where list_contains($subjects::varchar[], mine.usubjid)
group by mine.usubjid;

-- name: events
-- Of the subjects of both runs. An outcome that only one run has is no change of its events.
with old_times as (select USUBJID, PARAMCD, _seq, ADT, CNSR, EVNTDESC from {old}),

new_times as (select USUBJID, PARAMCD, _seq, ADT, CNSR, EVNTDESC from {new})

select
    case when a.CNSR != 0 then 'gained' when b.CNSR != 0 then 'lost' else 'moved' end as change,
    USUBJID as usubjid, PARAMCD as outcome, b._seq as seq,
    a.ADT::varchar as old_date, b.ADT::varchar as new_date, a.EVNTDESC as old_ending, b.EVNTDESC as new_ending
from old_times as a
inner join new_times as b using (USUBJID, PARAMCD)
where (a.CNSR = 0) != (b.CNSR = 0) or (a.CNSR = 0 and a.ADT != b.ADT)
order by outcome, usubjid;

-- name: unseen
-- The records that came or went, and stand behind no row that differs. One that replaced another at its place is `altered`.
create or replace table unseen as
with went as (from old_records anti join new_records using (record_id)),

came as (from new_records anti join old_records using (record_id)),

seen as (
    select record_id from old_lineage as it
    semi join differences on (it.dataset, it.usubjid) = (differences.dataset, differences.usubjid)
        and it.seq is not distinct from old_seq and change != 'added'
    union
    select record_id from new_lineage as it
    semi join differences on (it.dataset, it.usubjid) = (differences.dataset, differences.usubjid)
        and it.seq is not distinct from new_seq and change != 'deleted'
)

select
    case when went.record_id is null then 'added' when came.record_id is null then 'deleted' else 'altered' end as change,
    source, file, locator, coalesce(came.fate, went.fate) as fate, if(came.record_id is null, went.rule, came.rule) as rule,
    went.record_id as old_record_id, came.record_id as new_record_id
from (from went anti join seen using (record_id)) as went
full join (from came anti join seen using (record_id)) as came using (source, file, locator);

-- name: unseen_summary
select
    source, fate, rule, count(*) filter (change = 'added') as added, count(*) filter (change = 'deleted') as deleted,
    count(*) filter (change = 'altered') as altered
from unseen
group by all
order by all;

-- name: unseen_records
from unseen order by source, file, length(locator), locator, change limit $limit;

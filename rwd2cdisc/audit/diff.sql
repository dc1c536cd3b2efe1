-- name: start
create table differences (
    change varchar, dataset varchar, usubjid varchar, old_seq bigint, new_seq bigint, topic varchar,
    old_record_id varchar, new_record_id varchar, "values" struct(variable varchar, old varchar, new varchar)[],
    tabulated varchar, old_tabulated_seq bigint, new_tabulated_seq bigint
);

-- name: load
create or replace table {side}_rows as
select *, row_number() over () as _row
from {rows}
left join (select record_id as _record_id, source || ' ' || file || ' ' || locator as _place from {side}_records) using (_record_id);

-- name: pair
insert into pairs
with unmatched as (
    select _row as old_row, null as new_row, {identity} from old_rows anti join pairs on _row = old_row where {known} is not null
    union all
    select null, _row, {identity} from new_rows anti join pairs on _row = new_row where {known} is not null
)

select min(old_row), min(new_row) from unmatched group by {identity} having count(old_row) = 1 and count(new_row) = 1;

-- name: compare
insert into differences
select
    case when a._row is null then 'added' when b._row is null then 'deleted' else 'altered' end,
    {dataset}, coalesce(b._subject, a._subject), a._seq, b._seq, coalesce(b._topic, a._topic), a._record_id, b._record_id,
    list_filter([{values}], lambda value: value.old is distinct from value.new) as different,
    coalesce(b._parent_dataset, a._parent_dataset, {dataset}),
    if(a._parent_dataset is null, a._seq, a._parent_seq),
    if(b._parent_dataset is null, b._seq, b._parent_seq)
from old_rows as a
left join pairs on a._row = old_row
full join new_rows as b on b._row = new_row
where len(different) > 0;

-- name: causes
-- Where several kinds of input changed, a row's own evidence names its cause. Without any, all that could be are named.
create table explained as
with several as (select rowid as number, * from differences where len($changed::varchar[]) > 1),

moved as (
    select 'old' as side, old_lineage.* from old_lineage anti join new_records using (record_id) where exists (from several)
    union all
    select 'new', new_lineage.* from new_lineage anti join old_records using (record_id) where exists (from several)
),

by_records as (
    select number from several semi join (from moved where side = 'old') as it
        on (it.dataset, it.usubjid) = (several.dataset, several.usubjid) and it.seq is not distinct from old_seq and change != 'added'
    union
    select number from several semi join (from moved where side = 'new') as it
        on (it.dataset, it.usubjid) = (several.dataset, several.usubjid) and it.seq is not distinct from new_seq and change != 'deleted'
),

-- The same record's value went through another mapping.
mapped as (
    select record_id, dataset, variable, old_value, new_value, 'old' as side from old_transformation_log where rule like 'MAPPED_BY_%'
    union all
    select record_id, dataset, variable, old_value, new_value, 'new' from new_transformation_log where rule like 'MAPPED_BY_%'
),

remapped as (
    select record_id, dataset, variable
    from mapped
    semi join old_records using (record_id)
    semi join new_records using (record_id)
    where exists (from several)
    group by record_id, dataset, variable, old_value, new_value
    having count(distinct side) = 1
),

by_mapping as (
    select number from several
    semi join remapped on record_id = coalesce(new_record_id, old_record_id) and remapped.dataset = tabulated
        and (change != 'altered' or tabulated != several.dataset or list_contains(list_transform("values", lambda it: it.variable), variable))
),

-- A correction or a verdict that only one of the runs has.
entered as (
    select if(rule = 'CORRECTED', 'correction', 'chart review') as cause, record_id, any_value(usubjid) as usubjid
    from (
        select 'old' as side, * from old_transformation_log where rule in ('CORRECTED', 'EVENT_REVIEWED')
        union all by name
        select 'new' as side, * from new_transformation_log where rule in ('CORRECTED', 'EVENT_REVIEWED')
    )
    where exists (from several)
    group by rule, record_id, action, old_value, new_value
    having count(distinct side) = 1
),

entered_links as (
    select 'old' as side, cause, dataset, old_lineage.usubjid, seq from old_lineage inner join entered using (record_id)
    union all
    select 'new', cause, dataset, new_lineage.usubjid, seq from new_lineage inner join entered using (record_id)
),

by_entries as (
    select number, list(distinct cause) as causes
    from several
    inner join entered_links as it on (it.dataset, it.usubjid) = (several.dataset, several.usubjid)
        and it.seq is not distinct from if(side = 'old', old_seq, new_seq) and change != if(side = 'old', 'added', 'deleted')
    group by number
),

-- A verdict changes only its own subject's rows.
reviewed as (select distinct usubjid, true as is_reviewed from entered where cause = 'chart review'),

-- Standard units, test names and parameters depend on other subjects' results too.
apart_from_records as (
    select number from several
    anti join moved using (usubjid)
    where change = 'altered' and usubjid is not null and not regexp_matches(
        array_to_string(list_transform("values", lambda it: it.variable), ' '), 'STRES|STNR|TEST|PARAM|AVAL|BASE|CHG|DT|DY|FL|EPOCH'
    )
),

judged as (
    select
        differences.*,
        list_filter($changed::varchar[], lambda cause: cause = if(by_records.number is null, '', 'source data')
            or cause = if(by_mapping.number is null, '', 'mapping') or list_contains(by_entries.causes, cause)) as shown,
        list_filter($changed::varchar[], lambda cause: cause != if(apart_from_records.number is null, '', 'source data')
            and (cause != 'chart review' or is_reviewed or len($changed::varchar[]) = 1)) as possible
    from differences
    left join by_entries on by_entries.number = differences.rowid
    left join reviewed on reviewed.usubjid = differences.usubjid
    left join by_records on by_records.number = differences.rowid
    left join by_mapping on by_mapping.number = differences.rowid
    left join apart_from_records on apart_from_records.number = differences.rowid
)

select
    change, dataset, usubjid, old_seq, new_seq, topic,
    coalesce(nullif(array_to_string(shown, ' and '), ''), nullif(array_to_string(possible, ' or '), ''), 'not known') as cause,
    old_record_id, new_record_id, "values"
from judged;

-- name: summary
select
    dataset, cause, count(*) filter (change = 'added') as added, count(*) filter (change = 'deleted') as deleted,
    count(*) filter (change = 'altered') as altered
from explained
group by all
order by all;

-- name: rows
from explained
where dataset = coalesce($dataset, dataset)
order by dataset, usubjid, coalesce(new_seq, old_seq), change, topic
limit $limit offset $offset;

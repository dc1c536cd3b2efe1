-- Each statement reads one received dataset. A variable in braces is its column, or null where the trial lacks it.
-- -- stands for the domain's code, and of `A B` the first with a value counts.

-- name: subjects
insert into raw.trial_subjects
select
    source, record_id, {USUBJID}, {RFSTDTC}, {RFENDTC}, {RFPENDTC}, {ARMCD}, {ARM}, {actual}, {ACTARM},
    {ARMNRS}, {ACTARMUD}
from {table}
where fault is null;

-- The trial's own AGE counts for the criteria, as it is the one that is submitted.
insert into raw.table_persons by name
select
    source, record_id, 'trial' as part, 'defines' as role, {USUBJID} as person_id,
    if({AGE} is null or {AGEU} != 'YEARS', {BRTHDTC}, null) as birth_date,
    floor({AGE}::double / case coalesce({AGEU}, 'YEARS')
        when 'YEARS' then 1 when 'MONTHS' then 12 when 'WEEKS' then 52.18 when 'DAYS' then 365.25
    end)::integer::varchar as age,
    if({SEX} is null, null, struct_pack(system := null, code := {SEX}, text := null)) as sex,
    {DTHDTC} as death_date,
    if({DTHFL} = 'Y', 'true', null) as deceased
from {table}
where fault is null

-- name: places
insert into raw.trial_places
select
    source, record_id, kind, {USUBJID},
    case
        when kind != 'DM'
            then coalesce({--SEQ}::double::bigint, row_number() over (partition by {USUBJID} order by {sort}, record_id))
    end,
    {STUDYID}, {--STRESU}
from {table}
where fault is null

-- name: repeated_key
select file, locator, {USUBJID}, {--SEQ}
from {table}
where fault is null
qualify row_number() over (partition by {USUBJID}, try_cast({--SEQ} as double) order by position) > 1
    or (kind != 'DM' and (try_cast({--SEQ} as double) = try_cast({--SEQ} as bigint)) is not true)
order by position
limit 1

-- name: baselines
-- The last result that is not after the first exposure, for each test and specimen or position.
insert into changes
select record_id, kind || 'LOBXFL', 'TRIAL_BASELINE_FLAGGED', null, 'Y'
from {table}
inner join (select {dm_subject} as person_id, {dm_start} as began from {dm}) on person_id = {USUBJID}
where {--STRESC --ORRES} is not null and length({--DTC}) >= 10
    and left({--DTC}, least(length({--DTC}), length(began))) <= left(began, least(length({--DTC}), length(began)))
qualify row_number() over (
    partition by {USUBJID}, {--TESTCD}, {--SPEC --POS}, {--STRESU} order by {--DTC} desc, {--SEQ}::double desc
) = 1

-- name: study_days
insert into changes
select record_id, $variable, 'TRIAL_DAY_ADDED', null, days + (days >= 0)::integer
from (
    select record_id, try_cast(left({date}, 10) as date) - try_cast(left(began, 10) as date) as days
    from {table}
    inner join (select {dm_subject} as person_id, {dm_index} as began from {dm}) on person_id = {USUBJID}
    where length({date}) >= 10 and length(began) >= 10
)

-- name: added
alter table {table} add {added} varchar;

update {table} as rows set {added} = new_value from changes where changes.record_id = rows.record_id and variable = $variable

-- name: conditions
-- The design reads the coded term, as the verbatim one is the investigator's own. All of MH is from before the trial.
insert into raw.common_facts by name
select
    source, record_id, 'trial' as part, record_id as fact_id, 'condition' as entity, {USUBJID} as person_id,
    if({--PTCD} is null, null, 'MEDDRA') as system, {--PTCD} as code, {--DECOD --MODIFY --TERM} as text,
    if({--LLTCD} is null, null, [struct_pack(system := 'MEDDRA', code := {--LLTCD})]) as other_codes,
    if(is_late, null, {--STDTC}) as start_date,
    if(is_late, (try_cast(began as date) - 1)::varchar, {--DTC}) as recorded_date,
    if(kind = 'MH' and {--STDTC} is null and not {--ENDTC} < began, null, {--ENDTC}) as end_date
from (
    select *, kind = 'MH' and coalesce({--STDTC --DTC} >= began, false) as is_late
    from {table}
    inner join (select {dm_subject} as person_id, left({dm_index}, 10) as began from {dm}) on person_id = {USUBJID}
)
where {--OCCUR} is distinct from 'N' and {--STAT} is null

-- name: medications
insert into raw.common_facts by name
select
    source, record_id, 'trial' as part, record_id as fact_id, 'medication' as entity, {USUBJID} as person_id,
    concat_ws(' ', {--DECOD}, nullif({--MODIFY --TRT}, {--DECOD})) as text, {--DOSE} as dose,
    if({--DOSU} is null, null, struct_pack(system := null, code := null, text := {--DOSU})) as dose_unit,
    {--STDTC} as start_date, {--ENDTC} as end_date, {--DTC} as recorded_date
from {table}
where fault is null and {--OCCUR} is distinct from 'N' and {--STAT} is null

-- name: procedures
insert into raw.common_facts by name
select
    source, record_id, 'trial' as part, record_id as fact_id, 'procedure' as entity, {USUBJID} as person_id,
    {--DECOD --MODIFY --TRT} as text, {--STDTC} as start_date, {--ENDTC} as end_date, {--DTC} as recorded_date
from {table}
where fault is null and {--OCCUR} is distinct from 'N' and {--STAT} is null

-- name: encounters
insert into raw.common_facts by name
select
    source, record_id, 'trial' as part, record_id as fact_id, 'encounter' as entity, {USUBJID} as person_id,
    {--DECOD --TERM} as text, struct_pack(system := null, code := null, text := {--DECOD --TERM}) as kind,
    {--STDTC --DTC} as start_date, {--ENDTC} as end_date
from {table}
where fault is null and {--OCCUR} is distinct from 'N' and {--STAT} is null

-- name: observations
-- `kind` names the domain, which int_tests takes as it is.
insert into raw.common_facts by name
select
    source, record_id, 'trial' as part, record_id as fact_id, 'observation' as entity, {USUBJID} as person_id,
    {--TESTCD} as code, {--TEST} as text, struct_pack(system := null, code := kind, text := null) as kind,
    {--STRESN --STRESC --ORRES} as value,
    if(unit_text is null, null, struct_pack(system := null, code := null, text := unit_text)) as unit,
    if({--SPEC} is null, null, struct_pack(system := null, code := null, text := {--SPEC})) as specimen,
    {--DTC} as start_date
from (select *, if({--STRESN --STRESC} is null, {--ORRESU}, {--STRESU}) as unit_text from {table})
where fault is null and {--STRESN --STRESC --ORRES} is not null

-- name: elements
insert into raw.trial_elements
select distinct
    $source, {ARMCD}, try_cast({TAETORD} as double), {EPOCH}, {ETCD}, {ELEMENT}, {TESTRL}, {TEENRL}, {TEDUR}
from {table}
where {ETCD} != 'UNPLAN'

-- name: devices
insert into raw.trial_devices select $source, {SPDEVID}, try_cast({DISEQ} as integer), {DIPARMCD}, {DIPARM}, {DIVAL} from {table}

-- name: parents
-- The rows of the dataset $parent that a row of SUPP-- or RELREC names by the variable $idvar, or else by its subject alone.
insert into parents
select mine.record_id, theirs.record_id
from (
    select record_id, {USUBJID} as person_id, coalesce(try_cast({IDVARVAL} as double)::varchar, {IDVARVAL}) as id
    from {table}
    where fault is null and {RDOMAIN} = $parent and {IDVAR} is not distinct from $idvar
) as mine
inner join ({parent_rows}) as theirs
    on theirs.person_id = mine.person_id
    and coalesce(try_cast(theirs.id as double)::varchar, theirs.id, '') = if($idvar is null, '', mine.id)

-- name: qualifiers
insert into raw.trial_qualifiers
select source, record_id, parent_id, {IDVAR}, {IDVARVAL}, upper({QNAM}), {QLABEL QNAM}, {QVAL}, {QORIG}, {QEVAL}
from {table}
inner join parents using (record_id)
where {QNAM} is not null and {QVAL} is not null

-- name: relations
insert into raw.trial_relations
select source, record_id, parent_id, {RDOMAIN}, {IDVAR}, {IDVARVAL}, {RELTYPE}, {RELID}
from {table}
inner join parents using (record_id)

-- name: relations_of_datasets
insert into raw.trial_relations
select {source}, null, null, {RDOMAIN}, {IDVAR}, {IDVARVAL}, {RELTYPE}, {RELID} from {table} where {USUBJID} is null;

delete from {table} where {USUBJID} is null

-- name: strays
insert into raw.table_verdicts
select source, record_id, if(record_id in (select record_id from parents), 'ROW_EMPTY', 'TRIAL_ROW_UNPLACED')
from {table}
anti join (select record_id from raw.trial_qualifiers union select record_id from raw.trial_relations) using (record_id)
where fault is null

-- name: variable_as_qualifier
insert into raw.trial_qualifiers
select
    source, record_id, record_id, if({--SEQ} is null, null, kind || 'SEQ'), {--SEQ}, $qnam, $qlabel, {value},
    'ASSIGNED', 'CLINICAL STUDY SPONSOR'
from {table}
where fault is null and {value} is not null

-- name: changes
-- A change in a qualifier's value is logged under its name, in the row that it qualifies.
insert into raw.trial_changes
select $source, changes.* from changes semi join raw.trial_places using (record_id)
union all
select $source, parent_id, qnam, rule, old_value, new_value
from changes
inner join raw.trial_qualifiers using (record_id)
where variable = 'QVAL'

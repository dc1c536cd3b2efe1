create schema state;

create table state.parts (part varchar primary key, fingerprint varchar, note varchar);

create schema raw;

create table raw.files (
    source varchar,
    file varchar,  -- as raw.records names it
    path varchar,  -- of the file or its archive, relative to the study file
    sha256 varchar,
    rows bigint,  -- of a database's table
    use varchar,  -- read, lookup or not read
    note varchar,
    is_meant boolean  -- of one that is not read: the reader knows it to hold nothing for the datasets
);

create table raw.stored_records (
    record_id varchar,
    source varchar,
    format varchar,
    file varchar,
    locator varchar,
    position bigint,  -- within the source, in reading order
    kind varchar,  -- the resource type or table
    container varchar,  -- the Bundle that holds the record
    body varchar using compression zstd,  -- as received
    content_key varchar using compression zstd,  -- equal for records that say the same
    fault varchar  -- the rule that quarantines an unreadable record
);

-- The large parsed tables, whose records stay in the file store. See sources/record_files.py.
create table raw.record_files (
    source varchar,
    kind varchar,
    file varchar,
    path varchar,  -- of the Parquet file
    start bigint,  -- the position of its first record
    rows bigint,
    locator varchar,  -- SQL for a record's locator
    body varchar  -- SQL for its body
);

-- The id of each of their records that repeats an earlier one.
create table raw.later_copies (source varchar, position bigint, record_id varchar);

-- With the records of raw.record_files.
create view raw.records as from raw.stored_records;

-- In a large study the wide models are views. See the materialization `wide`.
create view raw.size as
select (select count(*) from raw.stored_records) + (select coalesce(sum(rows), 0) from raw.record_files) >= 250000 as is_large;

-- The rows of each file or sheet that gives no records and is no lookup.
create table raw.unread_rows (
    source varchar,
    file varchar,
    rows bigint,
    is_meant boolean  -- the profile gives a reason for passing it over
);

-- What someone should know about a file as a whole.
create table raw.notes (source varchar, rule varchar, file varchar, detail varchar);

-- What the readers make of each filled field. Rows of one source, kind and field add up.
create table raw.field_use (
    source varchar,
    kind varchar,  -- as raw.records has it
    field varchar,  -- a column as its file heads it, a JSON path without indices, or an XML entry's template and path
    records bigint,  -- that fill it
    use varchar,  -- read, ignored or unread
    reason varchar  -- for ignoring it
);

-- The names, addresses and numbers that records hold, for linkage and to be kept out of the package.
create table raw.identifiers (
    source varchar,
    record_id varchar,
    kind varchar,  -- given, family, name, contact (another person's name), street, city, postal_code, phone, email, number
    value varchar
);

-- The Patient of each Bundle whose ids are its own, because other Bundles give that Patient's id to other people.
create table raw.shared_ids (source varchar, record_id varchar, container varchar, suffix varchar);

-- A profile's SQL differs from site to site, so it runs during ingest and leaves its results in these tables.
-- So do the readers of XML.
create type concept as struct(system varchar, code varchar, text varchar);
create type staged as struct(field varchar, was varchar, value varchar, rule varchar);

-- The columns in braces are those of the intermediary model, which dbt_project.yml declares.
create table raw.table_persons (
    source varchar, record_id varchar, part varchar, role varchar, {person_columns}, staged staged[]
);

create table raw.common_facts (
    source varchar, record_id varchar, part varchar, entity varchar, {fact_columns},
    details map(varchar, varchar), other_codes struct(system varchar, code varchar)[], verdict varchar,
    support_ids varchar[], staged staged[]
);

-- With the tables that large outputs have to themselves. See sources/fact_tables.py.
create view raw.table_facts as from raw.common_facts;

create table raw.table_verdicts (source varchar, record_id varchar, rule varchar);

-- Whose a row is, if it may give no person and no fact.
create table raw.table_owners (source varchar, record_id varchar, person_id varchar);

-- The tables of which each row is excluded, or gives a person or a fact.
create table raw.whole_tables (source varchar, kind varchar);

-- The rules that profiles state for their own exclusions.
create table raw.rules (source varchar, rule varchar, rationale varchar, impact varchar);

-- Where each field of the intermediary model comes from.
create table raw.fields (
    source varchar, source_table varchar, entity varchar, field varchar, source_columns varchar, definition varchar
);

-- The column of the intermediary model that each column of a table fills, in the facts of one `part`.
create table raw.feeding (source varchar, kind varchar, field varchar, part varchar, feeds varchar);

-- What the sponsor's dbt models and checks gave.
create schema own;

create table own.datasets (name varchar, described varchar);

create table own.lineage (dataset varchar, usubjid varchar, seq bigint, record_id varchar, role varchar);

create table own.findings (severity varchar, rule varchar, dataset varchar, records bigint, message varchar);

create schema raw;

create table raw.files (
    source varchar,
    file varchar,  -- as raw.records names it
    path varchar,  -- of the file or its archive, relative to the study file
    sha256 varchar,
    use varchar,  -- read, lookup or not read
    note varchar
);

create table raw.records (
    record_id varchar,
    source varchar,
    format varchar,
    file varchar,
    locator varchar,
    position bigint,  -- within the source, in reading order
    kind varchar,  -- the resource type or table
    container varchar,  -- the Bundle that holds the record
    body varchar,  -- as received
    content_key varchar,  -- equal for records that say the same
    fault varchar  -- the rule that quarantines an unreadable record
);

-- A study's settings reach dbt as tables, so that one parsed project serves every study.
create schema settings;

create table settings.study (
    studyid varchar,
    title varchar,
    sponsor varchar,
    start_date varchar,
    country varchar,
    sex_from varchar,
    drug_mapping varchar,
    diagnosis_mapping varchar,
    meddra_by_parent_code boolean,
    reconcile_medications boolean,
    medication_window_days integer,
    exposure_from varchar,
    sum_doses_at_one_instant boolean,
    reversal_window_days integer,
    require_pharmacy_cover boolean,
    count_uncertain_diagnoses boolean,
    history_is_prior boolean,
    left_dying_is_death boolean,
    infer_serious_events boolean,
    subject_ids varchar,
    date_shift_days integer,
    truncate_follow_up boolean,
    birth_year_only boolean,
    group_ages_over_89 boolean,
    key_file varchar,
    link_placeholders varchar[],
    link_above double,
    extractor varchar,
    lc boolean,
    ectd_folder_name boolean,
    repeat_source_codes boolean,
    terminology_version varchar,
    outside varchar  -- changes with the key and the extractor's code, which the models reach through Python
);

-- The sponsor's codes for values of the trial summary.
create table settings.summary_codes (value varchar, code varchar);

-- No model reads this, so it makes none out of date.
create table settings.run (created varchar, key_check varchar);

create table settings.shard as select 0::ubigint as number, 1::ubigint as count;

create table settings.sources (
    source varchar,
    trust integer,  -- 1 is listed first
    format varchar,
    kind varchar,
    timezone varchar,
    link_on varchar,
    daily_summary boolean
);

-- The fields and files that the sponsor knows to be unread.
create table settings.ignored_fields (source varchar, field varchar, pattern varchar, reason varchar);

-- The CDISC terms of the codelists in use.
create table settings.terms (
    codelist varchar,  -- its short name, such as SEX
    codelist_code varchar,
    codelist_name varchar,
    extensible boolean,
    code varchar,
    term varchar
);

-- The rows of the sponsor's mapping files.
create table settings.mappings (
    mapping_id varchar,  -- file and line
    source varchar,  -- null: every source
    variable varchar,
    system varchar,
    source_value varchar,
    target_value varchar,
    rationale varchar
);

-- The sheets of the study's own workbooks that hold nothing that it could use.
create table settings.unread_sheets (name varchar);

-- The lines of study.yaml and of profiles that are still marked as guesses.
create table settings.guesses (path varchar, line integer);

create table settings.inputs (path varchar, sha256 varchar, use varchar);

-- What the models need to know of the SDTM variables, from their own YAML.
create table settings.variables (
    dataset varchar,
    variable varchar,
    label varchar,
    origin varchar,
    list varchar,  -- of the built-in mappings, if a mapping file may name the variable
    maps_as varchar,  -- the variable whose mappings it uses
    fields varchar[],  -- of the intermediary model
    continues_as varchar,
    is_supplemental boolean
);

-- The lines of the sponsor's tables of corrections.
create table settings.corrections (
    number integer,
    record_id varchar,
    action varchar,  -- alter or delete
    field varchar,  -- as the line writes it
    column_name varchar,  -- of the intermediary model
    entities varchar[],  -- those that have this column
    old_value varchar,
    new_value varchar,
    fact varchar,  -- the code, text or entity of one of the record's facts
    place varchar, reason varchar, who varchar, signed_on varchar
);

-- People's verdicts on the events of the outcome with this `number`.
create table settings.event_verdicts (
    number integer, record_id varchar, verdict varchar, place varchar, reason varchar, who varchar, signed_on varchar
);

-- People's verdicts on sampled rows. Each was `drawn_from` that many rows of its source and dataset in that `run`.
create table settings.row_verdicts (
    source varchar, dataset varchar, record_id varchar, run bigint, drawn_from bigint, verdict varchar,
    place varchar, reason varchar, who varchar, signed_on varchar
);

create schema terminology;

create table terminology.inputs (path varchar, sha256 varchar, use varchar);

create table terminology.versions (name varchar, version varchar);

-- Codes are in the form that the code_key macro gives.
create table terminology.descriptions (
    system varchar, code varchar using compression uncompressed, description varchar using compression uncompressed,
    origin varchar, rank integer
);

create table terminology.gems (system varchar, code varchar, target varchar, flags varchar, origin varchar);

create table terminology.tests (code varchar, testcd varchar, specimen varchar, origin varchar);

create table terminology.drugs (
    system varchar,  -- NDC-PRODUCT for the first nine digits of an NDC
    code varchar,
    name varchar,
    is_phrase boolean,  -- the name holds the strength and form, and is still to be split
    dose varchar,
    unit varchar,
    strength varchar,
    form varchar,
    route varchar,
    ingredients varchar[],  -- as the publisher writes them, salts included
    origin varchar,
    rank integer  -- the lowest wins
);

-- One row per current lowest level term, with its primary path.
create table terminology.meddra (
    llt_code bigint, llt varchar, pt_code bigint, pt varchar, hlt_code bigint, hlt varchar,
    hlgt_code bigint, hlgt varchar, soc_code bigint, soc varchar
);

create table terminology.meddra_maps (system varchar, code varchar, llt_code bigint, origin varchar);

-- One row per name in lower case that belongs to one drug record.
create table terminology.whodrug (name varchar, preferred varchar, atc_codes varchar[], atc_texts varchar[]);

-- The subjects of trials, with what DM says of their arms and their time in the trial.
create table raw.trial_subjects (
    source varchar, record_id varchar, person_id varchar, rfstdtc varchar, rfendtc varchar, rfpendtc varchar,
    armcd varchar, arm varchar, actarmcd varchar, actarm varchar, armnrs varchar, actarmud varchar
);

-- Each row of a trial's datasets, but for SUPP-- and RELREC. A dataset without --SEQ is numbered by subject.
create table raw.trial_places (
    source varchar, record_id varchar, dataset varchar, person_id varchar, seq bigint, trial_studyid varchar,
    standard_unit varchar
);

-- Their variables are in a table for each dataset. This view has those of the built-in datasets, named like "ae.aeterm".
-- See sources/sdtm/locked_tables.py.
create view raw.trial_rows as select null::varchar as dataset, null::varchar as record_id where false;

-- The supplemental qualifiers of the row that `parent_id` gives. One that holds a variable of that row has its record_id.
create table raw.trial_qualifiers (
    source varchar, record_id varchar, parent_id varchar, idvar varchar, idvarval varchar,
    qnam varchar, qlabel varchar, qval varchar, qorig varchar, qeval varchar
);

-- The rows of RELREC. One that relates whole datasets is no record, like a row of TA, and has no parent.
create table raw.trial_relations (
    source varchar, record_id varchar, parent_id varchar,
    rdomain varchar, idvar varchar, idvarval varchar, reltype varchar, relid varchar
);

-- The variables of a trial's datasets, in their order.
create table raw.trial_variables (
    source varchar, dataset varchar, dataset_label varchar, variable varchar, label varchar, place integer
);

-- What the reader changed in the row that `record_id` gives.
create table raw.trial_changes (
    source varchar, record_id varchar, variable varchar, rule varchar, old_value varchar, new_value varchar
);

-- The rows of a trial's TA and TE, and the elements that its SE names.
create table raw.trial_elements (
    source varchar, armcd varchar, taetord double, epoch varchar,
    etcd varchar, element varchar, testrl varchar, teenrl varchar, tedur varchar
);

-- The rows of a trial's DI.
create table raw.trial_devices (source varchar, spdevid varchar, diseq integer, diparmcd varchar, diparm varchar, dival varchar);

-- The dictionaries that a trial's define.xml names.
create table raw.trial_dictionaries (source varchar, name varchar, version varchar);

-- What a set excepts is listed under the name `excepted`.
create table settings.concept_sets (concept_set varchar, excepted varchar);

create table settings.concept_codes (
    concept_set varchar, system varchar, code varchar, is_prefix boolean,
    last_code varchar,  -- of a range that begins with `code`
    is_pattern boolean default false,  -- `code` is a pattern for `like`
    entry varchar,  -- as the study writes it, which may give many rows. A vocabulary's code has none.
    is_range boolean default false,
    fault varchar  -- why the entry is no code of its system
);

create table settings.concept_names (concept_set varchar, name varchar, number integer);

-- The sets that are sought in notes.
create table settings.note_sets (concept_set varchar, entity varchar);

-- One row, or none in a study without a cohort.
create table settings.cohort (
    start_date date, end_date date, lookback_days integer, allowed_gap_days integer, coverage varchar[], washout_days integer,
    sex varchar, min_age integer, max_age integer, death_grace_days integer,
    first_eligible boolean  -- each index event is tried in turn
);

-- One row, or none in a study without lines of therapy.
create table settings.line_rules (regimen_days integer, gap_days integer);

-- Drugs that replace each other have one `family`.
create table settings.line_drugs (concept_set varchar, family varchar);

-- Likewise.
create table settings.follow_up (has_eras boolean, gap_days integer, extend_days integer, stockpile boolean, emergent_days integer);

create table settings.arms (
    number integer,
    armcd varchar,
    arm varchar,
    entity varchar,  -- of the index event: medication, condition or procedure
    at_discharge boolean,
    line integer, regimen varchar,  -- of an arm that is a line of therapy
    index_event varchar  -- in words
);

-- The planned arms of trials that make up the arm with this `number`.
create table settings.trial_arms (number integer, source varchar, trial_armcd varchar);

-- In the order in which they are applied.
create table settings.criteria (
    step integer,
    rule varchar,
    kind varchar,  -- the built-in rule that `rule` is, or that it applies to some events
    concept_set varchar,  -- the name of those events
    category varchar,  -- INCLUSION or EXCLUSION
    criterion varchar,
    of_step integer,  -- the step whose events it tests: its own or, for a missing result, the next
    needed integer,  -- how many of those events meet it
    if_missing varchar,
    arm_numbers integer[]  -- of the arms that it applies to, unless it applies to all
);

create table settings.outcomes (
    number integer, code varchar, name varchar, adverse_event_term varchar, from_day integer, to_day integer,
    endings varchar[],  -- death, discontinuation and next_line, where they are the event
    censor_at varchar[],
    is_assessed boolean,  -- it is censored at the last assessment
    counts varchar  -- of a reviewed outcome, the events that count: all, not_refuted or confirmed
);

create table settings.covariates (number integer, code varchar, name varchar, kind varchar, method varchar);

create table settings.events (
    event integer,
    use varchar,  -- arm, companion, criterion, outcome, censor, assessment, covariate or line start
    number integer,  -- of the arm, the step, the outcome or the covariate
    code varchar,
    entity varchar,  -- the kind of record, where only one counts
    concept_set varchar, test varchar, specimen varchar, settings varchar[], positions varchar[], count integer, days_apart integer,
    terms varchar[],  -- in capitals
    min_age integer, max_age integer,  -- of an event that is an age
    needed integer,  -- how many of the events of its use and number must be met
    from_discharge boolean,  -- a second drug's window counts from there
    has_window boolean, from_day integer, to_day integer,
    days integer  -- without a window: that many days before the index date
);

-- An event's `dose`, and what its result must be `below` or `above`.
create table settings.event_amounts (event integer, role varchar, amount double, unit varchar);

create table settings.trial_summary (parameter varchar, value varchar);

-- The rows of the cohort's file.
create table settings.listed_people (place varchar, source varchar, person_id varchar, armcd varchar, index_date date);

create table settings.own_domains (domain varchar, label varchar);

create table settings.own_qualifiers (qnam varchar, label varchar);

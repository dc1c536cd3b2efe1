-- One row per way in which a trial and the study's other data do not fit together.
with places as (select * from {{ ref('int_trial_places') }}),

subjects as (
    select trial.source, trial.stated_end, cohort.is_death_later and cohort.has_died as died_later
    from {{ ref('int_trial_subjects') }} as trial
    inner join {{ ref('int_study_subjects') }} as cohort using (subject_key)
),

units as ({{ standard_units() }}),  -- noqa: PRS

by_test as (
    select
        dataset,
        test,
        count(*) filter (is_of_trial) as results,
        list(distinct unit order by unit) filter (is_of_trial) as in_trial,
        list(distinct unit order by unit) filter (not is_of_trial) as elsewhere
    from units
    group by dataset, test
),

-- The topics of the design that some source has a record of.
topics as (
    select coalesce(events.concept_set, events.test) as topic, records.source, records.use, records.number
    from {{ ref('int_design_records') }} as records
    inner join {{ source('settings', 'events') }} as events using (event)
),

asked as (
    select distinct topics.topic, trial_arms.source
    from topics
    cross join {{ source('settings', 'trial_arms') }} as trial_arms
    left join {{ source('settings', 'criteria') }} as criteria
        on topics.use = 'criterion' and topics.number = criteria.step
    where topics.use not in ('arm', 'companion') and topics.topic not like 'charlson%'
        and coalesce(list_contains(criteria.arm_numbers, trial_arms.number), true)
),

windows as (select event, coalesce(from_day, -days) as first_day from {{ source('settings', 'events') }}),

history as (select record_id from {{ source('raw', 'trial_places') }} where dataset = 'MH'),

-- A trial dates a history by its onset, where claims record a lasting condition again every few months.
early_history as (
    select records.source, records.code, count(distinct records.subject_key) as subjects
    from {{ ref('int_design_records') }} as records
    semi join history using (record_id)
    inner join windows using (event)
    inner join (select subject_key, index_date from {{ ref('int_index_events') }}) using (subject_key)
    where records.use in ('criterion', 'covariate') and first_day is not null
        and coalesce({{ latest('dtc') }} < index_date + first_day, true)
    group by records.source, records.code
),

dictionaries as (
    select source, 'MedDRA' as name from places where dataset in ('AE', 'MH', 'CE')
    union distinct
    select source, 'WHODrug' as name from places where dataset = 'CM'
),

versions as (
    select dictionaries.source, dictionaries.name, stated.version as theirs, study.version as ours
    from dictionaries
    inner join {{ source('terminology', 'versions') }} as study on dictionaries.name = study.name
    left join {{ source('raw', 'trial_dictionaries') }} as stated
        on dictionaries.source = stated.source and upper(left(dictionaries.name, 3)) = upper(left(stated.name, 3))
),

labels as (
    select distinct places.source, places.dataset, stated.qnam, stated.qlabel, submitted.qlabel as kept
    from places
    inner join {{ source('raw', 'trial_qualifiers') }} as stated on places.record_id = stated.parent_id
    inner join (select distinct rdomain, qnam, qlabel from {{ ref('suppqual') }}) as submitted
        on places.dataset = submitted.rdomain and stated.qnam = submitted.qnam and stated.qlabel != submitted.qlabel
)

select 'TRIAL_END_UNKNOWN' as rule, count(*) as records, source as detail
from subjects
where stated_end is null
group by source

union all

select 'TRIAL_DEATH_AFTER_END' as rule, count(*) as records, source as detail
from subjects
where died_later
group by source

union all

select
    'TRIAL_UNITS_DIFFER' as rule,
    results as records,
    dataset || ' ' || test || ' is in ' || array_to_string(in_trial, ' or ') || ' in the trial, and in '
    || array_to_string(elsewhere, ' or ') || ' elsewhere' as detail
from by_test
where not list_has_all(elsewhere, in_trial)

union all

select 'TRIAL_HISTORY_BEFORE_WINDOW' as rule, subjects as records, source || ': ' || code as detail from early_history

union all

select 'TRIAL_NOT_MATCHED' as rule, 0 as records, source || ': ' || topic as detail
from asked
anti join topics using (source, topic)
where topic is not null

union all

select
    'TRIAL_DICTIONARY_DIFFERS' as rule,
    0 as records,
    name || ' is ' || coalesce(theirs, 'of no stated version') || ' in ' || source || ', and '
    || coalesce(ours, 'of no stated version') || ' in the study' as detail
from versions
where coalesce(theirs != ours, true)

union all

select
    'TRIAL_LABEL_REPLACED' as rule,
    0 as records,
    source || ': ' || qnam || ' in SUPP' || dataset || ' was "' || qlabel || '", and is "' || kept || '"' as detail
from labels

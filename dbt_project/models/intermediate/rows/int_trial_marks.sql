-- One row per supplemental qualifier that the study's design adds to a row of a trial.
-- A row after the end of observation is submitted, and counts for no outcome, covariate, era or line.
with places as (select * from {{ ref('int_trial_places') }}),

observed as (
    select places.*, facts.dtc, facts.end_dtc, subjects.armcd, subjects.index_date
    from places
    inner join {{ ref('int_facts') }} as facts using (record_id, part)
    inner join {{ ref('int_study_subjects') }} as subjects on places.subject_key = subjects.subject_key
    where not {{ is_after_observation('facts.dtc') }}
),

lines as (
    select record_id, part, number::varchar as line, code as line_drugs from {{ ref('int_marks') }} where use = 'line'
),

-- A trial records another arm's drug in CM. One that the subject began by their index date is background therapy.
switches as (
    select
        observed.record_id,
        observed.part,
        string_agg(outcomes.code || '.SWITCH', ' ' order by outcomes.number) as switches
    from observed
    inner join {{ ref('int_marks') }} as drugs using (record_id, part)
    inner join {{ source('settings', 'outcomes') }} as outcomes on list_contains(outcomes.censor_at, 'switch')
    where dataset = 'CM' and use = 'study drug' and drugs.code != armcd and {{ earliest('dtc') }} > index_date
    group by observed.record_id, observed.part
),

-- ADCOV has each covariate in one unit, which is the study's standard unit.
converted as (
    select
        record_id,
        part,
        results.standard_unit as study_unit,
        {{ number_text(converted('amount', 'to_standard')) }} as study_result
    from {{ ref('int_measurements') }} as results
    inner join places using (record_id, part)
    where comparator = '' and to_standard is not null and (results.standard_unit is distinct from places.standard_unit)
),

treated as (
    select
        subject_key,
        min(dtc) as first_dtc,
        max({{ latest('coalesce(end_dtc, dtc)') }}) as last_day
    from observed
    where dataset = 'EX'
    group by subject_key
),

-- A trial's own flag of treatment emergence stands. Without one, the study's rule applies.
flagging as (select distinct source from {{ source('raw', 'trial_qualifiers') }} where qnam = 'AETRTEM'),

emergent as (
    select
        record_id,
        part,
        {{ emergence_flag('dtc', 'first_dtc', 'last_day + emergent_days') }} as trtem
    from places
    inner join (select record_id, part, dtc from {{ ref('int_facts') }}) using (record_id, part)
    left join treated using (subject_key)
    anti join flagging using (source)
    cross join {{ source('settings', 'follow_up') }}
    where dataset = 'AE'
),

marks as (
    select
        record_id, dataset, usubjid, seq,
        unnest(['OUTCM', 'COVAR', 'COVRES', 'COVRSU', 'LINE', 'LINDRG', 'ARMCD']) as name,
        unnest([
            if(dataset = 'MH', null, nullif(concat_ws(' ', outcomes, switches), '')),
            covariates,
            if(covariates is null, null, study_result),
            if(covariates is null, null, study_unit),
            line,
            line_drugs,
            if(dataset = 'EX' and has_eras, armcd, null)
        ]) as value
    from observed
    left join {{ listed_marks() }} using (record_id, part)
    left join switches using (record_id, part)
    left join lines using (record_id, part)
    left join converted using (record_id, part)
    cross join {{ source('settings', 'follow_up') }}
    union all
    select record_id, dataset, usubjid, seq, 'TRTEM' as name, trtem as value
    from places
    inner join emergent using (record_id, part)
)

select record_id, dataset, usubjid, seq, dataset || name as variable, value from marks
where value is not null

-- One row per way in which the study's own result makes no sense, with the number of subjects or events concerned.
-- A subject's first date of death is that of any of their records, also one that was overruled or lies after observation.
with deaths as (
    select usubjid, min({{ latest('dtc') }}) - index_date + 1 as last_study_day
    from (
        select subject_key, unnest([death_date.value] || [each.traced.was for each in overruled if each.variable = 'DTHDTC' and each.traced.rule != 'DEATH_DISPUTED']) as dtc
        from {{ ref('int_demographics') }}
    )
    inner join (select subject_key, usubjid, index_date, shift_days from {{ ref('int_study_subjects') }}) using (subject_key)
    -- A partial date that was shifted may lie outside its real month or year.
    where length(dtc) >= 10 or (dtc is not null and shift_days is null)
    group by usubjid, index_date
),

days as (
    select usubjid, if(cnsr = {{ cnsr('event') }}, 'an event', 'a day of censoring') as what, aval as study_day from {{ ref('adtte') }}
    union all
    select usubjid, 'a day of treatment', trtedt - indexdt + 1 from {{ ref('adsl') }}
    union all
    select usubjid, 'a day of treatment', aendy from {{ ref('adex') }}
    union all
    select usubjid, 'a day of follow-up', eosdt - indexdt + 1 from {{ ref('adsl') }}
),

shares as (
    select *, days_taken / days as time_share from {{ ref('audit_follow_up_taken') }}
    -- An outcome that is death alone would repeat the row for deaths.
    where days > 0 and (outcome is null or step like 'Censoring%' or outcome in (select code from {{ source('settings', 'events') }} where use = 'outcome'))
)

select 'FOLLOWED_AFTER_DEATH' as rule, count(distinct usubjid) as records, 'Subjects with ' || what || ' after it: ' || records as detail
from days
inner join deaths using (usubjid)
where study_day > last_study_day
group by what

union all

-- Much larger: at least three events, at twice the rate of the time that is kept, and three standard deviations above chance.
select
    'RULE_TAKES_EVENTS', events_taken,
    printf(
        '%s takes %d of %d %s (%.0f %%) and %.1f %% of the person-time',
        step, events_taken, events, coalesce('events of ' || outcome, 'deaths'), 100 * events_taken / events, 100 * time_share
    )
from shares
where events_taken >= 3
    and events_taken * (1 - time_share) >= 2 * (events - events_taken) * time_share
    and events_taken - events * time_share > 3 * sqrt(events * time_share * (1 - time_share))

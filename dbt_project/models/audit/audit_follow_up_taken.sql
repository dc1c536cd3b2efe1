-- One row per rule that takes follow-up from people with an index date, and per outcome, with the days at risk and the first
-- events that it takes of those that were left to it. The outcome is null for deaths. All dates are real ones.
with people as (
    select subject_key, verdict, cohort.index_date, death_day, untruncated_end, follow_up.end_day, least(end_date, death_day) as possible_end
    from {{ ref('int_cohort') }} as cohort
    inner join {{ ref('int_follow_up') }} as follow_up using (subject_key)
    cross join (select end_date from {{ source('settings', 'cohort') }})
    -- The sponsor's criteria select by health on purpose.
    where verdict is null or verdict in ('COHORT_INDEX_UNDATED', 'COHORT_TWO_ARMS')
),

outcomes as (
    select code, from_day, to_day, list_contains(endings, 'death') as counts_death from {{ source('settings', 'outcomes') }}
    where not list_has_all(['discontinuation', 'next_line'], endings) or len(endings) = 0
    union all
    select null, 0, null, true
),

first_events as (
    select subject_key, code, min({{ earliest('dtc') }}) as event_day
    from {{ ref('int_design_records') }}
    semi join (from {{ ref('int_design_matches') }} where use = 'outcome' and completes) using (event, record_id, part)
    anti join (from {{ ref('int_reviewed_events') }} where not counts) using (number, record_id, part)
    group by all
),

censored_on_treatment as (
    select subject_key, paramcd as code, index_date + aval::integer - 1 as kept_to, if(cnsr = {{ cnsr('discontinuation') }}, 'discontinuation', 'switch') as ending
    from {{ ref('adtte') }}
    inner join (select subject_key, usubjid, index_date from {{ ref('int_study_subjects') }}) using (usubjid)
    where cnsr in ({{ cnsr('discontinuation') }}, {{ cnsr('switch') }})
),

-- Each rule is given the time up to `given_to`, and keeps it up to `kept_to`.
steps as (
    select
        outcomes.code, index_date + from_day as first_day, least(event_day, if(counts_death and death_day >= first_day, death_day, null)) as day,
        least(day, index_date + to_day) as at_risk_to,
        unnest([
            {'step': 'COHORT_INDEX_UNDATED', 'given_to': possible_end, 'kept_to': if(verdict = 'COHORT_INDEX_UNDATED', index_date - 1, possible_end)},
            {'step': 'COHORT_TWO_ARMS', 'given_to': possible_end, 'kept_to': if(verdict = 'COHORT_TWO_ARMS', index_date - 1, possible_end)}
        ] || if(verdict is not null, [], [
            {'step': 'The end of coverage', 'given_to': possible_end, 'kept_to': untruncated_end},
            {'step': 'FOLLOW_UP_TRUNCATED', 'given_to': untruncated_end, 'kept_to': end_day},
            {'step': 'Censoring at discontinuation', 'given_to': end_day, 'kept_to': if(ending = 'discontinuation', kept_to, end_day)},
            {'step': 'Censoring at a switch', 'given_to': end_day, 'kept_to': if(ending = 'switch', kept_to, end_day)}
        ]), recursive := true)
    from people
    cross join outcomes
    left join first_events using (subject_key, code)
    left join censored_on_treatment using (subject_key, code)
)

select
    step, code as outcome,
    sum(greatest(least(given_to, at_risk_to) - first_day + 1, 0))::bigint as days,
    days - sum(greatest(least(kept_to, given_to, at_risk_to) - first_day + 1, 0))::bigint as days_taken,
    count(*) filter (day <= least(given_to, at_risk_to)) as events,
    count(*) filter (day <= least(given_to, at_risk_to) and day > kept_to) as events_taken
from steps
group by step, code

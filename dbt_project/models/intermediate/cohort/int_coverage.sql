-- One row per person and day on which they are tried for the cohort, with the span of continuous coverage around it, if there is one.
-- Each kind of cover that the study needs must run through it. A partial date covers its whole month or year, and a
-- period without an end is open.
with cohort as (select *, {{ needed_cover() }} as needed from {{ source('settings', 'cohort') }}),

tries as (select subject_key, index_date from {{ ref('int_entry_dates') }}),

facts as not materialized (select * from {{ ref('int_facts') }} semi join tries using (subject_key)),

periods as (
    select
        subject_key, record_id, unnest(list_intersect(kinds, needed)) as kind,
        {{ earliest('start_dtc') }} as first_day,
        coalesce({{ latest('end_dtc') }}, date '2999-12-31') as last_day
    from facts
    inner join (select statement_key, kinds from {{ ref('int_coverage_kinds') }}) using (statement_key)
    cross join cohort
    where verdict = 'COVERAGE_NOT_USED' and start_dtc is not null
        -- A placeholder stands for "open". Any other end that is no date is not known.
        and (end_dtc is not null or end_rule = 'DATE_PLACEHOLDER' or coalesce(end_was, '9999') like '9999%')
),

-- A period starts a new span unless it touches an earlier one, or lies within the allowed gap of it.
marked as (
    select
        periods.*,
        coalesce(first_day - max(last_day) over earlier - 1 > allowed_gap_days, true) as starts_span
    from periods
    cross join cohort
    where first_day <= last_day
    window earlier as (partition by subject_key, kind order by first_day, last_day, record_id rows between unbounded preceding and 1 preceding)
),

spans_by_kind as (
    select subject_key, min(first_day) as covered_from, max(last_day) as covered_to, list(record_id order by record_id) as record_ids
    from (
        select *, sum(starts_span::integer) over (partition by subject_key, kind order by first_day, last_day, record_id) as span from marked
    )
    group by subject_key, kind, span
),

spans as (
    select subject_key, index_date, max(covered_from) as covered_from, min(covered_to) as covered_to, list_sort(list_distinct(flatten(list(record_ids)))) as record_ids
    from spans_by_kind
    inner join tries using (subject_key)
    cross join cohort
    where index_date between covered_from and covered_to
    group by subject_key, index_date, needed, lookback_days
    having count(*) = len(needed) or lookback_days is null
),

-- The end of an order may be planned, so only an encounter's end shows that the person was still seen. An onset, or the start
-- of a reported drug, may lie years before they were first seen. On a claim it is the day of the service.
dates as (
    select
        subject_key,
        unnest([start_dtc, recorded_dtc, if(entity = 'encounter', end_dtc, null)]) as dtc,
        unnest([recorded_dtc is null and not is_recalled, true, true]) as shows_presence
    from (
        select facts.*, (entity = 'condition' and sources.kind != 'claims') or coalesce(dosings.cmcat.value = 'REPORTED', false) as is_recalled
        from facts
        inner join {{ source('settings', 'sources') }} as sources using (source)
        left join (select statement_key, cmcat from {{ ref('int_dosings') }}) as dosings using (statement_key)
    )
    where entity != 'coverage' and (verdict is null or verdict = 'NOTE_NOT_READ')
    union all
    select subject_key, death_date.value, true from {{ ref('int_demographics') }}
    union all
    select subject_key, index_date::varchar, true from tries
),

seen as (
    select subject_key, min({{ latest('dtc') }}) filter (shows_presence) as covered_from, max({{ earliest('dtc') }}) as covered_to from dates group by all
),

insured as (
    select distinct subject_key, true as has_coverage
    from {{ ref('int_people') }}
    semi join {{ ref('int_coverage_kinds') }} using (source)
)

select
    subject_key,
    index_date,
    has_coverage is null or (spans.subject_key is null and lookback_days is null) as is_from_records,
    if(is_from_records, seen.covered_from, spans.covered_from) as covered_from,
    if(is_from_records, seen.covered_to, spans.covered_to) as covered_to,
    coalesce(spans.record_ids, []) as coverage_ids
from tries
left join insured using (subject_key)
left join spans using (subject_key, index_date)
left join seen using (subject_key)
cross join cohort

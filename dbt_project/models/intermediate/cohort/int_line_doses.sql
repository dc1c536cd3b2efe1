-- One row per dose of a candidate and drug of the lines of therapy that it is, with the `number` of its line.
-- A line begins with the first dose, with a drug that is neither in the regimen nor a substitute, or after a gap.
-- A dose whose source states its line is in that line, and no other line begins before the last such dose.
{% set numbered = '(?i)^(?:line|lot|l|第)?[ -]?(\\d\\d?)(?:\\.0+|st|nd|rd|th)?[ -]?(?:line|l|線)?$' %}
{% set words = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'] %}
with recursive settings as (select * from {{ source('settings', 'line_rules') }}),

beginnings as (
    select subject_key, min({{ earliest('dtc') }}) as first_day
    from ({{ with_enough_events("(from " ~ ref('int_design_records') ~ " where use = 'line start' and fits)") }})
    where completes
    group by subject_key
),

stated_lines as (
    select
        statement_key,
        coalesce(
            try_cast(regexp_extract(details['line_of_therapy'], '{{ numbered }}', 1) as integer),
            list_position({{ words }}, regexp_replace(lower(details['line_of_therapy']), '[ -]line$', ''))
        ) as stated
    from {{ ref('int_statements') }}
    where details['line_of_therapy'] is not null
),

-- A dose may stand for several records, such as its order, and any of them may state the line.
given as (
    select
        subject_key, record_id, part, concept_set as drug, family, dtc,
        left(dtc, 10)::date as day,
        greatest(max(last_day), day) as last_day,
        bool_or(administrations is not null) as is_run,
        max(stated) as stated
    from {{ ref('int_concept_events') }}
    inner join {{ source('settings', 'line_drugs') }} using (concept_set)
    left join stated_lines using (statement_key)
    left join (select record_id, part, administrations from {{ ref('int_exposures') }}) using (record_id, part)
    where entity = 'medication' and can_index and length(dtc) >= 10
    group by subject_key, record_id, part, concept_set, family, dtc
),

doses as materialized (
    select
        given.*, regimen_days,
        coalesce(day - max(last_day) over earlier - 1 > gap_days, false) as follows_gap,
        min(stated) over later as least_stated
    from given
    left join beginnings using (subject_key)
    cross join settings
    where day >= first_day or stated is not null
        or not exists (from {{ source('settings', 'events') }} where use = 'line start')
    window
        earlier as (
            partition by subject_key order by day range between unbounded preceding and interval 1 day preceding
        ),
        later as (partition by subject_key order by day range between current row and unbounded following)
),

days as (select distinct subject_key, day as start from doses),

-- The regimen that a line would have if it began on a day.
openings as materialized (
    select
        subject_key, start, list(distinct family) as families,
        min(stated) filter (day = start) as lowest, max(stated) filter (day = start) as highest
    from days
    inner join doses using (subject_key)
    where {{ is_in_regimen('start') }}
    group by subject_key, start
),

lines as (
    select subject_key, start, coalesce(lowest, 1) as number, families
    from openings
    qualify start = min(start) over (partition by subject_key)
    union all
    select subject_key, start, greatest(highest, number + 1) as number, families
    from (
        select subject_key, number, min(day) as start
        from lines
        inner join doses using (subject_key)
        where day > lines.start
            and coalesce(
                stated > number,
                coalesce(least_stated > number, true) and (follows_gap or not list_contains(families, family))
            )
        group by subject_key, number
    )
    inner join openings using (subject_key, start)
)

select
    doses.subject_key, record_id, part, drug, dtc, day, last_day, is_run,
    coalesce(named.number, dated.number) as number,
    named.number is not null as is_stated
from doses
asof left join lines as dated on doses.subject_key = dated.subject_key and doses.day >= dated.start
left join lines as named on doses.subject_key = named.subject_key and doses.stated = named.number

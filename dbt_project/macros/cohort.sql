{# The concept sets of the arms' drugs, their second drugs and the drugs of lines of therapy. #}
{% macro study_drug_sets() -%}
    (
        select concept_set from {{ source('settings', 'events') }} where use in ('arm', 'companion') and entity = 'medication'
        union
        select concept_set from {{ source('settings', 'line_drugs') }}
    )
{%- endmacro %}


{# The kinds of coverage that must run together. #}
{% macro needed_cover() -%}
    coalesce(
        (select coverage from {{ source('settings', 'cohort') }} where len(coverage) > 0),
        if(
            (select require_pharmacy_cover from {{ source('settings', 'study') }}) and exists (from {{ source('settings', 'arms') }} where entity = 'medication'),
            ['medical', 'pharmacy'],
            ['medical']
        )
    )
{%- endmacro %}


{#
Some rows of int_design_records, each with whether it `completes` its event: with it and those before it, the event is
recorded on `count` days, the first and this one at least `days_apart`. Only full dates tell days apart.
#}
{% macro with_repetition(records, person='subject_key') -%}
    select *, true as completes from {{ records }} where count = 1
    union all
    select *, dense_rank() over days >= count and left(dtc, 10)::date - first(left(dtc, 10)::date) over days >= days_apart
    from {{ records }}
    where count > 1 and length(dtc) >= 10
    window days as (partition by {{ person }}, event order by left(dtc, 10))
{%- endmacro %}


{#
The same, where a definition has `needed` events: a record completes it only once that many of them are complete.
A record without a date counts as the earliest.
#}
{% macro with_enough_events(records) -%}
    select * from ({{ with_repetition('(from ' ~ records ~ ' where needed = 1)') }})
    union all
    select * replace (completes and count(distinct event) filter (completes) over so_far >= needed as completes)
    from ({{ with_repetition('(from ' ~ records ~ ' where needed > 1)') }})
    window so_far as (partition by subject_key, use, number order by {{ earliest('dtc') }} nulls first)
{%- endmacro %}


{# Whether a record lies in the window of a criterion or a covariate. A date that may lie before the index date does. #}
{% macro is_in_prior_window() -%}
    case
        when has_window then {{ may_lie_in_window('dtc', 'index_date') }}
        else (coalesce({{ earliest('dtc') }} < index_date, true) or {{ is_earlier_that_day('dtc', 'index_dtc') }})
            and (days is null or {{ latest('dtc') }} >= index_date - days)
    end
{%- endmacro %}


{#
Whether a dose is part of the regimen of the line that begins on `start`: it begins in the line's first days, or it is
a run of administrations that goes on into the line.
#}
{% macro is_in_regimen(start) -%}
    (doses.day between {{ start }} and {{ start }} + regimen_days - 1 or (is_run and doses.day < {{ start }} and doses.last_day >= {{ start }}))
{%- endmacro %}


{# Whether a --DTC value may lie from `from_day` to `to_day` after a date. A missing one may lie before any day. #}
{% macro may_lie_in_window(dtc, origin) -%}
    ((from_day is null or {{ latest(dtc) }} >= {{ origin }} + from_day) and coalesce({{ earliest(dtc) }} <= {{ origin }} + to_day, true))
{%- endmacro %}


{# Whether a --DTC value has a time before another's on the same day. #}
{% macro is_earlier_that_day(first, second) -%}
    coalesce(left({{ first }}, 10) = left({{ second }}, 10) and {{ is_before(first, second) }} and {{ has_time(first) }}, false)
{%- endmacro %}


{#
Those of some facts that give a row: they are of a subject from real-world data, are not after the end of observation, and are
merged into no other. A fact without an end takes its twin's.
#}
{% macro in_observation(facts, is_about_death='false') -%}
    select
        facts.* replace (
            if(end_rule is null, coalesce(facts.end_dtc, twins_end), facts.end_dtc) as end_dtc,
            coalesce(end_rule, if(facts.end_dtc is null and twins_end is not null, 'END_FROM_TWIN', null)) as end_rule
        ),
        usubjid, subject_number, shift_days, index_date, index_dtc, lookback_date, last_day, last_dtc
    from {{ facts }} as facts
    inner join (
        select subject_key, usubjid, subject_number, shift_days, index_date, index_dtc, lookback_date, last_day, end_dtc as last_dtc, has_died, is_death_later
        from {{ ref('int_study_subjects') }}
        where is_of_trial is not true
    ) using (subject_key)
    anti join {{ ref('int_merges') }} using (record_id, part)
    left join (
        select keeper_id as record_id, keeper_part as part, min(twins_end) as twins_end from {{ ref('int_merges') }} where twins_end is not null group by all
    ) using (record_id, part)
    where not {{ is_after_observation('dtc', is_about_death) }}
{%- endmacro %}

{# A cause of death goes with the death, whenever it was certified. #}
{% macro is_after_observation(dtc, is_about_death='false') -%}
    case
        when last_day is null then false
        {%- if is_about_death != 'false' %}
        when {{ is_about_death }} and has_died then is_death_later
        {%- endif %}
        else coalesce({{ earliest(dtc) }} > last_day, false)
    end
{%- endmacro %}

{% macro is_in_lookback(dtc) -%}
    ({{ earliest(dtc) }} >= lookback_date and {{ latest(dtc) }} < index_date)
{%- endmacro %}


{#
The last day of a stockpiled supply: when all since the last fill that was not early are used up. It reads a fill's
`days` and `own_end`, and `supplied`, the sum of the days over the window of the fills up to it.
#}
{% macro stockpiled_end(start, window) -%}
    greatest(own_end, max(if(days is null, null, {{ start }} - (supplied - days)::integer)) over {{ window }} + supplied::integer - 1)
{%- endmacro %}


{# AETRTEM: Y if an event began from the first exposure to the last day of emergence. Without that day there is no end. #}
{% macro emergence_flag(started, first_dtc, last_day) -%}
    if(
        {{ earliest(started) }} between {{ earliest(first_dtc) }} and coalesce({{ last_day }}, date '9999-12-31')
            and not {{ is_earlier_that_day(started, first_dtc) }},
        'Y', 'N'
    )
{%- endmacro %}

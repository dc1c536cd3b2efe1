{#
Whether ISO 8601 text is a date that systems write where they must give one and have none. Some data is shifted into
the next century, so a date that could be real counts only as the `end` of what has no `start` in the years before it.
#}
{% macro is_placeholder_date(text, is_end=false, start='null') -%}
    (
        {{ text }} >= '2999' and regexp_matches({{ text }}, '^\d{4}-\d\d-\d\d')
        or {{ text }} < '1901' and left({{ text }}, 10) in ('0001-01-01', '1753-01-01', '1800-01-01', '1899-12-30', '1899-12-31', '1900-01-01')
        {%- if is_end %}
        or {{ text }} >= '2049' and regexp_matches({{ text }}, '^(2\d99-(12-3[01]|01-01)|2[1-9]00-(01-01|12-31)|20(49|50|78)-12-31|2079-06-06)')
            and coalesce(try_cast(left({{ start }}, 4) as integer) + 5 < try_cast(left({{ text }}, 4) as integer), true)
        {%- endif %}
    )
{%- endmacro %}


{#
ISO 8601 text, with or without an offset, as a traced --DTC value: local clock time at the source's precision.
Midnight UTC is how many systems write a day. Only a device, whose clock `is_exact`, means that instant, and so does
a value that its reader has marked with the zone's name, as in 2021-03-05T00:00:00Z[UTC].
#}
{% macro local_dtc(text, timezone, is_exact='false', is_end=false, start='null') -%}
    {%- set clock = "\\d{4}(?:-\\d\\d(?:-\\d\\d(?:T\\d\\d(?::\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)?)?)?)?" -%}
    {%- set parts -%}
        regexp_extract(replace(replace(replace({{ text }}, ' +', '+'), ' -', '-'), ' ', 'T'), '^({{ clock }})(Z|[+-]\d\d(?::?\d\d)?)?(\[UTC\])?$', ['clock', 'zone', 'name'])
    {%- endset -%}
    {%- set full = "left(stamp.clock, 19) || substr('0000-01-01T00:00:00', length(stamp.clock) + 1)" -%}
    {%- set in_utc = "regexp_full_match(stamp.zone, 'Z|[+-]00(:?00)?') and length(stamp.clock) > 10" -%}
    {%- set outcome -%}
        case
            when stamp.clock = '' or (stamp.zone != '' and length(stamp.clock) < 10)
                or try_cast(left({{ full }}, 10) as date) is null
                or left(stamp.clock, 4) not between '1800' and '2999'
                then [null, 'DATE_IMPOSSIBLE']
            when not regexp_full_match(substr({{ full }}, 12), '([01]\d|2[0-3])(:[0-5]\d){2}')
                then [left(stamp.clock, 10), 'TIME_IMPOSSIBLE']
            when {{ in_utc }} and not {{ is_exact }} and stamp.name = '' and regexp_full_match(substr(stamp.clock, 12), '[0:.]+')
                then [left(stamp.clock, 10), 'DATE_PADDED']
            when {{ in_utc }} and {{ timezone }} is not null then [
                left(
                    strftime(timezone({{ timezone }}, timezone('UTC', ({{ full }})::timestamp)), '%Y-%m-%dT%H:%M:%S'),
                    length(stamp.clock)
                ) || substr(stamp.clock, 20),
                'DATE_MADE_LOCAL'
            ]
            when {{ in_utc }} then [stamp.clock, 'DATE_LEFT_IN_UTC']
            when stamp.zone != '' then [stamp.clock, 'DATE_OFFSET_DROPPED']
            else [stamp.clock, if(stamp.clock != {{ text }}, 'DATE_REWRITTEN', null)]
        end
    {%- endset -%}
    case
        when {{ text }} is null then null
        when {{ is_placeholder_date(text, is_end, start) }} then {{ traced_date('null', text, "'DATE_PLACEHOLDER'") }}
        when regexp_full_match({{ text }}, '(1[89]|2\d)\d\d-\d\d-\d\d(T([01]\d|2[0-3])(:[0-5]\d){1,2})?')
            and try_cast(left({{ text }}, 10) as date) is not null then {{ traced_date(text, text) }}
        when regexp_full_match({{ text }}, '(1[89]|2\d)\d\d-\d\d-\d\d[T ]([01]\d|2[0-3])(:[0-5]\d){2}([+-](0[1-9]|1\d):\d\d)?')
            and try_cast(left({{ text }}, 10) as date) is not null
            then {{ traced_date("replace(left(" ~ text ~ ", 19), ' ', 'T')", text, "if(strlen(" ~ text ~ ") > 19, 'DATE_OFFSET_DROPPED', 'DATE_REWRITTEN')") }}
        else {% call let('stamp', parts) %}{% call let('outcome', outcome) %}
            {{ traced_date('outcome[1]', text, 'outcome[2]') }}
        {% endcall %}{% endcall %}
    end
{%- endmacro %}


{# Whether one --DTC value is earlier than another, at the precision that both have. #}
{% macro is_before(first, second) -%}
    (left({{ first }}, length({{ second }})) < left({{ second }}, length({{ first }})))
{%- endmacro %}


{# Whether a --DTC value has a time other than midnight, which may only pad a day. #}
{% macro has_time(dtc) -%} regexp_matches(substr({{ dtc }}, 12), '[1-9]') {%- endmacro %}


{# The first and the last day that a --DTC value can mean. #}
{% macro earliest(dtc) -%}
    (left({{ dtc }}, 10) || substr('0000-01-01', length({{ dtc }}) + 1))::date
{%- endmacro %}

{% macro latest(dtc) -%}
    case length({{ dtc }}) when 4 then ({{ dtc }} || '-12-31')::date when 7 then last_day(({{ dtc }} || '-01')::date)
        else left({{ dtc }}, 10)::date end
{%- endmacro %}


{# Day 1 is the index date, and there is no day 0. A partial date has no day. #}
{% macro study_day(dtc, index_date='index_date') -%}
    case when {{ index_date }} is not null and length({{ dtc }}) >= 10 then {{ relative_day('try_cast(left(' ~ dtc ~ ', 10) as date)', index_date) }} end
{%- endmacro %}

{% macro relative_day(day, index_date) -%}
    ({{ day }} - {{ index_date }} + ({{ day }} >= {{ index_date }})::integer)
{%- endmacro %}


{# Someone born on 29 February completes a year on 1 March. #}
{% macro completed_years(born, day) -%}
    (year({{ day }}) - year({{ born }}) - (strftime({{ day }}, '%m%d') < strftime({{ born }}, '%m%d'))::integer)
{%- endmacro %}

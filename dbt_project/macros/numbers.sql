{# Plain decimal text as a number. Anything else is null, as is a size that XPT cannot hold. #}
{% macro as_number(text) -%}
    case when regexp_full_match({{ text }}, '[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?') then
        {% call let('number', 'try_cast(' ~ text ~ ' as double)') -%}
            if(number = 0 or abs(number) between 1e-70 and 1e70, number + 0, null)
        {%- endcall %}
    end
{%- endmacro %}


{% macro number_text(number) -%}
    regexp_replace(({{ number }})::varchar, '\.0$', '')
{%- endmacro %}


{# A number in another unit, given [factor, offset]. A changed number keeps six significant digits. #}
{% macro converted(number, conversion) -%}
    if(
        {{ conversion }} = [1, 0],
        {{ number }},
        printf(
            '%.6g',
            if({{ conversion }}[2] = 0, {{ number }} * {{ conversion }}[1], round({{ number }} * {{ conversion }}[1] + {{ conversion }}[2], 9))
        )::double + 0
    )
{%- endmacro %}


{# The `low` and `high` of a range such as "3.5 - 5.0", ">40" or "<= 200 mg/dL". It has none in another unit than the result's. #}
{% macro range_in_words(text, unit) -%}
    {%- set number = '-?\\d*\\.?\\d+' -%}
    {%- set pattern = '(?i)^[\\s(\\[]*(?:(' ~ number ~ ')\\s*(?:-|–|~|to)\\s*(' ~ number ~ ')|(?:>|≥|above|over|greater than)\\s*(?:=|or =|/=)?\\s*(' ~ number
        ~ ')|(?:<|≤|below|under|less than|up to)\\s*(?:=|or =|/=)?\\s*(' ~ number ~ '))\\s*([^\\d\\s)\\],.:-][^\\s)\\]]*)?[\\s)\\]]*$' -%}
    {% call let('limits', "regexp_extract(" ~ text ~ ", '" ~ pattern ~ "', ['since', 'until', 'above', 'below', 'unit'])") -%}
        if(
            limits.unit = '' or lower(limits.unit) = lower(coalesce({{ unit }}, limits.unit)),
            {'low': nullif(limits.since || limits.above, ''), 'high': nullif(limits.until || limits.below, '')},
            null
        )
    {%- endcall %}
{%- endmacro %}

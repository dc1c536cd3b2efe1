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

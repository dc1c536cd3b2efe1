{# The two shapes in which values travel. docs/architecture.md explains them. #}

{# A coded value as a source gives it. #}
{% macro concept(system='null', code='null', text='null') -%}
    if(
        coalesce({{ trimmed('(' ~ code ~ ')::varchar') }}, {{ trimmed('(' ~ text ~ ')::varchar') }}) is null,
        null,
        {
            'system': {{ trimmed('(' ~ system ~ ')::varchar') }},
            'code': {{ trimmed('(' ~ code ~ ')::varchar') }},
            'text': {{ trimmed('(' ~ text ~ ')::varchar') }}
        }
    )
{%- endmacro %}

{% macro concept_type() -%} struct(system varchar, code varchar, text varchar) {%- endmacro %}


{# A value to submit, with what it was and the rule that made it so. No rule means no change. #}
{% macro traced(value, was='null', rule='null', origin='null', rationale='null', given=none, record_id='null') -%}
    {
        'value': ({{ value }})::varchar,
        'was': ({{ was }})::varchar,
        'rule': ({{ rule }})::varchar,
        'origin': ({{ origin }})::varchar,
        'rationale': ({{ rationale }})::varchar,
        'given': ({{ given or 'null' }})::{{ concept_type() }},
        'record_id': ({{ record_id }})::varchar
    }
{%- endmacro %}

{% macro traced_type() -%}
    struct(value varchar, was varchar, rule varchar, origin varchar, rationale varchar, given {{ concept_type() }}, record_id varchar)
{%- endmacro %}

{# A traced value without the fields that a date leaves empty, each of which costs time in a table of all facts. #}
{% macro traced_date(value, was='null', rule='null') -%}
    {'value': ({{ value }})::varchar, 'was': ({{ was }})::varchar, 'rule': ({{ rule }})::varchar}
{%- endmacro %}

{% macro as_received(value) -%} {{ traced(value, value) }} {%- endmacro %}

{% macro added(value, rule) -%} {{ traced(value, rule="if((" ~ value ~ ") is not null, '" ~ rule ~ "', null)") }} {%- endmacro %}


{# What staging did to a field of the intermediary model; null when `value` is `was`. #}
{% macro staged(field, was, value, rule) -%}
    if(
        ({{ was }}) is distinct from ({{ value }}),
        {'field': '{{ field }}', 'was': ({{ was }})::varchar, 'value': ({{ value }})::varchar, 'rule': '{{ rule }}'},
        null
    )
{%- endmacro %}

{% macro staged_type() -%} struct(field varchar, was varchar, value varchar, rule varchar)[] {%- endmacro %}


{# The expressions that are not null, as a list. #}
{% macro present() -%}
    list_filter([{{ varargs | join(', ') }}], lambda each: each is not null)
{%- endmacro %}


{# A traced value that falls back on the source's wording where no term fits. #}
{% macro as_stated(answer) -%}
    struct_update({{ answer }}, value := coalesce({{ answer }}.value, {{ answer }}.was))
{%- endmacro %}


{# A fact's `details` from pairs of a name and SQL. It is null if none has a value. #}
{% macro details_of(values) -%}
    if(
        coalesce({{ values.values() | join(', ') }}) is null,
        null,
        map_from_entries(list_filter([
            {%- for name, value in values.items() %}{'key': '{{ name }}', 'value': ({{ value }})::varchar}{{ ', ' if not loop.last }}{% endfor -%}
        ], lambda each: each.value is not null))
    )
{%- endmacro %}

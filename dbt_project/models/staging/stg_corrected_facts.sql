-- One row per fact that the sponsor corrects, as it is after that. A deleted one has the verdict CORRECTED.
{% set columns = correctable_columns('facts') %}
{% set details = columns.items() | selectattr(1, 'eq', 'detail') | map('first') | list %}
with corrections as (
    {{ corrections_by_part('facts') }}
)

select
    facts.* replace (
        {%- for name, kind in columns.items() if kind not in ('topic', 'detail') %}
        {{ corrected(name, kind) }} as {{ name }},
        {%- endfor %}
        {{ concept(
            corrected('system', 'text', 'topic.system'),
            corrected('code', 'text', 'topic.code'),
            corrected('text', 'text', 'topic.text')
        ) }} as topic,
        -- The record's further codes say the same as the one that was wrong.
        if(old_values['code'] is null, other_codes, null) as other_codes,
        if(
            list_has_any(map_keys(new_values), {{ details }}),
            nullif(map_from_entries(list_filter(
                list_concat(
                    [each for each in map_entries(details) if not map_contains(new_values, each.key)],
                    [each for each in map_entries(new_values) if each.key in {{ details }}]
                ),
                lambda each: each.value is not null
            )), map { }),
            details
        ) as details,
        if(is_deleted, 'CORRECTED', verdict) as verdict
    )
from ({{ received_rows('facts') }}) as facts
inner join corrections using (record_id, part)

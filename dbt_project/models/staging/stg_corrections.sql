-- One row per line of the corrections and person or fact that it corrects. A line that cannot be applied has a `fault`,
-- which stops the run. `old_value` is what the person or fact holds, and `found` what the record has instead.
with lines as (select * from {{ source('settings', 'corrections') }}),

candidates as materialized (
    {%- for model in ['facts', 'persons'] %}
    select
        lines.*, received.part, received.source, received.person_id,
        {%- if model == 'facts' %}
        received.entity, received.topic, received.value as result,
        {%- else %}
        'person' as entity,
        {%- endif %}
        coalesce({{ texts_in_column(model) }}, []) as texts,
        [each.was for each in received.staged if each.field in (column_name, lines.field)] as as_written
    from ({{ received_rows(model) }}) as received
    inner join lines using (record_id)
    {{ 'union all by name' if not loop.last }}
    {%- endfor %}
),

-- The old value may be given as the source wrote it, a code with or without its dot, and a number with more zeros.
{% set amounts = "'value', 'low', 'high', 'dose', 'quantity', 'days_supply'" %}
judged as (
    select
        *,
        fact is null or lower(fact) in (entity, entity || 's', lower(topic.code), lower(topic.text)) as is_named,
        (column_name is null or list_contains(entities, entity)) and is_named as has_field,
        list_filter(
            if(column_name is null, [topic.code, topic.text, result], texts),
            lambda text: text = old_value
            or (column_name = 'code' and upper(replace(text, '.', '')) = upper(replace(old_value, '.', '')))
            or (column_name in ({{ amounts }}, 'age') and try_cast(text as double) = try_cast(old_value as double))
        )[1] as same_text,
        has_field and case
            when old_value is null then len(texts) = 0 or column_name in ('races', 'ethnicities')
            else same_text is not null or list_contains(as_written, old_value)
        end as fits
    from candidates
),

fitting as (
    select
        * replace (case
            -- Of a person's several races, this is the one that the line names.
            when column_name in ('races', 'ethnicities') then coalesce(same_text, old_value, '')
            else coalesce(texts[1], same_text)
        end as old_value),
        -- A date or a unit is one cell that several facts share. Two equal results are two cells.
        action = 'alter' and (judged.old_value is null or column_name in ({{ amounts }})) as is_of_one_fact,
        is_of_one_fact and count(distinct hash(entity, topic)) over of_line > 1 as is_ambiguous,
        string_agg(coalesce(topic.code, topic.text, entity), ', ' order by part) over of_line as fitting_facts,
        first(place order by number) over of_field as first_place
    from judged
    where fits
    window
        of_line as (partition by number),
        of_field as (partition by record_id, part, entity, action, if(action = 'alter', column_name, null))
),

-- A text describes the code that it came with, so it goes with that code unless a line corrects it too.
with_implied as (
    select * from fitting  -- noqa: AM07
    union all by name
    select * replace ('text' as field, 'text' as column_name, topic.text as old_value, null::varchar as new_value)
    from fitting
    anti join (from fitting where action = 'alter' and column_name = 'text') using (record_id, part)
    where action = 'alter' and column_name = 'code' and topic.text is not null
        and old_value is not null and new_value is not null
),

{% set columns = 'number, place, record_id, action, field, column_name, new_value, reason, who, signed_on' %}
applied as (
    select
        {{ columns }}, old_value, part, source, person_id, entity,
        case when is_ambiguous then 'ambiguous' when first_place != place then 'repeated' end as fault,
        case when is_ambiguous then fitting_facts when first_place != place then first_place end as found
    from with_implied
),

held as (
    select
        number,
        bool_or(has_field) as has_field,
        string_agg(distinct if(column_name is null, coalesce(topic.code, topic.text), texts[1]), '", "')
        filter (has_field) as found
    from judged
    group by number
),

delivered as (
    select record_id, true as is_delivered from {{ source('raw', 'records') }} semi join lines using (record_id)
)

select * from applied

union all by name

select
    {{ columns }}, old_value, found,
    case
        when is_delivered is null then 'gone'
        when has_field is null then 'no facts'
        when not has_field then 'no field'
        else 'other value'
    end as fault
from lines
anti join applied using (number)
left join held using (number)
left join delivered using (record_id)

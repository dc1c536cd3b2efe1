-- One row per distinct statement of an encounter, named by its type, or by its class if it has no type that names anything.
with encounters as (select *, coalesce(topic, kind) as name from ({{ statements_of('encounter') }})),

coded as ({{ code_values('encounters', {'HOTERM': 'name', 'HOCAT': 'kind'}) }})

select
    * exclude (hoterm),
    case
        when name is null then {{ added("'ENCOUNTER'", 'ENCOUNTER_UNNAMED') }}
        when topic is null and kind.text is null and not {{ is_mapped('hoterm') }} then hocat
        when topic.text is not null and {{ is_mapped('hocat') }} and not {{ is_mapped('hoterm') }} and fault_of(topic.text, topic.code) is not null
            then {{ traced('hocat.value', 'topic.text', "'TEXT_REPLACED'") }}
        else {{ verbatim('hoterm') }}
    end as term,
    {{ topic_columns('hoterm') }}
from coded

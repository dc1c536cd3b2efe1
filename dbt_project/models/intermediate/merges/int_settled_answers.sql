-- The rows of int_person_answers, with one date of death for each subject whose records give several.
{{ config(materialized='view') }}
with disputed as (
    select subject_key, items from {{ ref('int_person_answers') }} where attribute = 'death_date' and is_undecided
),

-- Of several dates of death that are equally trusted, the first that no record up to the last of them contradicts.
deaths as (
    select subject_key, items, list_filter(items, lambda each: coalesce({{ latest('each.value') }} >= last_alive, true))[1] as settled
    from disputed
    left join (
        select subject_key, max(day) as last_alive
        from {{ ref('int_signs_of_life') }}
        inner join disputed using (subject_key)
        where day <= {{ latest('items[-1].value') }}
        group by subject_key
    ) using (subject_key)
)

select answers.* replace (
    if(settled is null, answers.items, [settled]) as items,
    coalesce(settled.record_id, answers.record_id) as record_id,
    is_undecided and settled is null as is_undecided,
    if(settled is null, overruled, [
        {{ traced('settled.value', 'other.value', "'DEATH_DISPUTED'", record_id='other.record_id') }}
        for other in deaths.items if other.value != settled.value
    ]) as overruled
)
from {{ ref('int_person_answers') }} as answers
left join deaths on deaths.subject_key = answers.subject_key and attribute = 'death_date'

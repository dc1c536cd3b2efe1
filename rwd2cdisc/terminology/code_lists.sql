-- Each concept set's whole definition: every code as it was listed or found in a vocabulary, and every name.
-- What a set excepts is stored under the set's name and " except", and the score's conditions under "Charlson ...".
with entries as (
    select
        concept_set, system, coalesce(entry, code) as code,
        case
            when bool_or(is_range) then 'any code in this range'
            when bool_or(is_pattern) then 'any code of this pattern'
            when bool_or(is_prefix) then 'any code that begins so'
            else 'this code'
        end as matches
    from settings.concept_codes
    group by all
    union
    select concept_set, null, name, 'a term with these words' from settings.concept_names
)

select
    regexp_replace(concept_set, ' except$', '') as concept_set,
    if(concept_set like '% except', 'excluded', 'included') as role,
    entries.system, entries.code, matches, description
from entries
left join staging.stg_descriptions as known on known.system = entries.system and known.code = upper(replace(entries.code, '.', ''))
order by 1, role desc, entries.system, entries.code, matches

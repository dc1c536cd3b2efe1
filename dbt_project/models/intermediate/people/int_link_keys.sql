-- One row per person of a source and value that the source's `link_on` gives them, with the fault of one that links nobody.
{% set words = 'unk|unknown|n/?a|n\\.a\\.|none|null|nil|nan|missing|pending|tbd|test|not (available|known|applicable|provided)|無|不詳|未知|[^\\pL\\pN]*' %}
with statements as (select * from ({{ staged_rows('persons') }}) where verdict is null and person_id is not null),

people as (
    select
        source, person_id, link_on,
        unnest(if(link_on = 'person_id', [person_id], list_distinct(flatten(list(link_ids))))) as key,
        max(birth_date) as born,
        max(lower(coalesce(sex.text, sex.code))) as gender
    from statements
    inner join {{ source('settings', 'sources') }} using (source)
    where link_on is not null
    group by source, person_id, link_on
    having not bool_and(coalesce(describes_only, false))
),

keyed as (select *, regexp_replace(lower(key), '[^\pL\pN]', '', 'g') as bare from people)

select
    source, person_id, source || ':' || person_id as person_key, key, ltrim(bare, '0') as loose_key,
    case
        when regexp_full_match(lower(key), '{{ words }}') or list_contains(link_placeholders, lower(key)) then 'LINK_PLACEHOLDER'
        -- As a person's own id, 0 or 111111 is one number among others.
        when link_on != 'person_id' and (
            key = '-1' or regexp_full_match(bare, '[a-z]?0+|x{3,}|9{5,}|a?0?123456789?0?') or (length(bare) > 5 and ltrim(bare, bare[1]) = '')
        ) then 'LINK_PLACEHOLDER'
        -- A source may hold one person twice, but then with one date of birth and one sex.
        when count(*) over holders > 1 and (count(born) over holders < count(*) over holders or count(distinct (born, gender)) over holders > 1)
            then 'LINK_AMBIGUOUS'
    end as fault
from keyed
cross join (select link_placeholders from {{ source('settings', 'study') }})
window holders as (partition by source, key)

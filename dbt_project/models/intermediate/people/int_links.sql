-- One row per pair of people who are one, or who may be. A pair with a `doubt` is listed for review and not linked.
with people as (
    select record_id, source, source || ':' || person_id as person_key
    from ({{ staged_rows('persons') }})
    where verdict is null and person_id is not null and not coalesce(describes_only, false)
        and source not in {{ trial_sources() }}
),

keys as (select * from {{ ref('int_link_keys') }} where fault is null),

grouped as (
    select 'link_on' as method, key as name, person_key from keys
    union
    select 'crosswalk', place, person_key
    from {{ source('linkage', 'crosswalk') }} as listed
    inner join people on people.person_key = listed.source || ':' || listed.person_id
),

exact as (
    select distinct mine.person_key, theirs.person_key as other_key, method
    from grouped as mine
    inner join grouped as theirs using (method, name)
    where mine.person_key != theirs.person_key
),

-- Each pair is here in both orders.
scored as (
    select mine.person_key, theirs.person_key as other_key, mine.source, theirs.source as other_source,
        max(probability) as probability, bool_and(is_doubtful) as is_doubtful
    from (
        from {{ source('linkage', 'candidates') }}
        union all
        select other_record_id, record_id, probability, is_doubtful from {{ source('linkage', 'candidates') }}
    ) as pairs
    inner join people as mine on mine.record_id = pairs.record_id
    inner join people as theirs on theirs.record_id = pairs.other_record_id
    group by all
),

-- A person whose key or crosswalk row could have matched in a source is not matched there by likeness.
settled as (
    select person_key, split_part(other_key, ':', 1) as other_source, true as is_settled from exact group by all
),

judged as (
    select
        scored.*,
        probability >= link_above and not is_doubtful as is_likely,
        count(*) filter (is_likely) over (partition by person_key, other_source) > 1 or coalesce(is_settled, false) as has_rival,
        person_key in (select person_key from keys) and other_key in (select person_key from keys) as has_other_key
    from scored
    anti join exact using (person_key, other_key)
    left join settled using (person_key, other_source)
    cross join (select link_above from {{ source('settings', 'study') }})
)

select * from exact where person_key < other_key

union all by name

select
    least(person_key, other_key) as person_key, greatest(person_key, other_key) as other_key, 'probabilistic' as method,
    max(probability) as probability,
    case
        when not bool_and(is_likely) then 'alike, but not surely one person'
        when bool_or(has_other_key) then 'alike, but their link keys differ'
        when bool_or(has_rival) then 'alike, but one of them also matches someone else'
    end as doubt
from judged
group by 1, 2

union all by name

select distinct mine.person_key, theirs.person_key as other_key, 'link_on' as method,
    'their link keys differ only in case, punctuation or leading zeros' as doubt
from keys as mine
inner join keys as theirs on theirs.loose_key = mine.loose_key and theirs.source != mine.source and theirs.key != mine.key
where mine.person_key < theirs.person_key and (mine.person_key, theirs.person_key) not in (select (person_key, other_key) from exact)

-- One row per source, with how many of its people are linked to a person of another source, and by what.
with persons as (
    select *, count(distinct source) over (partition by subject_key) > 1 as is_linked from {{ ref('int_people') }}
),

links as (select unnest([person_key, other_key]) as person_key, method, doubt from {{ ref('int_links') }}),

keys as (select * from {{ ref('int_link_keys') }})

select
    source,
    count(*) as people,
    count(*) filter (is_linked) as linked,
    round(linked / people, 4) as match_rate,
    {%- for method in ['link_on', 'crosswalk', 'probabilistic'] %}
    count(*) filter (person_key in (select person_key from links where method = '{{ method }}' and doubt is null)) as by_{{ method }},
    {%- endfor %}
    count(*) filter (person_key in (select person_key from links where doubt is not null)) as to_review,
    count(*) filter (person_key in (select person_key from keys where fault = 'LINK_PLACEHOLDER')) as placeholder_keys,
    count(*) filter (person_key in (select person_key from keys where fault = 'LINK_AMBIGUOUS')) as ambiguous_keys,
    (
        select count(*) from {{ source('linkage', 'crosswalk') }} as listed
        anti join {{ ref('int_people') }} using (source, person_id)
        where listed.source = persons.source
    ) as unknown_crosswalk_ids
from persons
group by source

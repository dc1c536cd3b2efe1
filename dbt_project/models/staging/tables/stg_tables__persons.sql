-- One row per statement about a person in a table.
-- A `fallback` statement, such as the sex on a claim, counts only for a person whom no table defines, and once.
with statements as (select * exclude (link_id), [link_id] as link_ids from {{ source('raw', 'table_persons') }})

select * exclude (role), role = 'describes' as describes_only
from statements
where role != 'fallback'

union all by name

select * exclude (role)
from statements
anti join (from statements where role = 'defines') using (source, person_id)
where role = 'fallback' and person_id is not null
qualify row_number() over (
    partition by source, person_id, birth_date, death_date, dying_date, deceased, site, age, sex, birth_sex, gender_identity, country, races, ethnicities
    order by as_of desc nulls last, record_id, part
) = 1

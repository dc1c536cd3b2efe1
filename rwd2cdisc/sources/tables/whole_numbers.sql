-- name: spellings
-- An id that a table of persons defines stays. Any other gives way to the best spelling of its number.
create or replace temporary table person_spellings as
with ids as (
    select person_id, min(standing) as standing
    from (
        select person_id, case role when 'defines' then 1 when 'fallback' then 2 else 3 end as standing
        from raw.table_persons
        where source = $source
        union all
        select person_id, 3 from raw.table_facts where source = $source
        union all
        select person_id, 4 from raw.table_owners where source = $source
    )
    group by person_id
)

select
    person_id as written,
    first(person_id) over (partition by whole_number(person_id) order by standing, length(person_id), person_id) as meant
from ids
qualify standing > 1 and meant != written

-- name: respell
update {table} set person_id = meant from person_spellings where source = $source and person_id = written

-- One row per id that a source gives to facts that differ.
select distinct source, entity, fact_id
from (
    select *, hash(subject_key, statement_key, encounter_id, start_date, end_date, recorded_date, mentioned_as) as content
    from {{ ref('int_placed_facts') }}
    where verdict is null and fact_id is not null
)
group by source, entity, fact_id, part
having min(content) != max(content)

-- name: start
create or replace temporary table omop_asked (concept_set varchar, concept_id bigint, has_descendants boolean, is_standard boolean);

-- name: has_unmarked
select count(*) > 0
from omop_asked
where has_descendants and is_standard is null
    and concept_id not in (select coalesce(try_cast(ancestor_concept_id as bigint), 0) from concept_ancestor);

-- name: mark_not_standard
update omop_asked set is_standard = false
where is_standard is null and concept_id in (
    select try_cast(concept_id as bigint) from concept where coalesce(standard_concept, '') not in ('S', 'C')
);

-- name: without_ancestry
-- Every standard concept is its own ancestor, so one that the table lacks would give a smaller set than was meant.
select concept_set, string_agg(concept_id::varchar, ', ' order by concept_id)
from omop_asked
where has_descendants and is_standard is not false
    and concept_id not in (select coalesce(try_cast(ancestor_concept_id as bigint), 0) from concept_ancestor)
group by all
order by all;

-- name: add_descendants
insert into omop_asked
select concept_set, try_cast(descendant_concept_id as bigint), false, null
from omop_asked
inner join concept_ancestor on try_cast(ancestor_concept_id as bigint) = concept_id
where has_descendants;

-- name: add_mapped
insert into omop_asked
select concept_set, try_cast(concept_id_1 as bigint), false, null
from omop_asked
inner join concept_relationship on try_cast(concept_id_2 as bigint) = concept_id
where relationship_id = 'Maps to' and coalesce(invalid_reason, '') in ('', 'NA', 'NULL');

-- name: codes
select concept_set, 'OMOP', concept_id::varchar from omop_asked where concept_id is not null
union
select concept_set, vocabulary_id, concept_code
from omop_asked
inner join concept on try_cast(concept.concept_id as bigint) = omop_asked.concept_id
where concept_code != '' and vocabulary_id != ''
order by all;

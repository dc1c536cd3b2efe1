insert into terminology.descriptions by name
select
    case vocabulary_id when 'CPT4' then 'CPT' else upper(vocabulary_id) end as system,
    if(vocabulary_id like 'ICD%', replace(concept_code, '.', ''), concept_code) as code,
    concept_name as description,
    $origin as origin,
    3 as rank
from concepts
where vocabulary_id not in ('RxNorm', 'RxNorm Extension', 'NDC', 'ATC') and concept_name is not null;

insert into terminology.drugs by name
with ingredients as (
    select drug as concept_id, list(distinct concept_name order by concept_name) as names
    from (from contents union select concept_id, concept_id from concepts where concept_class_id = 'Ingredient') as pairs
    inner join concepts on concepts.concept_id = pairs.ingredient
    group by all
),

standards as (
    select concept_id_1 as concept_id, min(concept_id_2) as standard_id from links group by all having count(distinct concept_id_2) = 1
)

select
    upper(own.vocabulary_id) as system,
    own.concept_code as code,
    if(own.vocabulary_id = 'NDC', coalesce(standard.concept_name, own.concept_name), own.concept_name) as name,
    own.vocabulary_id != 'ATC' as is_phrase,
    -- An ATC code for a combination maps to its main ingredient alone.
    if(own.vocabulary_id = 'ATC' and regexp_matches(own.concept_name, '(?i) and |combination'), null, ingredients.names) as ingredients,
    $origin as origin,
    3 as rank
from concepts as own
left join standards using (concept_id)
left join concepts as standard on standard.concept_id = standards.standard_id
left join ingredients on ingredients.concept_id = coalesce(standards.standard_id, own.concept_id)
where own.vocabulary_id in ('RxNorm', 'NDC', 'ATC') and own.concept_name is not null;

-- One row per procedure whose code an arm or the lines of therapy list as a drug, such as an injection billed by its HCPCS code.
with drugs as (
    select * from {{ source('settings', 'concept_sets') }} semi join {{ study_drug_sets() }} using (concept_set)
),

codes as (
    select record_id, part, unnest(list_prepend({'system': topic.system, 'code': topic.code}, other_codes)) as written
    from ({{ staged_rows('facts') }})
    where entity = 'procedure' and exists (from drugs)
),

spelled as ({{ spelled_codes('codes') }}),

listed as materialized (select record_id, part, concept_set from ({{ with_concept_set('spelled') }}) inner join codes using (written))

select distinct record_id, part, true as is_billed_drug
from listed
inner join drugs using (concept_set)
anti join (select record_id, part, concept_set as excepted from listed) using (record_id, part, excepted)

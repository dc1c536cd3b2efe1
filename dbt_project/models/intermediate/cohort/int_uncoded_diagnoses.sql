-- One row per diagnosis of a candidate of whom the Charlson index can see nothing: none of their diagnoses has an
-- ICD code, and neither have most of their source's. The index is then missing, and not 0.
{% set icd = "('ICD9CM', 'ICD10CM', 'ICD10')" %}
with conditions as (
    select statement_key, source, facts, coalesce(system in {{ icd }}, false) as is_icd
    from {{ ref('int_conditions') }}
    where not is_allergy and exists (from {{ source('settings', 'covariates') }} where kind = 'score')
),

other_sources as (
    select source from conditions group by source having 2 * sum(if(is_icd, facts, 0)) < sum(facts)
),

further_codes as (
    select record_id, part, unnest(other_codes) as written
    from ({{ staged_rows('facts') }})
    where other_codes is not null and entity = 'condition'
),

with_icd as (
    select distinct record_id, part, true as has_further_icd
    from further_codes
    semi join (from ({{ spelled_codes('further_codes') }}) where system in {{ icd }}) using (written)
),

diagnoses as (
    select record_id, part, subject_key, events.source, entity, dtc, statement_key
    from {{ ref('int_events') }} as events
    inner join conditions using (statement_key)
    left join with_icd using (record_id, part)
    where exists (from other_sources)
    qualify not bool_or(is_icd or has_further_icd is not null) over (partition by subject_key)
)

select *, 'Charlson UNCODED' as concept_set, false as is_past, false as can_index
from diagnoses
semi join other_sources using (source)
anti join {{ ref('int_merges') }} using (record_id, part)

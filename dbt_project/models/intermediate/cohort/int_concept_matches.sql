-- One row per condition, medication or procedure and concept set that it matches. An allergy matches none.
-- A code matches in its own system only. A name matches whole words of the source's text, the term or the ingredients.
with facts as (
    select record_id, part, source, subject_key, entity, topic, other_codes
    from {{ ref('int_facts') }}
    inner join (select statement_key, topic from {{ ref('int_statements') }}) using (statement_key)
    anti join (from {{ ref('int_conditions') }} where is_allergy) using (record_id, part)
    where verdict is null and entity in ('condition', 'medication', 'procedure')
        and exists (from {{ source('settings', 'concept_sets') }})
),

topics as (
    select 'medication' as entity, source, topic, system, code, [topic.text, detailed_name, ingredients, decod.value] as names
    from {{ ref('int_drugs_coded') }}
    union all
    select 'condition', source, topic, system, code, [topic.text, term.value, decod.value] from {{ ref('int_diagnoses_coded') }}
    union all
    select distinct 'procedure', source, topic, system, code, [topic.text, term.value, decod.value] from {{ ref('int_procedures') }}
),

codes as (
    select concept_set, is_prefix, upper(system) as system, upper({{ code_key('system', 'code') }}) as code
    from (select * replace ({{ system_name('listed.system') }} as system) from {{ source('settings', 'concept_codes') }} as listed)
),

names as (select concept_set, {{ words('name') }} as words from {{ source('settings', 'concept_names') }}),

{% set code_matches -%}
    codes.system = upper(coded.system) and if(is_prefix, starts_with(upper(coded.code), codes.code), upper(coded.code) = codes.code)
{%- endset %}
matched_topics as (
    select entity, source, topic, concept_set from topics as coded inner join codes on {{ code_matches }}
    union
    select entity, source, topic, concept_set
    from (select *, {{ words('name') }} as words from (select *, unnest(names) as name from topics)) as worded
    inner join names on contains(worded.words, names.words)
)

select facts.* exclude (other_codes), concept_set
from facts
inner join matched_topics
    on matched_topics.entity = facts.entity and matched_topics.source = facts.source
    and matched_topics.topic is not distinct from facts.topic

union

select coded.* exclude (system, code), concept_set
from (select * exclude (other_codes), unnest(other_codes, recursive := true) from facts) as coded
inner join codes on {{ code_matches }}

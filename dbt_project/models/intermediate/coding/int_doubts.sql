-- One row per statement and reason to doubt the row that it gives, with an `example` for the findings.
-- A term that the sponsor has mapped is settled.
{% set denial = '(?i)^(no|never|denies|denied|negative for|rule[sd]? out|r/o)\\b|^non-?(smoker|drinker)'
    ~ '|^(family h(istory|x)|fhx?)\\b' %}
{% set local = '(?i)local.*|.*mimic.*|medcodeid|prodcodeid|dmd|din|gpi|hpo|icd11|icd9ca|ccp|cci|codabar|isbt' %}
with named as (
    select statement_key, 'condition' as entity, source, topic, system, code, term, description, details
    from {{ ref('int_conditions') }}
    union all by name
    select statement_key, 'procedure' as entity, procedures.source, procedures.topic, system, code, term, description, details
    from {{ ref('int_procedures') }} as procedures
    inner join (select statement_key, details from {{ ref('int_statements') }}) using (statement_key)
    union all by name
    select statement_key, 'medication' as entity, dosings.source, dosings.topic, drugs.system, drugs.code, drugs.term, details,
        dictionary_name as description, dictionary_ingredients
    from {{ ref('int_dosings') }} as dosings
    inner join {{ ref('int_drugs') }} as drugs on dosings.source = drugs.source and dosings.topic = drugs.topic
    union all by name
    select statement_key, 'encounter' as entity, source, topic, term
    from {{ ref('int_encounters') }}
    union all by name
    select statement_key, 'observation' as entity, source, topic, struct_update(testcd, value := topic.text) as term
    from {{ ref('int_observations') }}
    where testcd.rule = 'TEST_UNMAPPED' and verdict is null
),

events as (select * from named where topic is not null and not {{ is_sponsors('term') }}),

-- The Python functions see each distinct text once.
texts as materialized (
    select distinct entity, topic, term.value as term, term.rule as term_rule, system, dictionary_ingredients,
        coalesce(description, details['code_name']) as code_name
    from events
    where topic.text is not null
),

judged as materialized (
    select
        entity,
        topic,
        term,
        code_name,
        case
            when term_rule is distinct from 'MAPPED_BY_TERMINOLOGY' then fault_of(term, topic.code)
        end as fault,
        case
            when fault is not null then fault
            when entity in ('condition', 'procedure') and coalesce(system not like 'ICD%', true)
                and regexp_matches(term, '{{ denial }}') then 'TERM_DENIES'
            when code_name is null or term_rule in ('MAPPED_BY_TERMINOLOGY', 'TEXT_REPLACED') then null
            -- A brand is unlike its generic name, so two drugs differ only if the ingredients of both are known.
            when entity = 'medication' and coalesce(list_has_any(
                string_split(ingredients_of(term), ' + '),
                string_split(coalesce(dictionary_ingredients, ingredients_of(parse_drug(code_name).name)), ' + ')
            ), true) then null
            when are_unlike(topic.text, code_name) then 'TERM_UNLIKE_CODE'
        end as rule
    from texts
),

of_terms as (
    select
        statement_key,
        rule,
        '"' || judged.term || '"'
        || if(rule = 'TERM_UNLIKE_CODE', ' for ' || judged.topic.code || ' "' || code_name || '"', '') as example
    from events
    inner join judged
        on events.entity = judged.entity and events.topic = judged.topic and events.term.value = judged.term
        and judged.code_name is not distinct from coalesce(events.description, events.details['code_name'])
    where rule is not null
),

of_systems as (
    select statement_key, 'SYSTEM_UNKNOWN' as rule, coalesce(system, 'no system, as for ' || topic.code) as example
    from events
    where
        entity in ('condition', 'procedure', 'medication') and not {{ is_placeholder('topic.code') }} and case
            when topic.code is null then false
            when system is null then entity = 'condition' and regexp_full_match(topic.code, '[A-Z]\d\d\.?\w{0,4}')
            else system not in (select system from {{ ref('code_systems') }}) and not regexp_full_match(system, '{{ local }}')
        end
),

-- A test is known by its code, and its text is the usual name of another.
other_tests as (
    select distinct statement_key, topic, test.value as name
    from {{ ref('int_observations') }} as results
    inner join {{ ref('stg_mappings') }} as mappings
        on results.source = mappings.source and mappings.loose = {{ loose_key('topic.text') }}
    where
        verdict is null and variable in ('LBTESTCD', 'VSTESTCD') and scope = '' and topic.code is not null
        and testcd.rule in ('MAPPED_BUILT_IN', 'MAPPED_BY_TERMINOLOGY') and target_value != testcd.value
        and not list_has_all(['HR', 'PULSE'], [target_value, testcd.value])
),

of_results as (
    select statement_key, 'RESULT_IS_NAME' as rule, '"' || value || '"' as example
    from {{ ref('int_observations') }}
    where verdict is null and domain not in ('SU', 'MB') and {{ loose_key('value') }} = {{ loose_key('topic.text') }}
    union all
    select statement_key, 'TERM_UNLIKE_CODE', '"' || topic.text || '" for ' || topic.code || ' "' || name || '"'
    from other_tests
    where are_unlike(topic.text, name)
),

of_doses as (
    select statement_key, 'DOSE_ZERO' as rule, '"' || term.value || '"' as example
    from {{ ref('int_dosings') }}
    where try_cast(cmdose.value as double) = 0
)

select statement_key, rule, min(example) as example
from (
    from of_terms
    union all
    from of_systems
    union all
    from of_results
    union all
    from of_doses
)
group by statement_key, rule

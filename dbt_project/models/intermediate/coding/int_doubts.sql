-- One row per statement and reason to doubt the row that it gives, with an `example` for the findings.
-- A term that the sponsor has mapped is settled.
{% set denial = '(?i)^(no|never|denies|denied|negative for|rule[sd]? out|r/o)\\b|^non-?(smoker|drinker)'
    ~ '|^(family h(istory|x)|fhx?)\\b'
    ~ '|^(([mp]aternal )?(grand)?(mother|father)|sister|brother|sibling|aunt|uncle)s?[ :,-]' %}
{% set local = '(?i)local.*|.*mimic.*|medcodeid|prodcodeid|dmd|din|gpi|hpo|icd11|icd9ca|ccp|cci|codabar|isbt' %}
{% set filler = '(?i)null|nan|undefined|\\[object \\w+\\]|see (note|comment|report|below|scan)\\w*\\W*' %}
{% set by_needle = 'INTRA|SUBC|EPIDURAL|PARENTERAL|PERI|INFILTR|RETROBULBAR|CAUDAL|DIALYSIS|SUBARACH|TISSUE|UNKNOWN' %}
with named as (
    select statement_key, 'condition' as entity, source, topic, system, code, term, description, details
    from {{ ref('int_conditions') }}
    union all by name
    select
        statement_key, 'procedure' as entity, procedures.source, procedures.topic, system, code, term, description,
        details
    from {{ ref('int_procedures') }} as procedures
    inner join (select statement_key, details from {{ ref('int_statements') }}) using (statement_key)
    union all by name
    select
        statement_key, 'medication' as entity, dosings.source, dosings.topic, drugs.system, drugs.code, drugs.term,
        details, dictionary_name as description, dictionary_ingredients, drugs.ingredients
    from {{ ref('int_dosings') }} as dosings
    inner join {{ ref('int_drugs') }} as drugs on dosings.source = drugs.source and dosings.topic = drugs.topic
    union all by name
    select statement_key, 'encounter' as entity, source, topic, source_system.value as system, term
    from {{ ref('int_encounters') }}
    union all by name
    select statement_key, 'observation' as entity, source, topic, struct_update(testcd, value := topic.text) as term
    from {{ ref('int_observations') }}
    where testcd.rule = 'TEST_UNMAPPED' and verdict is null and coalesce(topic.text, '') != 'Na'  -- That is sodium.
),

events as (select * from named where topic is not null and not {{ is_sponsors('term') }}),

-- The Python functions see each distinct text once.
texts as materialized (
    select distinct
        entity, topic, term.value as term, term.rule as term_rule, system, dictionary_ingredients,
        coalesce(description, ingredients) is not null as is_coded,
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
            when coalesce(term_rule, '') != 'MAPPED_BY_TERMINOLOGY' then fault_of(term, topic.code)
        end as fault,
        case
            when fault is not null then fault
            when entity in ('condition', 'procedure') and coalesce(system not like 'ICD%', true)
                and regexp_matches(term, '{{ denial }}') then 'TERM_DENIES'
            when regexp_matches(term, '\p{Han}') and entity != 'encounter' and not is_coded then 'TERM_ROMANISED'
            when code_name is null or term_rule in ('MAPPED_BY_TERMINOLOGY', 'TEXT_REPLACED') then null
            -- A brand is unlike its generic name, so two drugs differ only if the ingredients of both are known.
            when (entity = 'medication' or system in ('RXNORM', 'NDC')) and list_has_any(
                    string_split(ingredients_of(term), ' + '),
                    string_split(coalesce(dictionary_ingredients, ingredients_of(parse_drug(code_name).name)), ' + ')
                ) is not false then null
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

-- A record without any text is named by its code, unless a terminology knows that.
of_bare_codes as (
    select statement_key, 'TERM_NOT_NAMED' as rule, coalesce(system, 'codes of no stated system') as example
    from events
    where topic.text is null and (entity = 'observation' or term.value = topic.code)
),

of_systems as (
    select statement_key, 'SYSTEM_UNKNOWN' as rule, coalesce(system, 'no system, as for ' || topic.code) as example
    from events
    where
        entity in ('condition', 'procedure', 'medication') and not {{ is_placeholder('topic.code') }} and case
            when topic.code is null then false
            when system is null then entity = 'condition' and regexp_full_match(topic.code, '[A-Z]\d\d\.?\w{0,4}')
            else
                system not in (select system from {{ ref('code_systems') }})
                and not regexp_full_match(system, '{{ local }}')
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
    select statement_key, 'FLAG_WITHOUT_RESULT' as rule, '"' || test.value || '"' as example
    from {{ ref('int_observations') }}
    where verdict is null and not has_result and domain = 'LB' and {{ is_mapped('lbnrind') }}
    union all
    select statement_key, 'RESULT_IS_FILLER' as rule, '"' || value || '"' as example
    from {{ ref('int_observations') }}
    where verdict is null and regexp_full_match(value, '{{ filler }}')
    union all
    select
        statement_key,
        'TERM_UNLIKE_CODE' as rule,
        '"' || topic.text || '" for ' || topic.code || ' "' || name || '"' as example
    from other_tests
    where are_unlike(topic.text, name)
),

answers as (
    {%- for variable in ['CMROUTE', 'CMDOSFRM', 'CMDOSU'] %}
    select statement_key, source, '{{ variable }}' as variable, {{ variable | lower }} as answer
    from {{ ref('int_dosings') }}
    union all
    {%- endfor %}
    select statement_key, source, if(domain = 'VS', 'VSORRESU', 'LBORRESU') as variable, orresu as answer
    from {{ ref('int_observations') }}
    where verdict is null
),

-- What the text alone would have given, where that is not what the code gave.
by_text as materialized (
    select statement_key, answers.variable, answer, min(target_value) as other
    from answers
    inner join {{ ref('stg_mappings') }} as mappings
        on answers.source = mappings.source and answers.variable = mappings.variable
            and mappings.scope = '' and mappings.loose = {{ loose_key('answer.given.text') }}
    where answer.rule = 'MAPPED_BUILT_IN' and answer.given.code is not null
    group by statement_key, answers.variable, answer
    having not bool_or(target_value = answer.value)
),

of_values as (
    select statement_key, 'VALUE_UNLIKE_CODE' as rule, '"' || answer.given.text || '" as ' || answer.value as example
    from by_text
    where
        if(
            variable like '%U',
            coalesce(unit_conversion(other, answer.value, null, 1) != [1, 0], true)
            and not ends_with(other, answer.value),
            are_unlike(other, answer.value)
        )
),

-- The text says only how the drug is given, as "Injection" does, and the code's route cannot be given so.
of_routes as (
    select statement_key, 'VALUE_UNLIKE_CODE' as rule, '"' || answer.given.text || '" as ' || answer.value as example
    from answers
    where
        variable = 'CMROUTE' and answer.rule = 'MAPPED_BUILT_IN' and answer.given.code is not null
        and regexp_matches(answer.given.text, '(?i)inject|infus|mouth|inhal|swallow')
        and not regexp_matches(answer.value, case
            when regexp_matches(answer.given.text, '(?i)inject|infus') then '{{ by_needle }}'
            when regexp_matches(answer.given.text, '(?i)inhal') then 'INHAL|NASAL|TRACHEAL'
            else 'OR[AO]|BUCCAL|LINGUAL|DENTAL|ENTERAL'
        end)
),

paces as materialized (
    select frequency.text as pace, instruction, list(statement_key) as statement_keys
    from {{ ref('int_dosings') }}
    where frequency.text is not null and instruction is not null
    group by all
),

of_frequencies as (
    select
        unnest(statement_keys) as statement_key,
        'FREQUENCY_UNLIKE_TEXT' as rule,
        '"' || pace || '" beside "' || instruction || '"' as example
    from paces
    where contradicts(pace, instruction)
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
    from of_bare_codes
    union all
    from of_systems
    union all
    from of_results
    union all
    from of_values
    union all
    from of_routes
    union all
    from of_frequencies
    union all
    from of_doses
)
group by statement_key, rule

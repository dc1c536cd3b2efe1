-- One row per FHIR fact that is no result, and per distinct result of a source. Of several codings, one becomes the topic.
with facts as not materialized (
    {%- for model in ['events', 'medications', 'claims', 'coverage', 'notes'] %}
    select * from {{ ref('stg_fhir__' ~ model) }}
    union all by name
    {%- endfor %}
    select
        source, result_key, component as part, 'observation' as entity, fault as verdict,
        codeable, category as kind, value, low, high, unit, flag, absent_reason, position,
        if(snomed is null, null, map {'snomed': snomed}) as details, changes as staged
    from (select distinct source, result_key from {{ ref('stg_fhir__observations') }})
    inner join {{ ref('stg_fhir__results') }} using (result_key)
),

codeables as (select distinct source, entity, codeable from facts),

written as (
    select
        source, entity, codeable, unnest(codeable.coding) as coding, generate_subscripts(codeable.coding, 1) as number,
        unnest(codeable.coding).system as written_system
    from codeables
),

codings as (
    -- Payers give diagnoses the address of ICD-10-PCS.
    select * replace (if(entity = 'condition' and system = 'ICD10PCS' and regexp_matches(coding.code, '^[A-Z]\d\w(\.|$|\w{1,4}$)'), 'ICD10CM', system) as system)
    from (select *, {{ system_name('written_system') }} as system from written)
),

mapped_codes as (
    select
        source, scope, exact, min(rank) as rank,
        case
            when variable in ('MHTERM', 'MHDECOD') then 'condition'
            when variable in ('PRTRT', 'PRDECOD') then 'procedure'
            when variable in ('CMTRT', 'CMDECOD') then 'medication'
            when variable = 'HOTERM' then 'encounter'
            when variable like '%TESTCD' or variable = 'SUTRT' then 'observation'
        end as entity
    from {{ ref('stg_mappings') }}
    where scope != ''
    group by all
),

-- A coding that has a mapping comes first, then the code systems in their order of preference.
chosen as (
    select
        codings.source, codings.entity, codeable, min(mapped_codes.rank) is not null as is_mapped,
        list(coding.display order by number) filter (codings.system is distinct from 'NULLFLAVOR') as displays,
        min_by(
            {'system': codings.system, 'code': coding.code, 'text': coding.display},
            (coalesce(mapped_codes.rank, 9), coalesce(code_systems.preference::integer, 999), number)
        ) filter (coding.code is not null and coalesce(codings.system, '') not in ('NAME', 'NULLFLAVOR')) as best,
        min_by(if(codings.system = 'NAME', coding.code, coding.display), number)
            filter (codings.system = 'NAME' or (coding.display is not null and codings.system is distinct from 'NULLFLAVOR')) as any_text,
        list({'system': codings.system, 'code': {{ code_key('codings.system', 'coding.code') }} } order by number) as codes
    from codings
    left join {{ ref('code_systems') }} as code_systems using (system)
    left join mapped_codes
        on mapped_codes.source = codings.source and mapped_codes.entity = codings.entity and mapped_codes.scope = upper(codings.system)
        and mapped_codes.exact = {{ code_key('codings.system', 'coding.code') }}
    group by all
),

-- The record's own text comes first, unless it names nothing and a coding's name does.
worded as materialized (
    select
        codeables.*, best, codes, is_mapped,
        coalesce({{ trimmed('codeables.codeable.text') }}, {{ trimmed('best.text') }}, {{ trimmed('any_text') }}) as first_text,
        case
            when len(list_distinct(list_prepend(first_text, displays))) > 1
                then trim(best_text(list_concat([first_text, best.text], displays), best.code))
            else first_text
        end as text
    from codeables
    left join chosen
        on chosen.source = codeables.source and chosen.entity = codeables.entity and chosen.codeable is not distinct from codeables.codeable
),

-- A coding's name goes along where it may tell a test, or disagrees with the text.
topics as materialized (
    select
        source, entity, codeable,
        {{ concept('best.system', 'best.code', 'text') }} as topic,
        if(len(codes) > 1, codes, null) as other_codes,
        case
            when best.text is null or best.text = text or entity = 'encounter' then null
            when entity = 'observation' then if(is_mapped, null, best.text)
            when are_unlike(text, best.text) then best.text
        end as code_name,
        {{ staged('text', 'first_text', 'text', 'TEXT_REPLACED') }} as replaced
    from worded
)

select
    facts.* exclude (codeable, start_date, end_date, recorded_date) replace (
        if(code_name is null, details, map_concat(coalesce(details, map {}), map {'code_name': code_name})) as details,
        if(replaced is null, staged, list_append(staged, replaced)) as staged
    ),
    {%- for date in ['start_date', 'end_date', 'recorded_date'] %}
    {{ trimmed(date) }} as {{ date }},
    {%- endfor %}
    topic, other_codes
from facts
left join topics on topics.source = facts.source and topics.entity = facts.entity and topics.codeable is not distinct from facts.codeable

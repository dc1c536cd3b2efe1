-- One row per distinct drug of a source, with its name, its ingredients and the dosing that its text or code implies.
-- A sponsor's row settles the name whole. Otherwise the source's words are split, or else a dictionary's.
with topics as ({{ described_topics('medication') }}),

coded as ({{ code_values('topics', {'CMTRT': 'topic', 'CMDECOD': 'topic'}) }}),

dictionary as (select * from {{ source('terminology', 'drugs') }}),

entries as (
    select keys.system, keys.code, min_by(dictionary, (rank, name)) as entry
    from (
        select distinct system, code, unnest([
            {'listed_system': system, 'listed_code': if(system in ('ATC', 'NHI'), upper(code), code)},
            {'listed_system': 'NDC-PRODUCT', 'listed_code': if(system = 'NDC' and regexp_full_match(code, '\d{11}'), left(code, 9), null)}
        ], recursive := true)
        from topics
    ) as keys
    inner join dictionary on dictionary.system = listed_system and dictionary.code = listed_code
    group by all
),

chosen as (
    select
        coded.*, entry,
        {{ is_sponsors('cmtrt') }} as is_settled,
        not is_settled and entry is not null and coalesce({{ is_foreign('topic.text') }} or text_fault is not null, true) as is_from_code,
        system = 'CVX' or regexp_matches(topic.text, '(?i)vaccin') as is_vaccine
    from coded
    left join entries using (system, code)
),

split as materialized (
    select
        *,
        case
            when is_settled then null
            when is_from_code and entry.is_phrase then parse_drug(entry.name)
            when is_from_code then {
                'name': entry.name, 'dose': entry.dose, 'unit': entry.unit, 'strength': entry.strength, 'form': entry.form,
                'route': entry.route, 'frequency': null, 'as_needed': null
            }
            -- The amount in a billing code's text is the unit of billing, and no dose.
            when system in ('HCPCS', 'CPT') or text_fault is not null then null
            else parse_drug(topic.text)
        end as implied
    from chosen
),

-- The sponsor may also map the name alone, and then the dosing stands.
names as (select *, {{ concept(text='implied.name') }} as name from split),

renamed as (select * exclude (cmtrt), cmtrt as whole from names),

recoded as ({{ code_values('renamed', {'CMTRT': 'name'}) }}),

named as materialized (
    select
        * exclude (cmtrt),
        case
            when is_settled then whole
            when {{ is_sponsors('cmtrt') }} then struct_update(cmtrt, was := whole.was, given := whole.given)
            when is_from_code
                then struct_update(whole, value := implied.name, rule := 'MAPPED_BY_TERMINOLOGY', origin := entry.origin)
            when {{ is_foreign('implied.name') }} then struct_update(whole, value := implied.name)
            when implied.name != topic.text then struct_update(whole, value := implied.name, rule := 'DRUG_NAME_SPLIT')
            else {{ described_term('whole') }}
        end as term
    from recoded
),

brands as (
    select lower(name) as name, min(ingredients) as ingredients
    from dictionary
    where lower(name) in (select lower(term.value) from named) and ingredients is not null
    group by all
    having count(distinct list_sort(ingredients)) = 1
)

select
    source, topic, system, code, term, implied, is_from_code, cmdecod, is_vaccine, entry.name as dictionary_name,
    plain_ingredients(entry.ingredients) as dictionary_ingredients,
    case when not is_vaccine is true then coalesce(
        if({{ is_sponsors('term') }}, null, plain_ingredients(entry.ingredients)),
        if(topic.text is null and not {{ is_mapped('term') }}, null, ingredients_of(term.value)),
        plain_ingredients(brands.ingredients)
    ) end as ingredients,
    {{ topic_columns('whole') }}
from named
left join brands on brands.name = lower(term.value)

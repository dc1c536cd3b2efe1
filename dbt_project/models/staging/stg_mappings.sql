-- One row per source, variable and source value that has a mapping. The lowest rank wins:
-- 1 the source's files, 2 the study's, 3 the terminologies, 4 the seeds and the CDISC terms themselves.
with variables as (select * from {{ source('settings', 'variables') }}),

terms as (select * from {{ source('settings', 'terms') }}),

wordings as (
    select list, system, unnest(string_split(source_values, '|')) as source_value, target_value, rationale, 'value_mappings' as seed
    from {{ ref('value_mappings') }}
    union all by name
    select list, unnest(['CDCREC', null, null]) as system, unnest([code, code, name]) as source_value, target_value, 'race_codes' as seed
    from {{ ref('race_codes') }}
    union all by name
    select 'COUNTRY' as list, unnest([alpha_3, alpha_2, name]) as source_value, alpha_3 as target_value, 'countries' as seed
    from {{ ref('countries') }}
),

built_in as (
    select list, system, source_value, target_value, rationale, 4 as rank, 'built-in ' || seed || '.csv' as origin
    from wordings
    where source_value is not null
    union all by name
    select codelist as list, term as source_value, term as target_value, 4 as rank, 'CDISC terminology' as origin
    from terms
    -- A source's test code or name may spell a CDISC test code by chance.
    where codelist not like '%TESTCD'
    union all by name
    -- Without its system, a code that says nothing gives way to a text that does.
    select codelist as list, if(term in ('NOT APPLICABLE', 'UNASSIGNED', 'UNKNOWN'), null, 'NCIT') as system, code as source_value, term as target_value, 4 as rank, 'CDISC terminology' as origin
    from terms
    where codelist in ('ROUTE', 'FRM', 'UNIT')
),

of_variables as (
    select variable, built_in.* exclude (list) replace (
        -- A unit's UCUM code outranks the free text beside it.
        unnest(if(built_in.list = 'UNIT' and system is null, [null, 'UCUM'], [system])) as system
    )
    from built_in
    inner join variables on built_in.list = variables.list
),

everything as (
    select
        * exclude (mapping_id, source), source as only_source, mapping_id as origin,
        if(source is null, 2, 1) as rank, 'MAPPED_BY_SPONSOR' as rule
    from {{ source('settings', 'mappings') }}
    union all by name
    select
        if(system = 'ICD9CM', 'MHICD10', 'PRICD10') as variable, system, code as source_value, target_value, origin, 3 as rank,
        if(flags = ['00000'] and not contains(target_value, ' '), 'ICD_EQUIVALENT', 'ICD_APPROXIMATE') as rule,
        'Flags ' || array_to_string(flags, ', ') as rationale
    from {{ ref('stg_gems') }}
    union all by name
    select
        domain || 'TESTCD' as variable, system, code as source_value, testcd as target_value, origin, rank,
        if(rank = 3, 'MAPPED_BY_TERMINOLOGY', 'MAPPED_BUILT_IN') as rule
    from {{ ref('stg_tests') }}
    union all by name
    select *, 'MAPPED_BUILT_IN' as rule from of_variables
),

named as (select * replace ({{ system_name('everything.system') }} as system) from everything)

select
    sources.source,
    variable,
    upper(coalesce(system, '')) as scope,
    {{ code_key('system', 'source_value') }} as exact,
    {{ loose_key('exact') }} as loose,
    target_value, rank, rule, origin, rationale
from named
inner join {{ source('settings', 'sources') }} as sources on coalesce(only_source, sources.source) = sources.source

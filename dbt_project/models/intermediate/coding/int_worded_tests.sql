-- One row per test whose wording or whose code's name is a laboratory test's name with a specimen, as "sodium, serum".
-- The name, the specimen and the dimension of each result's unit must all agree with what the seeds know of that test.
{% set specimens = "['serum', 'plasma', 'blood', 'urine']" %}
{% set bag = "list_sort(list_filter(regexp_extract_all(lower(NAME), '[a-z0-9]+|[/%#]'), lambda word: word not in ['in', 'or', 'level', 'total', 'concentration'] || " ~ specimens ~ "))" %}
with stated as (
    select distinct source, topic, specimen, unit, regexp_replace(
        unnest([topic.text, details['code_name']]), '\[(Mass|Moles|Units|Enzymatic activity|#)/volume\]| by (Automated count|calculation)$', '', 'g'
    ) as wording
    from ({{ statements_of('observation') }})
    where has_number
),

names as (
    select codes.term as testcd, names.term as name
    from {{ source('settings', 'terms') }} as codes
    inner join {{ source('settings', 'terms') }} as names on names.codelist = 'LBTEST' and names.code = codes.code
    where codes.codelist = 'LBTESTCD'
    union
    select target_value, unnest(string_split(source_values, '|')) from {{ ref('value_mappings') }} where list = 'LBTESTCD' and system is null
),

known as (
    select distinct analytes.*, {{ bag | replace('NAME', 'name') }} as words
    from {{ ref('analytes') }} as analytes
    inner join (from names where regexp_full_match(name, '[ -~]+')) using (testcd)
    where domain = 'LB' and specimen is null and standard_unit != 'none'
),

named as (
    select
        stated.*, known.* exclude (specimen),
        list_intersect(regexp_extract_all(lower(concat(wording, ' ', stated.specimen.text)), '[a-z]+'), {{ specimens }}) as fluids
    from stated
    inner join known on words = {{ bag | replace('NAME', 'wording') }}
),

coded as ({{ code_values('named', {'LBORRESU': 'unit'}) }}),

judged as (
    select
        source, topic, testcd,
        case when list_sort(fluids) = ['plasma', 'serum'] then 'SERUM OR PLASMA' when len(fluids) = 1 then upper(fluids[1]) end as fluid,
        -- A specimen beside the wording that is none of these, such as pleural fluid, speaks against it.
        (specimen is null or list_has_any(regexp_extract_all(lower(specimen.text), '[a-z]+'), fluids))
            and unit_conversion(lborresu.value, standard_unit, molar_mass::double, charge::double) is not null as agrees
    from coded
)

select source, topic, min(testcd) as testcd, min(fluid) as specimen
from judged
left join (select testcd, string_agg(distinct specimen, ' ') as usual from {{ ref('stg_tests') }} where domain = 'LB' group by all) using (testcd)
group by source, topic
having count(distinct testcd) = 1 and bool_and(coalesce(agrees and contains(usual, fluid), false))

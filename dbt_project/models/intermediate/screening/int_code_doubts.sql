-- One row per concept set and doubt about the entries that the study wrote for it.
with listed as (select * from {{ ref('stg_concept_codes') }}),

written as (select * from listed where entry is not null),

stated as materialized (
    select {'system': topic.system, 'code': topic.code} as written, sum(facts) as records
    from {{ ref('int_statements') }}
    where entity in ('condition', 'medication', 'procedure') and facts > 0
    group by all
    union all
    select written, count(*) from (select unnest(other_codes) as written from ({{ staged_rows('facts') }})) group by all
),

spelled as materialized (select system, code, sum(records) as records from ({{ spelled_codes('stated') }}) inner join stated using (written) group by all),

recorded as materialized ({{ with_matched_code('spelled') }}),

absent as (select distinct concept_set, system, stated_system from written anti join recorded on matched_system = written.system),

-- Systems that are taken for each other.
kin (system, other) as (values ('ICD10', 'ICD10CM'), ('ICD10CM', 'ICD10'), ('READ', 'CTV3'), ('CTV3', 'READ')),

-- A list that has a heading and some of its children has chosen among them.
headings as (
    select concept_set, system, stated_system, code, entry
    from written
    anti join (
        select concept_set, system, left(code, size) as code from listed, unnest(range(1, 8)) as sizes (size) where size < length(code) or is_prefix
    ) using (concept_set, system, code)
    where not is_prefix and not is_pattern and last_code is null and fault is null and (system like 'ICD%' or system in ('ATC', 'OPCS4'))
),

children as (
    select concept_set, stated_system, entry, recorded.system, recorded.code, records
    from recorded
    cross join unnest(range(1, 8)) as sizes (size)
    inner join headings on headings.system = matched_system and headings.code = left(matched_code, size)
    where size < length(matched_code)
),

found as ({{ with_concept_set('spelled') }})

select
    concept_set, 'CODE_NOT_OF_SYSTEM' as rule,
    stated_system || ' ' || string_agg(distinct '"' || entry || '"', ', ' order by '"' || entry || '"') || ' (' || fault || ')' as detail,
    0 as records
from written
where fault is not null
group by concept_set, stated_system, fault

union all

select concept_set, 'CODE_NOT_OF_SYSTEM', 'the system "' || stated_system || '" is unknown, and no record has it', 0
from absent
anti join {{ ref('code_systems') }} as known on known.system = absent.stated_system

union all

select concept_set, 'CODE_NOT_OF_SYSTEM', 'no record is in ' || system || ', and the set lists nothing in ' || other || ', which some are in', 0
from absent
inner join kin using (system)
where other in (select matched_system from recorded) and (concept_set, other) not in (select (concept_set, system) from listed)

union all

select concept_set, 'CODE_HAS_CHILDREN', stated_system || ' ' || entry, sum(records)
from children
anti join found using (concept_set, system, code)
group by all

-- One row per mapping decision and arm, with the subjects and the submitted rows that it touches.
{% set by_rule = {
    'approximate_icd': ['ICD_APPROXIMATE'],
    'least_granular': ['ICD_CATEGORY', 'DRUG_TO_INGREDIENT', 'DRUG_DETAIL_DROPPED'],
    'prescribed': [],
    'substituted': ['GENERIC_SUBSTITUTED', 'BRAND_SUBSTITUTED'],
    'sponsor': ['MAPPED_BY_SPONSOR'],
} %}
with subjects as (select *, coalesce(armcd, 'ALL') as group_name from {{ ref('dm') }}),

applied as (
    select rule, dataset, usubjid, seq from {{ ref('audit_changes') }} where dataset != 'LC' and rule in {{ by_rule.values() | sum(start=[]) }}
    union all
    select rule, dataset, usubjid, seq from {{ ref('audit_remarks') }}
),

touched as (
    select 'sex' as decision, 'DM' as dataset, usubjid, seq from subjects where coalesce(sexbirth, sexadmin, genident) is not null
    union
    -- A wording that the term contains, as Black, is the same category in fewer words.
    select 'race', dataset, usubjid, seq
    from {{ ref('audit_own_steps') }}
    where variable = 'RACE' and step = 2 and new_value not in ('UNKNOWN', 'NOT REPORTED') and not contains(new_value, upper(old_value))
    {%- for dataset in ['cm', 'ex'] %}
    union
    select 'prescribed', '{{ dataset | upper }}', usubjid, seq from {{ ref(dataset) }} where {{ dataset }}cat = 'ORDERED'
    {%- endfor %}
    {%- for decision, rules in by_rule.items() if rules %}
    union
    select '{{ decision }}', dataset, usubjid, seq from applied where rule in {{ rules }}
    {%- endfor %}
),

decisions as (select unnest(names) as decision, generate_subscripts(names, 1) as number from (select {{ ['sex', 'race'] + by_rule | list }} as names))

select
    number, decision, group_name as arm, count(distinct touched.usubjid) as subjects, count(distinct subjects.usubjid) as arm_subjects,
    count(touched.usubjid) as records
from decisions
cross join subjects
left join touched using (decision, usubjid)
group by all

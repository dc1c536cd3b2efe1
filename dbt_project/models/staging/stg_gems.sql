-- One row per ICD-9 code that the General Equivalence Mappings lead to ICD-10, with all its targets in one value.
-- The five flags are: approximate, no map, combination, scenario, choice list.
with entries as (
    select
        system, code, origin, flags,
        if(system = 'ICD9CM', {{ dotted('target') }}, target) as target,
        if(flags[3] = '1', flags[4], target) as scenario,
        flags[5] as choice_list
    from {{ source('terminology', 'gems') }}
    where flags[2] = '0'
),

choices as (
    select system, code, origin, scenario, choice_list, list(distinct target order by target) as targets, list(flags) as flags
    from entries
    group by all
),

-- A combination needs one target from each of its choice lists.
scenarios as (
    select
        system, code, origin, count(*) > 1 as is_combination, flatten(list(flags)) as flags,
        string_agg(
            if(len(targets) > 1, '(' || array_to_string(targets, ' or ') || ')', targets[1]), ' and ' order by choice_list
        ) as targets
    from choices
    group by system, code, origin, scenario
),

bracketed as (
    select *, if(is_combination and count(*) over (partition by system, code) > 1, '(' || targets || ')', targets) as shown
    from scenarios
)

select
    system, code, origin,
    string_agg(shown, ' or ' order by is_combination, targets) as target_value,
    list_sort(list_distinct(flatten(list(flags)))) as flags
from bracketed
group by all

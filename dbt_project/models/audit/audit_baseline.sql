-- One row per baseline characteristic, level, arm and statistic. A share is of all the arm's subjects.
-- `smd` is an arm's difference from the first, over the root of their mean variance.
with subjects as (
    select usubjid, number as arm_number, armcd, age, sex, race, ethnic, count(*) over (partition by armcd) as subjects
    from {{ ref('dm') }}
    inner join {{ source('settings', 'arms') }} using (armcd)
),

covariates as (select * from subjects inner join ({{ covariate_values() }}) using (usubjid)),

numbers as (
    select arm_number, armcd, -4 as number, 'AGE' as variable, age as value from subjects
    union all
    select arm_number, armcd, number, code, amount from covariates where kind not in ('flag', 'text')
),

answers as (
    {%- for name in ['sex', 'race', 'ethnic'] %}
    select
        arm_number, armcd, {{ loop.index - 4 }} as number, '{{ name | upper }}' as variable,
        if({{ name }} in ('U', 'UNKNOWN', 'NOT REPORTED'), null, {{ name }}) as answer
    from subjects
    union all
    {%- endfor %}
    select arm_number, armcd, number, code, text from covariates where kind in ('flag', 'text')
),

levels as (
    select distinct variable, answer as level from answers where answer is not null and number < 0
    union all
    select distinct code, text from covariates where kind = 'text' and text is not null
    union all
    select code, 'Y' from {{ source('settings', 'covariates') }} where kind = 'flag'
),

shares as (
    select arm_number, armcd, number, variable, level, count(*) filter (answer = level) as n, n / count(*) as share
    from answers
    inner join levels using (variable)
    group by arm_number, armcd, number, variable, level
),

statistics as (
    select distinct arm_number, armcd, -5 as number, 'SUBJECTS' as variable, 1 as place, 'n' as statistic, subjects::double as value from subjects
    union all by name
    select arm_number, armcd, number, variable, level, 1 as place, 'n' as statistic, n as value from shares
    union all by name
    select arm_number, armcd, number, variable, level, 2 as place, 'percent' as statistic, 100 * share as value, share as mean, share * (1 - share) as variance
    from shares
    union all by name
    select arm_number, armcd, number, variable, 9 as place, 'missing' as statistic, count(*) - count(answer) as value from answers group by all
    {%- for name, sql in {
        'n': 'count(value)', 'mean': 'avg(value)', 'sd': 'stddev_samp(value)', 'median': 'median(value)',
        'q1': 'quantile_cont(value, 0.25)', 'q3': 'quantile_cont(value, 0.75)', 'missing': 'count(*) - count(value)',
    }.items() %}
    union all by name
    select
        arm_number, armcd, number, variable, {{ loop.index }} as place, '{{ name }}' as statistic, {{ sql | replace('value', 'numbers.value') }} as value
        {{- ', avg(numbers.value) as mean, var_samp(numbers.value) as variance' if name == 'mean' }}
    from numbers
    group by arm_number, armcd, number, variable
    {%- endfor %}
)

select
    own.variable, own.level, own.armcd as arm, own.statistic, round(own.value, 4) as value,
    round(if(own.mean = first.mean, 0, (own.mean - first.mean) / nullif(sqrt((own.variance + first.variance) / 2), 0)), 4) as smd,
    row_number() over (order by own.number, own.level nulls last, own.arm_number, own.place) as place
from statistics as own
left join (from statistics where arm_number = 1) as first
    on own.arm_number > 1 and first.variable = own.variable and first.level is not distinct from own.level and first.statistic = own.statistic

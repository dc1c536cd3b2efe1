-- One row per statement of a drug that has a dose or a strength, with the events that ask for one of these, in any unit that converts.
with wanted as (select * from {{ ref('int_design_amounts') }} where role = 'dose'),

stated as (
    select statement_key, source, {{ as_number('amount') }} as amount, {{ concept(text='unit') }} as given
    from (
        select statement_key, source, unnest([
            {'amount': dose, 'unit': coalesce(cmdosu.value, cmdosu.was)},
            {'amount': implied.dose, 'unit': implied.unit},
            regexp_extract(implied.strength, '^([\d.]+) ?(.+)$', ['amount', 'unit'])
        ], recursive := true)
        from {{ ref('int_dosings') }}
        where exists (from wanted)
    )
),

-- "1 tablet" says nothing of the amount of the drug.
compared as (
    select
        statement_key, event, wanted.amount as asked,
        coded.amount * if({{ loose_key('cmdosu.value') }} = {{ loose_key('unit') }}, 1, unit_conversion(cmdosu.value, unit, null, null)[1]) as found
    from ({{ code_values('stated', {'CMDOSU': 'given'}) }}) as coded
    inner join wanted using (source)
)

select statement_key, coalesce(list(distinct event order by event) filter (abs(found - asked) <= abs(asked) * 1e-9), []) as events
from compared
where found is not null
group by all

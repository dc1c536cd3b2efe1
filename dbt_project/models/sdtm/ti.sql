-- One row per criterion of the cohort.
select
    studyid,
    'TI' as domain,
    left(category, 4) || lpad(row_number() over (partition by category order by step)::varchar, 3, '0') as ietestcd,
    criterion as ietest,
    category as iecat,
    rule as tirl
from {{ source('settings', 'criteria') }}
cross join {{ source('settings', 'study') }}

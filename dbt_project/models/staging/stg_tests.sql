-- One row per test code of a code system: from CDISC's LOINC file where the study has it, and from the seeds.
-- A code that the seeds know as another domain's stays there.
with seeded as (select *, 'built-in tests.csv' as origin, 4 as rank from {{ ref('tests') }}),

published as (
    select *, 'LOINC' as system, 'LB' as domain, 3 as rank
    from {{ source('terminology', 'tests') }}
    anti join (from seeded where system = 'LOINC' and domain != 'LB') using (code)
)

select * from (from published union all by name from seeded)
qualify row_number() over (partition by system, code order by rank) = 1

-- One row per row of PR.
with procedures as (
    select *, 'PR' as dataset
    from {{ ref('int_timeline') }}
    inner join (select statement_key, term.value as term from {{ ref('int_procedures') }}) using (statement_key)
    where entity = 'procedure'
)

select
    {{ row_columns() }},
    outcomes, covariates,
    statement_key as wording_key
from procedures
order by subject_number, seq

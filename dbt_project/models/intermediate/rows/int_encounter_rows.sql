-- One row per row of HO, which has no date of collection and so is in the order of the starts.
with encounters as (
    select *, 'HO' as dataset
    from {{ ref('int_timeline') }}
    inner join (select statement_key, term.value as term from {{ ref('int_encounters') }}) using (statement_key)
    where entity = 'encounter'
)

select
    {{ row_columns('start_dtc') }},
    outcomes, covariates,
    statement_key as wording_key
from encounters
order by subject_number, seq

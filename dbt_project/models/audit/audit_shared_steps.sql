-- One row per step from a source value to a submitted one that all rows of one wording share.
-- A step that `takes_number` goes from each row's own number to what that is converted to, behind `new_value`.
with used as (select distinct dataset, wording_key from {{ ref('int_rows') }}),

variables as (select dataset, variable, fields from {{ source('settings', 'variables') }}),

changes as (
    select used.dataset, wording_key, variable, traced, ascii, pieces[1] as first_piece
    from {{ ref('int_wordings') }}
    inner join used using (wording_key)
    inner join variables on variables.dataset = used.dataset and variable = {{ variable_named('used.dataset') }}
    where traced.rule is not null or traced.value != ascii or pieces is not null
),

conversions as (
    select dataset, wording_key, if(dataset = 'LC', conventional_step, standard_step) as conversion
    from used
    inner join {{ ref('int_result_terms') }} using (wording_key)
)

select dataset, wording_key, variable, 1 as step, change.rule, change.was as old_value, change.value as new_value
from (select wording_key, unnest(staged) as change from {{ ref('int_drug_terms') }})
inner join used using (wording_key)
inner join (select dataset, variable, unnest(fields) as field from variables) as fields using (dataset)
where fields.field = change.field

union all by name

{{ steps_of('changes', 'dataset, wording_key') }}

union all by name

select
    conversions.dataset, wording_key, variable, 2 as step, 'UNIT_CONVERTED' as rule, conversion.was as old_value,
    conversion.comparator as new_value, conversion.rationale, true as takes_number
from conversions
inner join variables on variables.dataset = conversions.dataset and variable = conversions.dataset || conversion.variable

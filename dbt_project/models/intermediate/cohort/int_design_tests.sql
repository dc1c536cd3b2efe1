-- One row per event of the design and statement of a result of its test, with its thresholds in the standard unit.
-- Where the test is usually one of blood, other specimens count only if the event names them.
{% set blood = "'(?i)blood|serum|plasma'" %}
with results as (
    select event, kind_of_use, terms, results.* from {{ ref('int_results') }} as results
    inner join (
        select event, terms, test as asked, upper(specimen) as asked_specimen, if(use = 'covariate', kind, null) as kind_of_use
        from {{ source('settings', 'events') }}
        left join (select number, kind from {{ source('settings', 'covariates') }}) using (number)
    ) on asked = testcd.value
    where domain != 'SU' and case
        when asked_specimen is not null then contains(upper(spec.value), asked_specimen)
        else coalesce(regexp_matches(spec.value, {{ blood }}), true)
            or asked not in (select testcd from {{ ref('stg_tests') }} where regexp_matches(specimen, {{ blood }}))
    end
),

thresholds as (
    select event, statement_key, role, if(units.standard_unit is not distinct from results.standard_unit, {{ converted('amount', 'units.to_standard') }}, null) as threshold
    from results
    inner join {{ ref('int_design_amounts') }} as amounts using (event, source)
    left join {{ ref('int_units') }} as units
        on units.domain = results.domain and units.testcd = results.testcd.value and units.specimen is not distinct from spec.value
        and units.unit is not distinct from if(results.domain = 'VS', vital_unit, amounts.unit)
),

-- A variable has one unit.
usual as (
    select event, min_by(standard_unit, (-statements, standard_unit)) as usual_unit
    from (select event, standard_unit, count(*) as statements from results where is_number and to_standard is not null group by all)
    group by all
)

select
    event, statement_key, source, kind_of_use is not distinct from 'result' as is_value, below, above,
    case
        when is_value and not is_number then has_value
        when is_value then to_standard is not null and standard_unit is not distinct from usual_unit
        when len(terms) > 0 then has_result and rsstresc.rule is distinct from 'VALUE_UNMAPPED'
        when asked is null then has_result
        else is_number and to_standard is not null and asked = converted
    end as is_comparable,
    is_number,
    len(terms) = 0 or list_has_any(terms, [upper(trim(value)), upper(rsstresc.value), upper(msrescat.value)]) as is_named,
    [try_cast(each as double) for each in terms] as named_numbers,
    len(terms) > 0 and rsstresc.rule = 'VALUE_UNMAPPED' as is_unknown_term,
    asked is not null and has_result and not is_number as is_in_words
from results
left join usual using (event)
left join (
    select
        event, statement_key, min(threshold) filter (role = 'below') as below, min(threshold) filter (role = 'above') as above,
        count(*) as asked, count(threshold) as converted
    from thresholds
    group by all
) using (event, statement_key)

-- One row per test, specimen and original unit, with the standard and the conventional unit and the
-- [factor, offset] to each. A test and specimen have one standard unit: the seeds' where they name
-- one, or else the commonest unit among the results. A D-dimer has one for FEU and one for DDU,
-- and beside these, a result that does not say which has none.
{% set no_unit = "(?i)1|\\{.*\\}|\\[?ph\\]?|(ph )?units?|u|ratio|n/?a|none|inr|sg|-|[(]?score[)]?|points?|count" %}
with found as (
    select
        domain, testcd.value as testcd, spec.value as specimen, orresu.value as unit,
        bool_or({{ is_mapped('orresu') }}) as is_known,
        coalesce(sum(facts) filter (is_number), 0) as results
    from {{ ref('int_observations') }}
    where verdict is null
    group by all
),

-- A design's threshold is converted as a result in its unit would be.
used as (
    select domain, testcd, specimen, unit, bool_or(is_known) as is_known, sum(results) as results
    from (
        from found
        union all
        select domain, testcd, specimen, if(domain = 'VS', vital_unit, amounts.unit), false, 0
        from found
        inner join {{ ref('int_design_amounts') }} as amounts on test = testcd
    )
    group by all
),

groups as (
    select
        domain, testcd, specimen,
        min_by(unit, (-results, unit)) filter (is_known and results > 0) as commonest,
        -- In UCUM, 1 and a bare annotation such as {score} mean "no unit".
        coalesce(bool_and(regexp_full_match(coalesce(unit, '1'), '1|\{[^}]*\}')) filter (results > 0), true) as never_has_unit,
        coalesce(bool_or(regexp_matches(unit, ' (FEU|DDU)$')) filter (results > 0), false) as has_basis,
        specimen is null or regexp_matches(specimen, '(?i)blood|serum|plasma') as is_blood
    from used
    group by domain, testcd, specimen
),

described as (
    select
        groups.*,
        general.molar_mass::double as molar_mass,
        general.charge::double as charge,
        if(own.testcd is null, general, own) as analyte,
        own.testcd is not null or (general.testcd is not null and is_blood) as is_described,
        is_described or unit_conversion(commonest, coalesce(general.standard_unit, ''), general.molar_mass::double, general.charge::double) is not null
            as has_seed_unit
    from groups
    left join {{ ref('analytes') }} as general
        on general.domain = groups.domain and general.testcd = groups.testcd and general.specimen is null
    left join {{ ref('analytes') }} as own
        on own.domain = groups.domain and own.testcd = groups.testcd and own.specimen = groups.specimen
),

targeted as (
    select
        used.domain, used.testcd, used.specimen, unit, molar_mass, charge,
        nullif(regexp_extract(unit, ' (FEU|DDU)$'), '') as basis, has_basis,
        if(is_described or used.specimen not in ('URINE', 'URINE SEDIMENT'), analyte.category, null) as usual_category,
        if(is_described, analyte.low::double, null) as plausible_low,
        if(is_described, analyte.high::double, null) as plausible_high,
        if(has_seed_unit and analyte.standard_unit is not null, analyte.standard_unit, commonest) as si,
        if(has_seed_unit and analyte.standard_unit is not null, coalesce(analyte.conventional_unit, si), commonest) as conventional,
        (analyte.standard_unit = 'none' and coalesce(regexp_full_match(unit, '{{ no_unit }}'), true))
            or (never_has_unit and (analyte.standard_unit is null or not has_seed_unit)) as is_plain_number
    from used
    inner join described
        on described.domain = used.domain and described.testcd = used.testcd
        and described.specimen is not distinct from used.specimen
)

select
    domain, testcd, specimen, unit, plausible_low, plausible_high,
    case
        when usual_category is null and specimen like 'URINE%' then 'URINALYSIS'
        else usual_category
    end as category,
    {%- for name, target in {'standard': 'si', 'conventional': 'conventional'}.items() %}
    case when basis is not null then 'ug/L' || basis when not (is_plain_number or has_basis) then nullif({{ target }}, 'none') end as {{ name }}_unit,
    case
        when is_plain_number then [1.0::double, 0]
        when basis is not null then unit_conversion(replace(unit, basis, ''), 'ug/L', null, null)
        when means is not null and {{ name }}_unit is not null
            then list_transform([factor::double, "offset"::double], lambda term: term * unit_conversion(means, {{ name }}_unit, molar_mass, charge)[1])
        when {{ name }}_unit is not null then unit_conversion(unit, {{ name }}_unit, molar_mass, charge)
    end as to_{{ name }},
    {%- endfor %}
from targeted
left join {{ ref('test_units') }} using (testcd, unit)

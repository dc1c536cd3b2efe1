-- One row per wording of CM and EX. It takes the dosing that it lacks from its order, and a frequency that the order
-- lacks from the order's first fill.
{% set dosing = {'dose': 'dose', 'dostxt': 'dose', 'dosu': 'dose', 'dosfrq': 'frequency', 'route': 'route'} %}
{# sqlfluff misplaces the indents of a loop within a call. #}
-- noqa: disable=layout.indent
{% call submitted_terms(beside=['staged', 'remarks', 'is_paced_by_fill']) %}
with used as (
    select distinct wording_key, statement_key, order_key, fill_key, is_linked, total from {{ ref('int_drug_rows') }}
),

joined as (
    select
        wording_key, is_linked,
        own.* replace (
            if(total is null, own.cmdose, {{ traced('total', 'own.cmdose.value', "'DOSES_SUMMED'") }}) as cmdose
        ),
        orders.cmdosfrq.value is null and fills.cmdosfrq.value is not null as is_paced_by_fill,
        {
            'name': orders.detailed_name, 'is_brand': orders.is_brand, 'ingredients': orders.ingredients,
            'takes_dose': orders.takes_dose, 'cmdose': orders.cmdose, 'cmdostxt': orders.cmdostxt,
            'cmdosu': orders.cmdosu, 'cmroute': orders.cmroute,
            'cmdosfrq': if(is_paced_by_fill, fills.cmdosfrq, orders.cmdosfrq),
            'as_needed': if(is_paced_by_fill, fills.as_needed, orders.as_needed)
        } as ordered
    from used
    inner join {{ ref('int_dosings') }} as own using (statement_key)
    left join {{ ref('int_dosings') }} as orders on order_key = orders.statement_key
    left join {{ ref('int_dosings') }} as fills on fill_key = fills.statement_key
),

compared as (
    select
        *,
        -- An order that was filled with another drug says nothing of that drug's dosing.
        coalesce(list_has_any(string_split(ordered.ingredients, ' + '), string_split(ingredients, ' + ')), true)
            as follows_order,
        -- An infusion that states its rate was not given as the whole bag that was ordered.
        follows_order and rate is null and coalesce(ordered.cmdose.value, ordered.cmdostxt.value) is not null
            as can_take_dose,
        -- The dose that a named order states beats the strength of the product that was dispensed.
        can_take_dose and is_linked and cmcat.value = 'DISPENSED' and takes_dose and cmdose.value is not null
        and not ordered.takes_dose as has_strength_only,
        can_take_dose and (coalesce(cmdose.value, cmdostxt.value) is null or has_strength_only is true) as lacks_dose,
        follows_order and cmdosfrq.value is null and ordered.cmdosfrq.value is not null as lacks_frequency,
        follows_order and cmroute.value is null and ordered.cmroute.value is not null as lacks_route
    from joined
),

-- What the order says where it differs from the row, and what it lends the row without a mapping.
from_order as (
    select
        *,
        if(not is_coarse and lower(ordered.name) != lower(detailed_name), ordered.name, null) as other_name,
        case
            when not lacks_dose and try_cast(ordered.cmdose.value as double) != try_cast(cmdose.value as double)
                then concat_ws(' ', ordered.cmdose.value, ordered.cmdosu.value)
        end as other_dose,
        if(lacks_dose and ordered.cmdosu.rule = 'VALUE_UNMAPPED', ordered.cmdosu.value, null) as lent_unit,
        if(lacks_frequency and ordered.cmdosfrq.rule = 'VALUE_UNMAPPED', ordered.cmdosfrq.value, null) as lent_pace,
        if(lacks_route and ordered.cmroute.rule = 'VALUE_UNMAPPED', ordered.cmroute.value, null) as lent_route,
        if(lacks_frequency and as_needed is null, ordered.as_needed, null) as lent_as_needed
    from compared
)

select
    wording_key,
    term as trt,
    modified as modify,
    decod,
    cmcat as cat,
    {{ as_received('subcategory') }} as scat,
    class as clas,
    class_code as clascd,
    classes as atc,
    {%- for name, lacks in dosing.items() %}
    {%- set own, theirs = 'cm' ~ name ~ '.value', 'ordered.cm' ~ name ~ '.value' %}
    case
        when not lacks_{{ lacks }} then cm{{ name }}
        -- What no mapping knows keeps its rule, so that it is offered for mapping.
        when ordered.cm{{ name }}.rule = 'VALUE_UNMAPPED' then ordered.cm{{ name }}
        else {{ traced(theirs, own, "if(" ~ theirs ~ " is distinct from " ~ own ~ ", 'DOSING_FROM_ORDER', null)") }}
    end as {{ name }},
    {%- endfor %}
    cmdosfrm as dosfrm,
    cmrate as rate,
    cmsig as sig,
    source_code as srccd,
    source_system as srcsys,
    case
        when has_strength_only is not true then cmstrgth
        else {{ added("concat_ws(' ', cmstrgth.value, cmdose.value, cmdosu.value)", 'DOSING_FROM_NAME') }}
    end as strgth,
    {{ as_received('coalesce(as_needed, lent_as_needed)') }} as asneed,
    {{ as_received('quantity') }} as qty,
    {{ as_received('days_supply') }} as daysup,
    {{ as_received("details['line_of_therapy']") }} as srclot,
    {{ added('other_name', 'TAKEN_FROM_ORDER') }} as ordtrt,
    {{ added('other_dose', 'TAKEN_FROM_ORDER') }} as orddos,
    list_concat(dosing_changes, {{ present(
        staged('dose_unit', 'null', 'lent_unit', 'DOSING_FROM_ORDER'),
        staged('frequency', 'null', 'lent_pace', 'DOSING_FROM_ORDER'),
        staged('route', 'null', 'lent_route', 'DOSING_FROM_ORDER'),
        staged('as_needed', 'null', 'lent_as_needed', 'DOSING_FROM_ORDER'),
    ) }}) as staged,
    {{ present(
        "if(not follows_order, 'DRUG_SUBSTITUTED', null)",
        "if(follows_order and ordered.is_brand and not is_brand, 'GENERIC_SUBSTITUTED', null)",
        "if(follows_order and is_brand and not ordered.is_brand, 'BRAND_SUBSTITUTED', null)",
    ) }} as remarks,
    is_paced_by_fill
from from_order
{% endcall %}

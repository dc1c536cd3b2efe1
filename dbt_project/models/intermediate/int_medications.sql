-- One row per use of a drug or vaccine, with its name and dosing as CDISC terms.
-- What the record states outranks what its drug's text or code implies. A dose and its unit go together.
with uses as (
    select
        medications.*,
        drugs.* exclude (source, topic),
        if(is_from_code, 'DOSING_FROM_CODE', 'DOSING_FROM_NAME') as implied_rule,
        if(is_from_code, null, medications.topic.text) as implied_by,
        medications.dose is null as takes_dose
    from ({{ facts_of('medication') }}) as medications
    inner join {{ ref('int_drugs_coded') }} as drugs
        on drugs.source = medications.source and drugs.topic is not distinct from medications.topic
),

taken as (
    select
        *,
        if(takes_dose, implied.dose, null) as taken_dose,
        if(takes_dose, implied.unit, null) as taken_dose_unit,
        {%- for field in ['form', 'route', 'frequency', 'as_needed'] %}
        if({{ field }} is null, implied.{{ field }}, null) as taken_{{ field }},
        {%- endfor %}
        nullif(concat_ws(' ', implied.strength, if(takes_dose, null, implied.dose || ' ' || implied.unit)), '') as taken_strength
    from uses
),

completed as (
    select
        * replace (
            coalesce(dose, taken_dose) as dose,
            coalesce(as_needed, taken_as_needed) as as_needed,
            {%- for field in ['dose_unit', 'form', 'route', 'frequency'] %}
            coalesce({{ concept(text='taken_' ~ field) }}, {{ field }}) as {{ field }},
            {%- endfor %}
            list_concat(staged, list_filter([
                {%- for field in ['dose', 'dose_unit', 'form', 'route', 'frequency', 'as_needed', 'strength'] %}
                {'field': '{{ field }}', 'was': implied_by, 'value': taken_{{ field }}, 'rule': implied_rule},
                {%- endfor %}
            ], lambda each: each.value is not null)) as staged
        )
    from taken
),

coded as ({{ code_values('completed', {
    'CMCAT': 'kind', 'CMDOSU': 'dose_unit', 'CMDOSFRM': 'form', 'CMDOSFRQ': 'frequency', 'CMROUTE': 'route',
}) }}),

dosed as (select *, {{ as_number('dose') }} is not null as has_number from coded)

select
    * exclude (cmdosu, cmdosfrm, cmdosfrq, cmroute),
    if(kind.text = 'Immunization' or system = 'CVX', 'VACCINE', null) as subcategory,
    coalesce(ingredients, lower(detailed_name)) as drug_key,
    not contains(lower(detailed_name), split_part(ingredients, ' ', 1)) as is_brand,
    {%- for name, detail in {
        'cmdose': as_received('if(has_number, dose, null)'),
        'cmdostxt': as_received('if(has_number, null, dose)'),
        'cmdosu': 'cmdosu', 'cmdosfrm': 'cmdosfrm', 'cmdosfrq': 'cmdosfrq', 'cmroute': 'cmroute',
        'cmstrgth': as_received('taken_strength'),
        'cmrate': as_received('rate'),
    }.items() %}
    if(is_coarse and ({{ detail }}).was is not null, {{ traced('null', '(' ~ detail ~ ').was', "'DRUG_DETAIL_DROPPED'") }}, {{ detail }})
        as {{ name }},
    {%- endfor %}
from dosed

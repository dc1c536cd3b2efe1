-- One row per distinct statement about a drug or vaccine, with its name and dosing as CDISC terms.
-- What the record states outranks what its drug's text or code implies. A dose and its unit go together.
{% set prn = "(?:prn\\b|\\bp\\.r\\.n\\.?|\\b(?:as|when|if) (?:needed|required|necessary)\\b|需要時|必要時)" %}
with stated as (
    select
        *,
        regexp_extract(dose, '^(\d*\.?\d+|[1-9]\d{0,2}(?:,000)+)\s*(\D.*)$', ['number', 'unit']) as amount,
        coalesce(frequency.text, frequency.code) as pace,
        regexp_extract(pace, '(?i)^(.*?)[\s:,;/(-]*({{ prn }})[\s:,;/)-]*(.*)$', ['before', 'flag', 'after']) as pieces,
        case
            when regexp_full_match(as_needed, '(?i)y(es)?|t(rue)?|1(\.0)?|{{ prn }}') then 'Y'
            when regexp_full_match(as_needed, '(?i)no?|f(alse)?|0(\.0)?') then 'N'
            else as_needed
        end as stated_need
    from ({{ statements_of('medication') }})
),

known as (select source, variable, loose from {{ ref('stg_mappings') }} where target_value is not null),

-- "40 mg" is a dose and a unit, and "Q6H:PRN" a frequency and a flag, unless a mapping knows it whole.
split as (
    select
        *,
        (source, {{ loose_key('amount.unit') }}) in (select (source, loose) from known where variable = 'CMDOSU')
            and coalesce({{ loose_key('amount.unit') }} = {{ loose_key('coalesce(dose_unit.text, dose_unit.code)') }}, true) as splits_dose,
        if(
            pieces.flag = '' or (source, {{ loose_key('pace') }}) in (select (source, loose) from known where variable = 'CMDOSFRQ'),
            null,
            coalesce(nullif(pieces.before, ''), if(regexp_matches(pieces.after, '(?i)^(q|every|[btq]id|once|twice|daily|每|\d)'), pieces.after, pieces.flag))
        ) as own_pace,
        coalesce(stated_need, if(pieces.flag != '', 'Y', null)) as own_need
    from stated
),

uses as (
    select
        split.* exclude (amount, pace, pieces, stated_need, splits_dose, own_pace, own_need) replace (
            if(splits_dose, replace(amount.number, ',', ''), dose) as dose,
            coalesce(dose_unit, {{ concept(text='if(splits_dose, amount.unit, null)') }}) as dose_unit,
            coalesce({{ concept(text='own_pace') }}, frequency) as frequency,
            own_need as as_needed
        ),
        {{ present(
            staged('dose', 'split.dose', "if(splits_dose, replace(amount.number, ',', ''), split.dose)", 'DOSING_SPLIT'),
            staged('dose_unit', 'null', 'if(splits_dose and split.dose_unit is null, amount.unit, null)', 'DOSING_SPLIT'),
            staged('frequency', 'pace', 'coalesce(own_pace, pace)', 'DOSING_SPLIT'),
            staged('as_needed', 'split.as_needed', 'own_need', 'DOSING_SPLIT'),
        ) }} as dosing_changes,
        drugs.* exclude (source, topic),
        if(is_from_code, 'DOSING_FROM_CODE', 'DOSING_FROM_NAME') as implied_rule,
        if(is_from_code, null, split.topic.text) as implied_by,
        split.dose is null as takes_dose
    from split
    inner join {{ ref('int_drugs_coded') }} as drugs on drugs.source = split.source and drugs.topic is not distinct from split.topic
),

-- A frequency that no mapping knows gives way to the schedule beside it, or to what its own words state.
-- The instruction supplies what is still missing.
instructed as materialized (
    select
        *,
        not list_has_any(known_paces, [{{ loose_key('frequency.text') }}, {{ loose_key('frequency.code') }}]) as is_unknown_pace,
        coalesce(details['instruction'], if({{ as_number('dose') }} is null, dose, null)) as stated_instruction,
        case when stated_instruction is not null then fault_of(stated_instruction, null) = 'TERM_IS_FILLER' end as is_filler,
        if(is_filler, null, stated_instruction) as instruction,
        case when instruction is not null then read_instruction(instruction) end as sig,
        case
            when frequency is null then (sig).frequency
            when is_unknown_pace then coalesce(details['schedule'], read_instruction(frequency.text).frequency)
        end as read_frequency,
        if(route is null, (sig).route, null) as read_route,
        if(as_needed is null, (sig).as_needed, null) as read_as_needed,
        coalesce(
            try_cast(dose as double) in (0, 999) and regexp_full_match(coalesce(dose_unit.text, dose_unit.code, '1'), '(?i)1|unk(nown)?|n/?a|\{.*\}')
                and (try_cast(dose as double) = 0 or kind.text = 'Immunization' or system = 'CVX')
                or (is_filler and dose = stated_instruction),
            false
        ) as is_dose_unknown
    from uses
    left join (select source, list(loose) as known_paces from known where variable = 'CMDOSFRQ' group by source) using (source)
),

paced as (
    select
        * exclude (stated_instruction, is_filler, known_paces, is_unknown_pace, sig, read_frequency, read_route, read_as_needed, is_dose_unknown) replace (
            coalesce({{ concept(text='read_frequency') }}, frequency) as frequency,
            coalesce({{ concept(text='read_route') }}, route) as route,
            coalesce(as_needed, read_as_needed) as as_needed,
            if(is_dose_unknown, null, dose) as dose,
            if(is_dose_unknown, null, dose_unit) as dose_unit,
            list_concat(dosing_changes, {{ present(
                staged('frequency', 'if(read_frequency is null, null, coalesce(frequency.text, frequency.code))', 'read_frequency', 'DOSING_FROM_INSTRUCTION'),
                staged('route', 'null', 'read_route', 'DOSING_FROM_INSTRUCTION'),
                staged('as_needed', 'null', 'read_as_needed', 'DOSING_FROM_INSTRUCTION'),
                staged('dose', 'if(is_dose_unknown, dose, null)', 'null', 'DOSE_UNKNOWN'),
            ) }}) as dosing_changes
        )
    from instructed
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
    from paced
),

completed as (
    select
        * replace (
            coalesce(dose, taken_dose) as dose,
            coalesce(as_needed, taken_as_needed) as as_needed,
            {%- for field in ['dose_unit', 'form', 'route', 'frequency'] %}
            coalesce({{ concept(text='taken_' ~ field) }}, {{ field }}) as {{ field }},
            {%- endfor %}
            list_concat(dosing_changes, list_filter([
                {%- for field in ['dose', 'dose_unit', 'form', 'route', 'frequency', 'as_needed', 'strength'] %}
                {'field': '{{ field }}', 'was': implied_by, 'value': taken_{{ field }}, 'rule': implied_rule},
                {%- endfor %}
            ], lambda each: each.value is not null)) as dosing_changes
        )
    from taken
),

coded as ({{ code_values('completed', {
    'CMCAT': 'kind', 'CMDOSU': 'dose_unit', 'CMDOSFRM': 'form', 'CMDOSFRQ': 'frequency', 'CMROUTE': 'route',
}) }}),

dosed as (select *, {{ as_number('dose') }} is not null as is_numeric from coded)

select
    * exclude (cmdosu, cmdosfrm, cmdosfrq, cmroute),
    if(kind.text = 'Immunization' or system = 'CVX', 'VACCINE', null) as subcategory,
    coalesce(ingredients, lower(detailed_name)) as drug_key,
    not contains(lower(detailed_name), split_part(ingredients, ' ', 1)) as is_brand,
    {%- for name, detail in {
        'cmdose': as_received('if(is_numeric, dose, null)'),
        'cmdostxt': as_received('if(is_numeric, null, dose)'),
        'cmdosu': 'cmdosu', 'cmdosfrm': 'cmdosfrm', 'cmdosfrq': 'cmdosfrq', 'cmroute': 'cmroute',
        'cmstrgth': as_received('taken_strength'),
        'cmrate': as_received('rate'),
        'cmsig': as_received('if(instruction = dose, null, instruction)'),
    }.items() %}
    if(is_coarse and ({{ detail }}).was is not null, {{ traced('null', '(' ~ detail ~ ').was', "'DRUG_DETAIL_DROPPED'") }}, {{ detail }})
        as {{ name }},
    {%- endfor %}
from dosed

-- One row per medication request, dispense, administration or statement, and per immunization.
-- Several instructions that differ, as in a taper, give no single dose, frequency or route.
{% set routes = 'snomed|nci|113883.3.26.1.1|medication-path' %}
with dosed as (
    select
        *,
        list_transform(dosages, lambda each: coalesce(
            {{ fhir_amount('each.doseAndRate[1].doseQuantity') }}, {{ fhir_range('each.doseAndRate[1].doseRange') }}, each.text
        )) as doses,
        if(len(list_distinct(doses)) <= 1, dosages[1].doseAndRate[1], null) as only_dose,
        if(len(list_distinct(list_transform(dosages, lambda each: [each.route]))) = 1, dosages[1].route, null) as only_route,
        if(
            len(list_distinct(list_transform(dosages, lambda each: (each.timing.code, struct_update(each.timing.repeat, boundsPeriod := 0, boundsDuration := 0))))) = 1,
            dosages[1].timing,
            null
        ) as timing,
        -- What the patient is told adds to the prescriber's text, unless it says that again.
        list_transform(dosages, lambda each: nullif(concat_ws(', ', {{ trimmed('each.text') }}, if(
            contains(lower(each.text), lower(trim(each.patientInstruction))), null, {{ trimmed('each.patientInstruction') }}
        )), '')) as texts,
        nullif(array_to_string(list_filter(texts, lambda each, i: i = 1 or each is distinct from texts[i - 1]), '; '), '') as instructions,
        coalesce(dose_given, (only_dose).doseQuantity) as dose_quantity,
        coalesce(ratio_given, (only_dose).rateRatio) as ratio,
        coalesce(supply, if(len(dosages) = 1, dosages[1].timing.repeat.boundsDuration, null)) as lasts
    from {{ ref('stg_fhir__uses') }}
),

-- Times of day and days of the week that the frequency does not account for stay in its text, which no seed maps.
scheduled as (
    select
        *,
        (timing).repeat as repeats,
        {{ fhir_standard_concept('timing.code', 'GTSAbbreviation|medication-frequency') }} as named,
        list_distinct(list_concat((repeats).timeOfDay, (repeats).when)) as moments,
        list_distinct((repeats).dayOfWeek) as days,
        regexp_replace((repeats).period, '\.0+$', '') || coalesce('-' || (repeats).periodMax, '') || ' ' || (repeats).periodUnit as period,
        -- "With meals" does not say with how many.
        coalesce((repeats).frequency, case
            when coalesce(len(moments), 0) = 0 then '1'
            when not list_has_any(moments, ['C', 'AC', 'PC']) then len(moments)::varchar
        end) as times,
        times || coalesce('-' || (repeats).frequencyMax, '') || ' per ' || coalesce(period, if(len(moments) > 0, '1 d', null)) as pace,
        if(len(moments) > coalesce(try_cast(times as integer), 0), 'at ' || array_to_string(list_sort(moments), ', '), null) as at_moments,
        if(
            len(days) between 1 and 6 and not coalesce((repeats).periodUnit = 'wk' and try_cast(times as integer) = len(days), false),
            'on ' || array_to_string((repeats).dayOfWeek, ', '),
            null
        ) as on_days,
        -- Beside a period's unit, some write a count of 1 for "once in each".
        case
            when (repeats).count = '1' and (repeats).periodUnit is null then 'single dose'
            else concat_ws(
                ' ', coalesce(pace, (named).text, (named).code), at_moments, on_days, if(pace is not null and (repeats).count = '1', 'once in all', null)
            )
        end as schedule
    from dosed
),

drugs as (select * from {{ ref('stg_fhir__drugs') }} where verdict is null),

-- A bare local code is named by the Medications that carry it as an identifier, if they agree.
formulary as (
    select source, identifier.system, identifier.value as code, min(name) as name, min(record_id) as record_id
    from (select source, record_id, codeable.text as name, unnest(identifiers) as identifier from drugs)
    group by all
    having count(distinct lower(name)) = 1
)

select
    dosed.record_id, dosed.part, dosed.source, 'medication' as entity, kind || '/' || identity as fact_id, person_id,
    dosed.verdict, encounter_id, order_id, start_date, end_date, recorded_date,
    {
        'coding': coalesce(own.coding, drugs.codeable.coding),
        'text': coalesce(own.text, drugs.codeable.text, display, formulary.name)
    } as codeable,
    {{ concept("if(is_secondhand, 'FHIR', null)", "if(is_secondhand, 'secondhand', null)", "if(is_reported, 'reported', dosed.kind)") }} as kind,
    coalesce(
        {{ fhir_number('dose_quantity') }}, {{ fhir_range('only_dose.doseRange') }}, nullif(array_to_string(doses, '; '), ''), text_given
    ) as dose,
    coalesce({{ fhir_unit('dose_quantity') }}, {{ fhir_unit('only_dose.doseRange.low') }}, {{ fhir_unit('only_dose.doseRange.high') }}) as dose_unit,
    coalesce(
        {{ fhir_amount('rate_given') }}, {{ fhir_amount('only_dose.rateQuantity') }}, {{ fhir_span('only_dose.rateRange') }},
        {{ fhir_amount('ratio.numerator') }} || ' per ' || replace({{ fhir_amount('ratio.denominator') }}, ' /', ' ')
    ) as rate,
    drugs.form,
    coalesce({{ fhir_standard_concept('route_given', routes) }}, {{ fhir_standard_concept('only_route', routes) }}) as route,
    coalesce(if(on_days is null, named, null), {{ concept(text='schedule') }}) as frequency,
    {{ details_of({
        'schedule': 'if(named is not null and on_days is null and pace is not null, schedule, null)',
        'instruction': 'coalesce(instructions, text_given)',
    }) }} as details,
    -- A drug that is also taken by the clock is not taken as needed.
    if(list_bool_and(list_transform(dosages, lambda each: coalesce(
        each.asNeededBoolean = 'true',
        {{ fhir_words('each.asNeededCodeableConcept') }} is not null or regexp_matches(each.text, '(?i)\b(as needed|as required|prn)\b'),
        false
    ))), 'Y', null) as as_needed,
    {{ fhir_amount('amount') }} as quantity,
    {{ fhir_number('lasts') }} || if(regexp_full_match(coalesce(lasts.code, lasts.unit, 'd'), '(?i)d|days?|天|日'), '', ' ' || coalesce(lasts.unit, lasts.code))
        as days_supply,
    coalesce(drugs.support_ids, {{ present('formulary.record_id') }}) as support_ids,
    {{ present(
        staged('text', 'null', 'coalesce(if(drugs.record_id != dosed.record_id, drugs.codeable.text, null), formulary.name)', 'NAME_FROM_MEDICATION'),
        staged('dose', "if(is_dosage_modified, 'dosage with a modifier extension', null)", 'null', 'DOSAGE_MODIFIED'),
        staged('dose', "if(is_subpotent, 'subpotent', null)", 'if(is_subpotent, dose_given.value, null)', 'DOSE_SUBPOTENT'),
    ) }} as staged
from scheduled as dosed
left join drugs
    on drugs.record_id = dosed.medication_resource.record_id and drugs.part = dosed.medication_resource.part
    and dosed.own is null
left join formulary
    on formulary.source = dosed.source and formulary.system = own.coding[1].system and formulary.code = own.coding[1].code
    and coalesce(own.text, own.coding[1].display) is null and formulary.system not like '%medication-name'

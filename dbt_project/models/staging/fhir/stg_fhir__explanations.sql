-- One row per ExplanationOfBenefit, with its class, its period and any verdict on the whole claim.
{% set medicare_classes = {
    'CARRIER': 'professional', 'DME': 'medical equipment', 'HHA': 'home health', 'HOSPICE': 'hospice', 'INPATIENT': 'inpatient',
    'OUTPATIENT': 'outpatient', 'SNF': 'skilled nursing facility',
} %}
with explanations as materialized (
    select
        *,
        {%- for name, category in {'admission': 'admissionperiod', 'days': 'dayssupply', 'bill': 'typeofbill', 'discharge': 'discharge-status'}.items() %}
        list_filter(r.supportingInfo, lambda each: list_contains({{ fhir_codes('each.category') }}, '{{ category }}'))[1] as {{ name }},
        {%- endfor %}
        flatten(list_transform(r.supportingInfo, lambda each: coalesce(each.code.coding, []))) as infos,
        {{ fhir_extension_code('r.extension', 'action') }} as action,
        flatten(list_transform(r.item, lambda each: {{ fhir_codes('each.revenue') }})) as centres,
        -- A type of bill has a digit each for the facility, the kind of care and the frequency.
        regexp_extract((bill).code.coding[1].code, '^0?(\d\d)(\w)$', ['facility', 'frequency']) as bill_type,
        coalesce(nullif((bill_type).frequency, ''), {{ fhir_code_in('infos', 'clm_freq_cd$') }}) = '8'
            or {{ fhir_extension_code('list_concat(r.extension, r.billablePeriod.extension)', 'query') }} = '0'
            or {{ fhir_extension_code('r.extension', 'entry') }} = '3' or action in ('2', '4', '6') as is_void,
        -- That the claim was paid outweighs reasons which would deny all of it.
        list_has_any({{ fhir_codes('r.payment.type') }}, ['paid', 'partiallypaid', 'complete', 'partial']) as is_paid,
        list_bool_and(list_transform(r.item, lambda line: {{ fhir_line_denied('line') }})) as has_only_denied_lines,
        r.outcome = 'error' or list_contains({{ fhir_codes('r.payment.type') }}, 'denied')
            or {{ fhir_extension_code('r.extension', 'denial') }} in ('0', 'D', 'P') or action = '8'
            or coalesce({{ fhir_extension_code('r.extension', 'unpaid') }}, trim({{ fhir_code_in('infos', 'non_pmt_rsn_cd$') }})) in ('C', 'N', 'R')
            or (not is_paid and (has_only_denied_lines or {{ fhir_denies('r.adjudication') }})) as is_denied
    from ({{ fhir_resources(['ExplanationOfBenefit']) }})
),

-- An adjustment or a reversal names the claim that it replaces, by reference or by number.
replaced as (
    select source, person_id, identity as replacement, unnest([
        regexp_extract(related.claim.reference, '[^/:]+$'), related.claim.identifier.value, related.reference.value
    ]) as name
    from (select *, unnest(r.related) as related from explanations)
    where coalesce(related.relationship.coding[1].code, 'prior') in ('prior', 'replaces')
        and ((verdict is null and is_denied is not true) or r.status = 'cancelled')
),

superseded as (
    select record_id, part
    from (
        select *, unnest(list_concat(
            [id, regexp_extract(r.claim.reference, '[^/:]+$'), r.claim.identifier.value],
            list_transform(r.identifier, lambda each: each.value)
        )) as name
        from explanations
    )
    inner join replaced using (source, person_id, name)
    -- An adjustment may keep its claim's number, and does not replace itself or a later adjustment of that number.
    where replacement != identity and (name = id or not list_contains(list_transform(coalesce(r.related, []), lambda each: each.reference.value), name))
    union
    select record_id, part
    from explanations
    where list_contains(list_transform(r.related, lambda each: each.relationship.coding[1].code), 'replacedby')
),

visits as (
    select source, person_id, try_cast(left(r.period.start, 10) as date) as first_day, try_cast(left(r.period.end, 10) as date) as last_day
    from ({{ fhir_resources(['Encounter'], {'period': fhir_shapes().bodies.Encounter.period}) }})
    semi join (from {{ source('settings', 'sources') }} where kind != 'claims') using (source)
    where verdict is null
),

-- A claim repeats the chart if all of its days lie within one of that person's encounters. A fill is no encounter.
charts as (
    select record_id, part, true as is_charted
    from (
        select
            record_id, part, source, person_id,
            try_cast(left(coalesce(admission.timingPeriod.start, r.billablePeriod.start, r.item[1].servicedDate, r.item[1].servicedPeriod.start), 10) as date) as since,
            try_cast(left(coalesce(admission.timingPeriod.end, r.billablePeriod.end), 10) as date) as until
        from explanations
        where not list_has_any({{ fhir_codes('r.type') }}, ['pharmacy', 'pde'])
    ) as claims
    semi join visits
        on visits.source = claims.source and visits.person_id = claims.person_id
        and since >= first_day and coalesce(until, since) <= coalesce(last_day, first_day)
)

select
    record_id, part, source, kind, identity, person_id, order_id, r, has_only_denied_lines,
    case
        when verdict is not null then verdict
        when superseded.record_id is not null then 'CLAIM_REPLACED'
        when r.use != 'claim' then 'STATUS_NOT_YET'
        when is_void then 'CLAIM_VOID'
        when is_denied then 'CLAIM_DENIED'
        when encounter_id is not null or is_charted then 'CLAIM_REPEATS_CHART'
    end as verdict,
    list_has_any({{ fhir_codes('r.type') }}, ['pharmacy', 'pde']) as is_pharmacy,
    coalesce(
        map {{ medicare_classes }}[upper({{ fhir_code_in('r.type.coding', 'eob-type$') }})],
        case
            when bill_type.facility in ('11', '12', '41') then 'inpatient'
            when bill_type.facility in ('18', '21', '22', '28') then 'skilled nursing facility'
            when bill_type.facility in ('32', '33', '34') then 'home health'
            when bill_type.facility in ('81', '82') then 'hospice'
            when regexp_full_match(bill_type.facility, '1[34]|23|43|7.|8[35]') then 'outpatient'
        end,
        list_filter({{ fhir_codes('r.subType') }}, lambda each: each in ('inpatient', 'outpatient'))[1]
    ) as setting,
    case
        when setting is distinct from 'outpatient' then setting
        when list_bool_or(list_transform(centres, lambda each: regexp_full_match(each, '0?(45\d|981)'))) then 'emergency'
        when list_has_any(centres, ['0762', '762']) then 'observation'
        else setting
    end as class,
    {'start': coalesce(admission.timingPeriod.start, r.billablePeriod.start), 'end': if(admission.timingPeriod is null, r.billablePeriod.end, admission.timingPeriod.end)}
        as period,
    days.valueQuantity.value as supply,
    coalesce({{ fhir_code_in('infos', 'ptnt_dschrg_stus_cd$') }}, discharge.code.coding[1].code) as discharge_status
from explanations
left join superseded using (record_id, part)
left join charts using (record_id, part)

-- One row per encounter, diagnosis, procedure and drug on an ExplanationOfBenefit.
with claims as not materialized (select *, 'claim ' || identity as encounter_id from {{ ref('stg_fhir__explanations') }}),

{% for name, element in {'diagnoses': 'diagnosis', 'procedures': 'procedure', 'items': 'item'}.items() %}
{{ name }} as (
    select
        * exclude (r) replace (part || '{{ element }}[' || (generate_subscripts(r.{{ element }}, 1) - 1) || ']' as part),
        part as claim_part, unnest(r.{{ element }}) as it,
        list_has_any(flatten(list_transform(
            flatten(list_transform(r.diagnosis, lambda each: coalesce(each.type, []))), lambda each: {{ fhir_codes('each') }}
        )), ['principal', 'primary']) as names_principal,
        flatten(list_transform(r.procedure, lambda one: list_transform(
            coalesce(one.procedureCodeableConcept.coding, []), lambda each: each.code || ' ' || coalesce(left(one.date, 10), '')
        ))) as listed_procedures
    from claims
    where verdict is null
),
{% endfor %}

-- The ingredients of a compound, like the parts of any bundled service, are the details of its line.
lines as (
    select
        * exclude (it), coalesce(it.servicedDate, it.servicedPeriod.start) as start_date, it.servicedPeriod.end as end_date,
        {{ fhir_line_denied('it') }} and not has_only_denied_lines as is_denied, it.extension as line_extensions,
        flatten(list_transform(it.detail, lambda detail, i: list_concat(
            [{'place': '.detail[' || (i - 1) || ']', 'it': {{ fhir_service('detail') }} }],
            list_transform(detail.subDetail, lambda sub, j: {'place': '.detail[' || (i - 1) || '].subDetail[' || (j - 1) || ']', 'it': sub})
        ))) as inner_lines,
        len(list_filter(inner_lines, lambda each: each.it.productOrService is not null)) > 0 as has_details,
        {'place': '', 'it': {{ fhir_service('it') }} } as own_line
    from items
),

sorted as (
    select
        * exclude (line, own_line, inner_lines) replace (part || line.place as part),
        line.it.productOrService.text as words, line.it.quantity, line.place,
        {{ fhir_extension("list_concat(line.it.productOrService.extension, if(line.place = '', line_extensions, []))", 'ndc') }} as named_drug,
        -- Medicare's field may instead hold a product's 12-digit UPC.
        regexp_extract(coalesce((named_drug).valueCoding.code, ''), '^(?:N4)?(\d+-\d+-\d+|\d{7,11})$', 1) as ndc,
        -- Blue Button's earlier exports have the HCPCS code among the modifiers.
        coalesce(line.it.productOrService.coding, list_filter(
            flatten(list_transform(line.it.modifier, lambda each: each.coding)), lambda each: each.system like '%/hcpcs' and length(each.code) = 5
        )) as billed,
        list_filter(
            list_append(billed, if(
                ltrim(ndc, '0') = '', null, {'system': 'http://hl7.org/fhir/sid/ndc', 'code': ndc, 'display': (named_drug).valueCoding.display}
            )),
            lambda each: each is not null and not {{ is_null_flavour('each.system') }}
        ) as codings,
        list_filter(codings, lambda each: is_pharmacy or each.system like '%/ndc') as drug_codings,
        list_filter(codings, lambda each: not list_contains(drug_codings, each)) as service_codings,
        is_denied or (line.place != '' and {{ fhir_denies('line.it.adjudication') }}) as is_refused,
        -- Beside these revenue centres stands a HIPPS code.
        (list_has_any({{ fhir_codes('line.it.revenue') }}, ['0022', '0023', '0024', '022', '023', '024']) and {{ fhir_code_in('codings', 'go/cpt$') }} is null)
            or {{ fhir_code_in('codings', 'hipps') }} is not null as is_payment_group,
        -- Stopped before anaesthesia, a discarded amount of a drug, or a quality measure's "not performed".
        list_has_any(flatten(list_transform(line.it.modifier, lambda each: {{ fhir_codes('each') }})), ['73', 'jw', '1p', '2p', '3p', '8p']) as is_undone
    from (select *, unnest(list_concat([own_line], inner_lines)) as line from lines)
),

services as materialized (
    select * replace (case when is_refused then 'CLAIM_DENIED' when is_payment_group then 'PAYMENT_GROUP' when is_undone then 'STATUS_NOT_DONE' end as verdict)
    from sorted
    where (len(codings) > 0 or (words is not null and lower(words) not in ('not applicable', 'unknown')))
        and not (place = '' and coalesce(has_details, false) and (is_pharmacy or lower(coalesce(codings[1].code, '')) = 'compound'))
)

-- A pharmacy claim is no encounter, unless nothing else is left to carry its fate.
select
    {{ fhir_fact('encounter') }}, verdict, encounter_id, period.start as start_date, period.end as end_date,
    coalesce(
        {{ concept(code='class') }},
        {% call let('typed', "list_filter(r.type.coding, lambda each: each.system like '%/claim-type')[1]") -%}
            if(typed is null or typed = r.type.coding[1], {{ fhir_concept('r.type') }}, {{ fhir_coding('typed') }})
        {%- endcall %}
    ) as kind
from claims
where verdict is not null or not is_pharmacy or (record_id || part) not in (select record_id || claim_part from services)

union all by name

-- A claim dates a diagnosis by the service, which is not its onset. Without types, the first is the principal one.
select
    {{ fhir_fact('condition') }}, encounter_id, it.diagnosisCodeableConcept as codeable, period.start as recorded_date,
    {{ concept(text='place') }} as position,
    if(list_contains(types, 'differential'), 'differential', null) as certainty
from (
    select
        *,
        coalesce(flatten(list_transform(it.type, lambda each: {{ fhir_codes('each') }})), []) as types,
        case
            when list_has_any(types, ['principal', 'primary']) then 'principal'
            when list_has_any(types, ['admitting', 'patientreasonforvisit', 'reason-for-visit']) then 'admitting'
            when list_has_any(types, ['secondary', 'other', 'externalcauseofinjury']) or names_principal then 'secondary'
            when it.sequence = '1' then 'principal'
            when it.sequence is not null then 'secondary'
        end as place
    from diagnoses
)
where it.diagnosisCodeableConcept is not null

union all by name

select {{ fhir_fact('procedure') }}, encounter_id, {{ fhir_procedure('it.procedureCodeableConcept') }}, it.date as start_date
from procedures
where it.procedureCodeableConcept is not null

union all by name

select
    {{ fhir_fact('procedure') }},
    coalesce(verdict, if(
        list_has_any(listed_procedures, list_transform(service_codings, lambda each: each.code || ' ' || coalesce(left(start_date, 10), ''))),
        'LINE_REPEATS_PROCEDURE',
        null
    )) as verdict,
    encounter_id, {'coding': service_codings, 'text': words} as codeable, start_date, end_date
from services
where not is_pharmacy and (len(service_codings) > 0 or len(codings) = 0)

union all by name

-- A drug that is named beside a service was given in it, unless a supplier billed it.
select
    {{ fhir_fact('medication', "part || if(len(service_codings) > 0, '.ndc', '')") }}, verdict, encounter_id, order_id,
    {'coding': drug_codings, 'text': if(len(service_codings) > 0, null, words)} as codeable,
    {{ concept(text="if(len(service_codings) > 0 and class is distinct from 'medical equipment', 'administered', 'dispensed')") }} as kind,
    start_date,
    if(start_date is null, period.start, null) as recorded_date,
    if(len(service_codings) > 0, null, {{ fhir_amount('services.quantity') }}) as quantity,
    coalesce({{ fhir_extension('services.quantity.extension', 'supply') }}.valueQuantity.value, supply) as days_supply
from services
where is_pharmacy or len(drug_codings) > 0

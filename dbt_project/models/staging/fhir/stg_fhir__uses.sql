-- One row per medication request, dispense, administration or statement, and per immunization, in common columns.
with orders as (
    select
        *,
        -- US Core writes what a patient takes of their own accord as a plan that is reported, or that they requested.
        kind = 'MedicationRequest' and coalesce(
            r.reportedBoolean = 'true' or coalesce(r.reportedReference.reference, r.reportedReference.display) is not null
                or (r.intent = 'plan' and regexp_matches(r.requester.reference, '(^|/)(Patient|RelatedPerson)/')),
            false
        ) as is_reported
    from ({{ fhir_resources(['MedicationRequest', 'MedicationDispense']) }})
),

statements as ({{ fhir_resources(['MedicationStatement']) }}),

administrations as ({{ fhir_resources(['MedicationAdministration']) }}),

immunizations as ({{ fhir_resources(['Immunization']) }})

select
    * exclude (r) replace (
        coalesce(verdict, case
            when r.intent = 'plan' and not is_reported then 'STATUS_NOT_YET'
            when kind = 'MedicationDispense' and r.status = 'stopped' and r.whenHandedOver is null then 'STATUS_NOT_DONE'
        end) as verdict,
        if(kind = 'MedicationRequest', kind || '/' || identity, order_id) as order_id
    ),
    r.medicationCodeableConcept as own, r.medicationReference.display,
    if(is_dosage_modified, null, r.dosageInstruction) as dosages,
    -- The day on which a reported drug was noted is not the day on which it began.
    coalesce(
        r.whenHandedOver, dosages[1].timing.repeat.boundsPeriod.start, list_min(dosages[1].timing.event), if(is_reported, null, r.authoredOn),
        r.dispenseRequest.validityPeriod.start
    ) as start_date,
    dosages[-1].timing.repeat.boundsPeriod.end as end_date,
    coalesce(r.whenPrepared, if(is_reported, r.authoredOn, null)) as recorded_date,
    coalesce(r.quantity, r.dispenseRequest.quantity) as amount,
    coalesce(r.daysSupply, r.dispenseRequest.expectedSupplyDuration) as supply
from orders

union all by name

select
    * exclude (r), r.medicationCodeableConcept as own, r.medicationReference.display,
    if(is_dosage_modified, null, r.dosage) as dosages,
    coalesce(r.effectiveDateTime, r.effectivePeriod.start, dosages[1].timing.repeat.boundsPeriod.start, list_min(dosages[1].timing.event))
        as start_date,
    coalesce(r.effectivePeriod.end, dosages[-1].timing.repeat.boundsPeriod.end) as end_date,
    r.dateAsserted as recorded_date
from statements

union all by name

-- A bare number as the text of a dose counts something that it does not name.
select
    * exclude (r, given), r.medicationCodeableConcept as own, r.medicationReference.display,
    coalesce(r.effectiveDateTime, r.effectivePeriod.start) as start_date, r.effectivePeriod.end as end_date,
    given.dose as dose_given, given.rateQuantity as rate_given, given.rateRatio as ratio_given, given.route as route_given,
    if(regexp_matches(given.text, '\pL'), given.text, null) as text_given
from (select *, if(is_dosage_modified, null, r.dosage) as given from administrations)

union all by name

select
    * exclude (r), r.vaccineCode as own, coalesce(r.occurrenceDateTime, r.occurrenceString) as start_date,
    r.recorded as recorded_date, r.doseQuantity as dose_given, r.route as route_given,
    r.primarySource = 'false' as is_secondhand, r.isSubpotent = 'true' as is_subpotent
from immunizations

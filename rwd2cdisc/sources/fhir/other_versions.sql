-- The first record that holds an element which FHIR R4 does not have, but an older or newer release does.
with signs (release, kinds, element, json_type) as (
    values
        ('STU3 or older', ['MedicationOrder', 'ProcedureRequest', 'ReferralRequest', 'DiagnosticOrder'], 'resourceType', 'VARCHAR'),
        ('STU3 or older', ['Condition', 'AllergyIntolerance'], 'clinicalStatus', 'VARCHAR'),
        ('STU3 or older', ['Condition', 'AllergyIntolerance'], 'verificationStatus', 'VARCHAR'),
        ('STU3 or older', ['Condition', 'AllergyIntolerance'], 'assertedDate', 'VARCHAR'),
        ('STU3 or older', ['Condition', 'Observation', 'Procedure', 'MedicationRequest'], 'context', 'OBJECT'),
        ('STU3 or older', ['Condition', 'Encounter', 'Procedure', 'MedicationStatement'], 'patient', 'OBJECT'),
        ('STU3 or older', ['Observation'], 'related', 'ARRAY'),
        ('STU3 or older', ['Observation'], 'comment', 'VARCHAR'),
        ('STU3 or older', ['MedicationRequest'], 'requester.agent', 'OBJECT'),
        ('STU3 or older', ['MedicationStatement'], 'taken', 'VARCHAR'),
        ('STU3 or older', ['MedicationAdministration', 'Immunization'], 'notGiven', 'BOOLEAN'),
        ('STU3 or older', ['MedicationDispense', 'Procedure'], 'notDone', 'BOOLEAN'),
        ('STU3 or older', ['Immunization'], 'date', 'VARCHAR'),
        ('STU3 or older', ['Encounter'], 'reason[0].coding', 'ARRAY'),
        ('STU3 or older', ['Patient'], 'animal', 'OBJECT'),
        ('R5 or newer', ['Encounter'], 'actualPeriod', 'OBJECT'),
        ('R5 or newer', ['Procedure'], 'occurrenceDateTime', 'VARCHAR'),
        ('R5 or newer', ['Procedure'], 'occurrencePeriod', 'OBJECT'),
        ('R5 or newer', ['MedicationRequest', 'MedicationDispense', 'MedicationAdministration', 'MedicationStatement'], 'medication', 'OBJECT')
),

sought as materialized (select *, unnest(kinds) as kind, '"' || regexp_extract(element, '\w+') || '"' as key from signs),

records as not materialized (
    select *, if(container is null, '$.', '$.resource.') as root
    from raw.records
    where source = $source and fault is null
),

found as (
    select file, locator, position, release, kind || '.' || element as element
    from records
    inner join sought as signs using (kind)
    where case
        when contains(body, key)
            then json_type(body, root || element) = signs.json_type
    end
    union all
    select file, locator, position, 'STU3 or older', kind || '.meta.profile'
    from records
    where regexp_matches(body, '"https?://hl7\.org/fhir/(STU3|DSTU2|3\.0|1\.0)/StructureDefinition/\w+"')
    union all
    select file, locator, position, if((body ->> (root || 'fhirVersion')) < '4', 'STU3 or older', 'R5 or newer'), kind || '.fhirVersion'
    from records
    where case when kind in ('CapabilityStatement', 'Conformance') then (body ->> (root || 'fhirVersion')) not like '4%' end
)

select file, locator, release, element from found order by position, element limit 1

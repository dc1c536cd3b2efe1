{#
All that is read of FHIR, in the shapes that json_transform takes. A model sees no other element, and the field ledger
calls exactly these `read`. It renders this file without dbt, so the macro uses nothing of dbt's but `return`.

`heads` and `links` pair resource types with what stg_fhir__heads and stg_fhir__references take. `bodies` has the rest.
An extension is read if `extended` lists the end of its address for the place where it stands.
#}
{% macro fhir_shapes() %}
    {% set text = 'varchar' %}
    {% set coding = {'system': text, 'code': text, 'display': text} %}
    {% set codeable = {'coding': [coding], 'text': text} %}
    {% set worded = {'coding': [{'code': text, 'display': text}], 'text': text} %}
    {% set codes = {'coding': [{'code': text}]} %}
    {% set system_codes = {'coding': [{'system': text, 'code': text}]} %}
    {% set amount = {'value': text, 'comparator': text, 'unit': text, 'code': text} %}
    {% set quantity = dict(amount, system=text) %}
    {% set limit = {'value': text, 'unit': text, 'code': text} %}
    {% set span = {'low': limit, 'high': limit} %}
    {% set range = {'low': dict(limit, system=text), 'high': dict(limit, system=text)} %}
    {% set ratio = {'numerator': amount, 'denominator': amount} %}
    {% set period = {'start': text, 'end': text} %}
    {% set identifier = {'system': text, 'value': text} %}
    {% set link = {'reference': text, 'type': text, 'identifier': identifier} %}
    {% set answer = {'url': text, 'valueCode': text, 'valueString': text, 'valueCoding': coding, 'valueCodeableConcept': codeable} %}
    {% set coded = {'extension': [{'url': text, 'valueCode': text, 'valueCoding': coding, 'valueDate': text}]} %}
    {% set timed = {'extension': [{'url': text, 'valueDateTime': text}]} %}
    {% set x = {
        'race': 'us-core-race|omb-race-category', 'ethnicity': 'us-core-ethnicity', 'birth_sex': 'us-core-birthsex', 'sex': 'us-core-(individual-)?sex',
        'gender': '(us-core|patient|individual)-genderIdentity', 'birth_time': 'patient-birthTime', 'medicare_race': 'variables/race',
        'absent': 'data-absent-reason|iso21090-nullFlavor', 'asserted': '(condition|allergyintolerance)-assertedDate',
        'posture': 'observation-bodyPosition', 'dilution': 'dilution-details',
        'denial': 'carr_clm_pmt_dnl_cd', 'unpaid': 'clm_mdcr_non_pmt_rsn_cd',
        'processing': 'line_prcsg_ind_cd', 'ndc': 'sid/ndc|rev_cntr_ide_ndc_upc_num', 'query': 'claim_query_cd',
        'entry': 'carr_clm_entry_cd', 'action': 'fi_clm_actn_cd', 'supply': 'days_suply_num', 'year': 'rfrnc_yr', 'ended': '[ab]_trm_cd',
        'month': '(buyin|hmo_ind_|ptdcntrct)[01][0-9]',
    } %}

    {% set result = {
        'code': codeable, 'valueQuantity': dict(quantity, **coded), 'valueCodeableConcept': dict(codeable, **coded),
        'valueString': text, '_valueString': coded, 'valueInteger': text, 'valueBoolean': text, 'valueRange': range,
        'valueRatio': ratio, 'valueTime': text, 'valueDateTime': text, 'valuePeriod': period, 'dataAbsentReason': worded,
        'interpretation': [codeable], 'referenceRange': [dict(span, type=dict(codes, text=text), text=text)],
    } %}
    {% set stated = dict(result, component=[result], category=[codeable], extension=[{'url': text, 'valueCodeableConcept': codeable, 'valueQuantity': {'value': text, 'comparator': text}}]) %}
    {% set timing = {
        'effectiveDateTime': text, 'effectiveInstant': text, 'effectivePeriod': period, 'issued': text, 'specimen': {'display': text},
        'effectiveTiming': {'event': [text], 'repeat': {'boundsPeriod': period}},
    } %}
    {% set problem = dict(
        timed, code=codeable, clinicalStatus=dict(codes, text=text), verificationStatus=dict(codes, text=text), recordedDate=text,
        onsetDateTime=text, onsetPeriod={'start': text}, onsetString=text, onsetAge=amount, onsetRange=span,
    ) %}
    {% set dosage = {
        'text': text, 'patientInstruction': text, 'asNeededBoolean': text, 'asNeededCodeableConcept': worded, 'route': codeable,
        'doseAndRate': [{'doseQuantity': quantity, 'doseRange': range, 'rateQuantity': amount, 'rateRatio': ratio, 'rateRange': span}],
        'timing': {'event': [text], 'code': codeable, 'repeat': {
            'boundsPeriod': period, 'boundsDuration': amount, 'frequency': text, 'frequencyMax': text, 'period': text,
            'periodMax': text, 'periodUnit': text, 'dayOfWeek': [text], 'timeOfDay': [text], 'when': [text], 'count': text,
        }},
    } %}
    {% set drug = {'medicationCodeableConcept': codeable, 'medicationReference': {'display': text}} %}
    {% set taken = dict(drug, effectiveDateTime=text, effectivePeriod=period) %}
    {% set adjudication = [{'category': codes, 'reason': system_codes, 'amount': {'value': text}}] %}
    {% set service = {
        'productOrService': dict(codeable, **coded), 'revenue': codes, 'modifier': [{'coding': [coding]}], 'adjudication': adjudication,
        'quantity': dict(amount, extension=[{'url': text, 'valueQuantity': {'value': text}}]),
    } %}
    {% set claim = {'reference': text, 'identifier': {'value': text}} %}
    {% set bodies = {
        'Patient': {
            'identifier': [identifier], 'gender': text, '_gender': coded, 'birthDate': text, '_birthDate': timed,
            'deceasedBoolean': text, 'deceasedDateTime': text, 'address': [{'use': text, 'country': text, 'period': {'end': text}}],
            'extension': [dict(answer, extension=[answer])],
        },
        'Encounter': {
            'class': coding, 'type': [codeable], 'period': period, 'diagnosis': [{'use': codes, 'rank': text}],
            'hospitalization': {'dischargeDisposition': codeable},
        },
        'Condition': dict(
            problem, abatementDateTime=text, abatementPeriod={'end': text}, abatementString=text, abatementAge=amount, abatementRange=span,
        ),
        'AllergyIntolerance': dict(problem, reaction=[{'substance': codeable}]),
        'Procedure': {
            'code': codeable, 'performedDateTime': text, 'performedPeriod': period, 'performedString': text, 'performedAge': amount,
            'performedRange': span,
        },
        'Observation': dict(stated, **timing),
        'DiagnosticReport': {'effectiveDateTime': text, 'effectivePeriod': {'start': text}, 'issued': text},
        'Specimen': {'type': codeable, 'collection': {'collectedDateTime': text, 'collectedPeriod': {'start': text}}},
        'Medication': {
            'code': codeable, 'form': codeable, 'identifier': [identifier],
            'ingredient': [{'itemCodeableConcept': worded, 'itemReference': {'display': text}}],
        },
        'MedicationRequest': dict(
            drug, dosageInstruction=[dosage], authoredOn=text, intent=text, reportedBoolean=text, requester={'reference': text},
            reportedReference={'reference': text, 'display': text},
            dispenseRequest={'quantity': amount, 'expectedSupplyDuration': amount, 'validityPeriod': {'start': text}},
        ),
        'MedicationDispense': dict(
            drug, dosageInstruction=[dosage], status=text, whenHandedOver=text, whenPrepared=text, quantity=amount, daysSupply=amount,
        ),
        'MedicationStatement': dict(taken, dosage=[dosage], dateAsserted=text),
        'MedicationAdministration': dict(
            taken, dosage={'text': text, 'route': codeable, 'dose': quantity, 'rateQuantity': amount, 'rateRatio': ratio},
        ),
        'Immunization': {
            'vaccineCode': codeable, 'occurrenceDateTime': text, 'occurrenceString': text, 'recorded': text, 'route': codeable,
            'doseQuantity': quantity, 'primarySource': text, 'isSubpotent': text,
        },
        'ExplanationOfBenefit': dict(
            coded, identifier=[{'value': text}], status=text, use=text, outcome=text, type=codeable, subType=codes, claim=claim,
            billablePeriod=dict(period, **coded), payment={'type': codes}, adjudication=adjudication,
            related=[{'claim': claim, 'relationship': codes, 'reference': {'value': text}}],
            supportingInfo=[{'category': codes, 'code': system_codes, 'timingPeriod': period, 'valueQuantity': {'value': text}}],
            diagnosis=[{'sequence': text, 'diagnosisCodeableConcept': codeable, 'type': [codes]}],
            procedure=[{'procedureCodeableConcept': codeable, 'date': text}],
            item=[dict(service, servicedDate=text, servicedPeriod=period, detail=[dict(service, subDetail=[service])], **coded)],
        ),
        'Coverage': dict(coded, period=period, type=codeable, **{'class': [{'value': text}]}),
        'DocumentReference': {
            'date': text, 'context': {'period': {'start': text}},
            'content': [{'attachment': {'contentType': text, 'data': text, 'creation': text}}],
        },
    } %}

    {% set dosed = ['MedicationDispense', 'MedicationAdministration', 'MedicationStatement'] %}
    {{ return({
        'bodies': bodies, 'result': result, 'stated': stated, 'timing': timing, 'link': link, 'service': service, 'extensions': x,
        'entry': {'fullUrl': text, 'request': {'method': text, 'url': text}, 'response': {'lastModified': text}},
        'heads': [
            (bodies | list, {'id': text, 'meta': {'versionId': text, 'lastUpdated': text}, 'implicitRules': text, 'status': text}),
            (['DocumentReference'], {'docStatus': text}),
            (['MedicationRequest'], {'intent': text, 'doNotPerform': text}),
            (['Condition', 'AllergyIntolerance'], {'verificationStatus': codes}),
            (['MedicationAdministration'], {'dosage': {'method': dict(codes, text=text)}}),
        ],
        'links': [
            (['Patient', 'Encounter', 'Medication', 'Specimen', 'MedicationRequest', 'Condition', 'DocumentReference'], {'identifier': [identifier]}),
            (dosed + ['Encounter', 'Condition', 'Procedure', 'Observation', 'DiagnosticReport', 'MedicationRequest', 'DocumentReference'], {'subject': link}),
            (['AllergyIntolerance', 'Immunization', 'ExplanationOfBenefit'], {'patient': link}),
            (['Condition', 'AllergyIntolerance', 'Procedure', 'Observation', 'MedicationRequest', 'Immunization'], {'encounter': link}),
            (dosed + ['DocumentReference'], {'context': dict(link, encounter=[link])}),
            (dosed + ['MedicationRequest'], {'medicationReference': link}),
            (['Patient'], {'link': [{'other': link, 'type': text}]}),
            (['Encounter'], {'diagnosis': [{'condition': link}]}),
            (['Observation'], {'specimen': link, 'focus': [dict(link, display=text)], 'hasMember': [{'reference': text}], 'derivedFrom': [{'reference': text}]}),
            (['DiagnosticReport'], {'result': [{'reference': text}]}),
            (['Medication'], {'ingredient': [{'itemReference': link}]}),
            (['MedicationDispense'], {'authorizingPrescription': [link]}),
            (['MedicationAdministration'], {'request': link}),
            (['MedicationStatement'], {'basedOn': [link]}),
            (['ExplanationOfBenefit'], {'prescription': link, 'item': [{'encounter': [link]}]}),
            (['Coverage'], {'beneficiary': link}),
            (['DocumentReference'], {'relatesTo': [{'code': text, 'target': link}]}),
        ],
        'extended': {
            'Patient': [x.race, x.ethnicity, x.birth_sex, x.sex, x.gender, x.medicare_race],
            'Condition': [x.asserted], 'AllergyIntolerance': [x.asserted], 'Observation': [x.posture, x.dilution],
            'ExplanationOfBenefit': [x.denial, x.unpaid, x.query, x.entry, x.action], 'billablePeriod': [x.query], 'Coverage': [x.year, x.ended, x.month],
            '_gender': [x.absent], '_birthDate': [x.birth_time],
            'valueQuantity': [x.absent], 'valueCodeableConcept': [x.absent], '_valueString': [x.absent],
            'item': [x.processing, x.ndc], 'productOrService': [x.ndc], 'quantity': [x.supply],
        },
    }) }}
{% endmacro %}

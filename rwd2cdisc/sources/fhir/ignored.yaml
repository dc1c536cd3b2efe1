# Why fields of FHIR are passed over. What a model reads is `read` whatever stands here.
#   elements    Type.element, with the types of elements.yaml, for all that R4 has beneath it; *.element is on any resource
#   extensions  a pattern for the end of the address, wherever it stands
#   resources   a type of which nothing is read
- reason: It describes the record or its transport, not the patient.
  elements: >-
    *.meta *.language *.*.id Bundle.entry.id Bundle.entry.link Bundle.entry.search Bundle.entry.request Bundle.entry.response
    DocumentReference.securityLabel DocumentReference.content.format Attachment.language Attachment.size Attachment.hash
    Attachment.title
  extensions: instance-(name|description) (qicore|us-quality-core)-recorded
  resources: >-
    AuditEvent Binary Composition Linkage List MessageHeader OperationOutcome Parameters Provenance Subscription
    VerificationResult DocumentManifest
- reason: The narrative shows to a person what the resource's elements hold.
  elements: "*.text"
- reason: It is a business number of the record, which is known by its id.
  elements: >-
    *.identifier Specimen.accessionIdentifier DocumentReference.masterIdentifier MedicationRequest.groupIdentifier
    Encounter.hospitalization.preAdmissionIdentifier Identifier.use Identifier.type Identifier.period Identifier.assigner
    Identifier.system
  extensions: identifier-suffix
- reason: It says which edition of a code system was used, or how the code was chosen.
  elements: Coding.version Coding.userSelected
  extensions: ordinalValue itemWeight coding-sctdescid
- reason: The code, reference or number beside it is read, and says the same.
  elements: >-
    Coding.system Coding.display CodeableConcept.text Reference.display Reference.type Reference.identifier Quantity.system
    Encounter.length
  extensions: originalText rendered-value translation narrativeLink alternate-codes
- reason: It says why an element is empty, and the element stays empty.
  extensions: data-absent-reason iso21090-nullFlavor
- reason: It identifies a person or tells where they live. Names, addresses and numbers serve linkage and are removed from other texts.
  elements: >-
    Patient.name Patient.telecom Patient.address Patient.photo Patient.contact Coverage.subscriberId Coverage.dependent
  extensions: >-
    geolocation patient-birthPlace patient-mothersMaidenName us-core-direct iso21090-ADXP-\w+ iso21090-EN-\w+ humanname-[\w-]+
    tw-(postal-code|alley|floor|lane|neighborhood|number|room|section|village) identifier-currency individual-pronouns
  resources: Person RelatedPerson
- reason: It is a social or administrative trait of the person, for which the intermediary model has no place.
  elements: Patient.maritalStatus Patient.multipleBirthBoolean Patient.multipleBirthInteger Patient.communication
  extensions: >-
    patient-(nationality|citizenship|religion|interpreterRequired|disability|importance|proficiency|cadavericDonor)
    us-core-(tribal-affiliation|interpreter-needed)
- reason: The age is computed from the date of birth.
  extensions: person-age
- reason: It is a figure that the data generator computed over the whole life.
  extensions: (disability|quality)-adjusted-life-years
- reason: It says whether the source still uses the patient's file. A closed file's records hold all the same.
  elements: Patient.active
- reason: It says who gave, ordered, recorded or answers for the care, or where. No provider or place is submitted.
  elements: >-
    *.performer *.performerType *.recorder *.asserter *.requester *.location *.author *.authenticator *.custodian *.participant
    *.serviceProvider *.generalPractitioner *.managingOrganization *.resultsInterpreter *.informationSource *.reportOrigin
    *.destination *.receiver *.enterer *.provider *.facility *.careTeam *.referral Encounter.serviceType
    Encounter.hospitalization.origin Encounter.hospitalization.destination Specimen.collection.collector
    MedicationRequest.dispenseRequest.performer DocumentReference.context.facilityType DocumentReference.context.practiceSetting
    DocumentReference.context.sourcePatientInfo ExplanationOfBenefit.item.locationCodeableConcept
    ExplanationOfBenefit.item.locationAddress ExplanationOfBenefit.item.locationReference
  extensions: >-
    extension-DocumentReference.attester us-core-authentication-time
    event-performerFunction carr_line_prvdr_type_cd prtcptng_ind_cd prvdr_(state_cd|zip|spclty) carr_line_prcng_lclty_cd
    clm_fac_type_cd phrmcy_srvc_type_cd carr_line_clia_lab_num dmerc_line_\w+ suplrnum
  resources: >-
    CareTeam Endpoint HealthcareService Location Organization OrganizationAffiliation Practitioner PractitionerRole Group
- reason: It points to another record, which is read or accounted for by itself.
  elements: >-
    *.basedOn *.partOf *.derivedFrom *.reasonReference *.supportingInformation *.eventHistory *.detectedIssue *.episodeOfCare
    *.appointment *.instantiates *.instantiatesCanonical *.instantiatesUri *.priorPrescription *.originalPrescription
    *.claimResponse Procedure.report Procedure.complicationDetail Procedure.usedReference Specimen.parent Specimen.request
    Specimen.subject DiagnosticReport.encounter DiagnosticReport.specimen DiagnosticReport.imagingStudy DiagnosticReport.media
    DocumentReference.context.related Immunization.reaction ExplanationOfBenefit.diagnosis.diagnosisReference
    ExplanationOfBenefit.procedure.procedureReference
  extensions: >-
    mcode-comorbid-condition-reference mcode-related-condition condition-(dueTo|occurredFollowing|related) workflow-\w+
    event-(basedOn|partOf) observation-sequelTo encounter-associatedEncounter
- reason: It gives the reason for the care or for its status, for which the intermediary model has no place. A reason is not taken as a diagnosis.
  elements: >-
    *.reasonCode *.statusReason *.statusReasonCodeableConcept *.statusReasonReference Immunization.subpotentReason
  extensions: mcode-(procedure-intent|treatment-termination-reason) (qicore|us-quality-core)-notDone(Reason|ValueSet)
- reason: It is a free comment, for which the intermediary model has no place yet.
  elements: "*.note DocumentReference.description Dosage.additionalInstruction"
- reason: It files the record under a heading or an urgency, and the record's type and code decide where it goes.
  elements: >-
    *.category *.priority AllergyIntolerance.type MedicationDispense.type MedicationRequest.courseOfTherapyType
    DocumentReference.type DocumentReference.context.event DiagnosticReport.code Dosage.doseAndRate.type
- reason: It describes the course or the comforts of a stay, of which only the class, the dates and a death are submitted.
  elements: >-
    Encounter.statusHistory Encounter.classHistory Encounter.hospitalization.admitSource Encounter.hospitalization.reAdmission
    Encounter.hospitalization.dietPreference Encounter.hospitalization.specialCourtesy Encounter.hospitalization.specialArrangement
  extensions: encounter-(modeOfArrival|reasonCancelled)
- reason: It details a condition or a reaction (site, severity, stage, evidence, recurrence), for which the intermediary model has no place yet.
  elements: >-
    Condition.severity Condition.bodySite Condition.stage Condition.evidence AllergyIntolerance.criticality
    AllergyIntolerance.lastOccurrence AllergyIntolerance.reaction ExplanationOfBenefit.diagnosis.onAdmission
    ExplanationOfBenefit.accident
  extensions: >-
    mcode-(histology-morphology-behavior|laterality-qualifier|body-location-qualifier) clm_poa_ind_sw\d+ clm_e_poa_ind_sw\d+
    (qicore|us-quality-core)-encounter-diagnosisPresentOnAdmission allergyintolerance-(resolutionAge|certainty|duration)
- reason: It details a procedure (site, rank, number, means, outcome), for which the intermediary model has no place yet.
  elements: >-
    Procedure.bodySite Procedure.outcome Procedure.complication Procedure.followUp Procedure.focalDevice Procedure.usedCode
    ExplanationOfBenefit.procedure.type ExplanationOfBenefit.procedure.udi ExplanationOfBenefit.item.bodySite
    ExplanationOfBenefit.item.subSite ExplanationOfBenefit.item.udi ExplanationOfBenefit.item.detail.udi
    ExplanationOfBenefit.item.detail.subDetail.udi
  extensions: mcode-radiotherapy-(dose-delivered-to-volume|modality-and-technique|sessions) procedure-(method|approachBodyStructure)
- reason: It says how or on what a result was obtained, for which the intermediary model has no place yet.
  elements: >-
    Observation.bodySite Observation.method Observation.device Specimen.receivedTime Specimen.collection Specimen.processing
    Specimen.container Specimen.condition
  extensions: mcode-cancer-disease-status-evidence-type observation-(delta|genetics[A-Z]\w+)
- reason: It is a waveform or a dilution, for which the intermediary model has no place yet.
  elements: Observation.valueSampledData Observation.component.valueSampledData
  extensions: dilution-details
- reason: It says to whom a range applies. A single normal range is taken as the subject's, and of several none.
  elements: Observation.referenceRange.appliesTo Observation.referenceRange.age
- reason: A report only lends its time to its results. Its own conclusion and text are not read.
  elements: DiagnosticReport.conclusion DiagnosticReport.conclusionCode DiagnosticReport.presentedForm
- reason: One end of the period is read, since the model has one date here. It is the last for an abatement, and else the first.
  elements: >-
    DocumentReference.context.period DiagnosticReport.effectivePeriod Condition.onsetPeriod Condition.abatementPeriod
    AllergyIntolerance.onsetPeriod
- reason: It is the address of a text that is not in the delivery, and nothing is fetched.
  elements: Attachment.url
- reason: It describes the product or its pack. A drug's strength is taken from its name or code.
  elements: >-
    *.manufacturer Medication.amount Medication.batch Medication.ingredient.isActive Medication.ingredient.strength
    Immunization.lotNumber Immunization.expirationDate
- reason: It says what may be dispensed or taken at most, not what was.
  elements: >-
    MedicationRequest.dispenseRequest MedicationRequest.substitution Dosage.maxDosePerPeriod Dosage.maxDosePerAdministration
    Dosage.maxDosePerLifetime Timing.repeat.countMax
- reason: The drug that was handed over is read, and is compared with the order's.
  elements: MedicationDispense.substitution
- reason: It details how a dose is given (site, technique, device, minutes, place in a series), for which the intermediary model has no place.
  elements: >-
    Dosage.sequence Dosage.site Dosage.method Timing.repeat.duration Timing.repeat.durationMax Timing.repeat.durationUnit
    Timing.repeat.offset Timing.repeat.boundsRange MedicationAdministration.dosage.site MedicationAdministration.device
    Immunization.site Immunization.protocolApplied Immunization.education
- reason: A result is dated by its stated times, not by the schedule on which it was taken.
  elements: Observation.effectiveTiming
- reason: It concerns money, or who pays and on what terms.
  elements: >-
    *.insurance *.insurer *.account Immunization.programEligibility Immunization.fundingSource Coverage.policyHolder
    Coverage.subscriber Coverage.relationship Coverage.payor Coverage.order Coverage.network Coverage.costToBeneficiary
    Coverage.subrogation Coverage.contract Coverage.class ExplanationOfBenefit.fundsReserveRequested
    ExplanationOfBenefit.fundsReserve ExplanationOfBenefit.payee ExplanationOfBenefit.precedence ExplanationOfBenefit.total
    ExplanationOfBenefit.payment ExplanationOfBenefit.benefitPeriod ExplanationOfBenefit.benefitBalance
    ExplanationOfBenefit.diagnosis.packageCode ExplanationOfBenefit.item.adjudication.value Money.currency Money.value
    ExplanationOfBenefit.item.factor ExplanationOfBenefit.item.detail.factor ExplanationOfBenefit.item.detail.subDetail.factor
  extensions: >-
    dual_\d\d cstshr\d\d rdsind\d\d sgmtid\d\d ptdpbpid\d\d ptc_(cntrct_id|pbp_id|plan_type_cd)_\d\d ms_cd [oc]rec esrd_ind
    plan_(cntrct_rec_id|pbp_rec_num) asgmntcd line_service_deductible line_pmt_80_100_cd prpayamt nch_prmry_pyr_cd
    (ime_op|dsh_op)_clm_val_amt clm_(pass_thru_per_diem|tot_pps_cptl|uncompd_care_pmt|op_\w+|pps_\w+)_amt nch_\w+_(amt|am)
    clm_mco_pd_sw clm_pps_ind_cd rev_cntr_stus_ind_cd
  resources: >-
    Account ChargeItem ChargeItemDefinition ClaimResponse Contract CoverageEligibilityRequest CoverageEligibilityResponse
    EnrollmentRequest EnrollmentResponse InsurancePlan Invoice PaymentNotice PaymentReconciliation contained(Coverage)
- reason: It records how the payer numbered, filed and processed the claim.
  elements: >-
    ExplanationOfBenefit.created ExplanationOfBenefit.disposition ExplanationOfBenefit.preAuthRef
    ExplanationOfBenefit.preAuthRefPeriod ExplanationOfBenefit.formCode ExplanationOfBenefit.form ExplanationOfBenefit.processNote
    ExplanationOfBenefit.addItem ExplanationOfBenefit.procedure.sequence ExplanationOfBenefit.item.sequence
    ExplanationOfBenefit.item.careTeamSequence ExplanationOfBenefit.item.diagnosisSequence ExplanationOfBenefit.item.procedureSequence
    ExplanationOfBenefit.item.informationSequence ExplanationOfBenefit.item.category ExplanationOfBenefit.item.programCode
    ExplanationOfBenefit.item.noteNumber ExplanationOfBenefit.item.detail.sequence ExplanationOfBenefit.item.detail.category
    ExplanationOfBenefit.item.detail.programCode ExplanationOfBenefit.item.detail.noteNumber
    ExplanationOfBenefit.item.detail.subDetail.sequence ExplanationOfBenefit.item.detail.subDetail.category
    ExplanationOfBenefit.item.detail.subDetail.programCode ExplanationOfBenefit.item.detail.subDetail.noteNumber
  extensions: >-
    carr_clm_cntl_num carr_num fi_(num|doc_clm_cntl_num|orig_clm_cntl_num|clm_proc_dt) clm_clncl_tril_num clm_srvc_clsfctn_type_cd
    nch_near_line_rec_ident_cd betos_cd carr_line_mtus_(cnt|cd) fill_num rfrnc_yr carr_line_ansthsa_unit_cnt
- reason: Of a claim's supporting information, only the stay, the supply, the type of bill, the discharge and a refusal to pay are read.
  elements: ExplanationOfBenefit.supportingInfo
- reason: It asks for payment. The claim as the payer settled it is the ExplanationOfBenefit, which is read.
  resources: Claim
- reason: It plans, requests or arranges care, and does not say that any took place.
  resources: >-
    Appointment AppointmentResponse CarePlan Communication CommunicationRequest Consent DeviceRequest EpisodeOfCare Goal
    GuidanceResponse ImmunizationRecommendation NutritionOrder RequestGroup Schedule ServiceRequest Slot SupplyRequest Task
    VisionPrescription ResearchStudy ResearchSubject
- reason: It is about the patient's relatives.
  resources: FamilyMemberHistory
- reason: It is clinical, but no dataset is made from this type of resource yet. Its records are counted as unused.
  resources: >-
    AdverseEvent BiologicallyDerivedProduct BodyStructure ClinicalImpression DetectedIssue Device DeviceMetric DeviceUseStatement
    Flag ImagingStudy ImmunizationEvaluation Media MolecularSequence QuestionnaireResponse RiskAssessment SupplyDelivery
- reason: It is a definition or a total, and about no patient.
  resources: >-
    ActivityDefinition CapabilityStatement CatalogEntry CodeSystem CompartmentDefinition ConceptMap DeviceDefinition
    EventDefinition GraphDefinition ImplementationGuide Library Measure MeasureReport MedicationKnowledge MessageDefinition
    NamingSystem ObservationDefinition OperationDefinition PlanDefinition Questionnaire SearchParameter SpecimenDefinition
    StructureDefinition StructureMap Substance TerminologyCapabilities ValueSet

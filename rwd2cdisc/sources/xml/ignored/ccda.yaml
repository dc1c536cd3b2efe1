# Why the reader of C-CDA leaves a field. A field is the end of a path, or a template or code in brackets, and stands for all
# below it that the reader does not take. The nearest reason holds. None covers a name that CDA does not have.
ignore:
  - reason: It names a class, a link, a data type or a template, which lead the reader to the values.
    fields: >-
      @classCode @typeCode @determinerCode @contextControlCode @contextConductionInd @inversionInd @xsi:type @operator @partType
      @xsi:schemaLocation @ID @mediaType @representation @moodCode templateId typeId realmCode seperatableInd sequenceNumber
      act/code consumable/manufacturedProduct/id product/manufacturedProduct/id
  - reason: It marks an element as having no value, and the variable stays empty.
    fields: "@nullFlavor"
  - reason: It names or dates a code system or a value set, beside the code.
    fields: "@codeSystemName @codeSystemVersion @sdtc:valueSet @sdtc:valueSetVersion statusCode/@codeSystem statusCode/@displayName"
  - reason: It is the sending system's number for the statement. Statements that repeat each other are told by their content.
    fields: >-
      act/id observation/id organizer/id substanceAdministration/id procedure/id encounter/id supply/id section/id
      specimenRole/id sdtc:identifiedBy id setId versionNumber
  - reason: It identifies a person. It serves linkage, and is removed from other texts.
    fields: addr telecom patient/name
  - reason: It describes the patient in a way that no dataset takes, or names a guardian.
    fields: >-
      maritalStatusCode religiousAffiliationCode birthplace languageCommunication guardian sdtc:multipleBirthInd
      sdtc:multipleBirthOrderNumber sdtc:desc
  - reason: It says who wrote, gave, witnessed, keeps or receives something, or where.
    fields: >-
      author performer informant participant custodian dataEnterer informationRecipient authenticator legalAuthenticator
      [48766-0] providerOrganization responsibleParty encounterParticipant location manufacturerOrganization
  - reason: It describes the document or a section, not the patient.
    fields: >-
      title confidentialityCode languageCode copyTime authorization inFulfillmentOf sdtc:inFulfillmentOf1 relatedDocument
      section/code sdtc:category /code /effectiveTime [2.16.840.1.113883.10.20.22.4.201]
  - reason: It states the span of care that the document sums up, or the service whose details the sections give.
    fields: documentationOf
  - reason: The body is a file or free text, not coded entries, so what it says is missed.
    fields: nonXMLBody
  - reason: It describes the other person whom the statement is about.
    fields: subject
  - reason: It repeats the entry in words, or points at the narrative that does.
    fields: act/text observation/text organizer/text substanceAdministration/text procedure/text encounter/text supply/text organizer/sdtc:text
  - reason: It points at another statement or document, which is read where it stands.
    fields: >-
      observation/reference act/reference organizer/reference procedure/reference substanceAdministration/reference
      encounter/reference supply/reference entryRelationship/encounter [2.16.840.1.113883.10.20.22.4.122]
  - reason: It names or dates a panel or a group, whose members name and date themselves.
    fields: organizer/code organizer/effectiveTime organizer/statusCode
  - reason: It is a comment, an instruction or a note in free text, which has no variable.
    fields: >-
      [2.16.840.1.113883.10.20.22.4.64] [2.16.840.1.113883.10.20.1.40] [2.16.840.1.113883.10.20.22.4.20]
      [2.16.840.1.113883.10.20.1.49] [2.16.840.1.113883.10.20.1.43] [2.16.840.1.113883.10.20.22.4.202]
      [2.16.840.1.113883.10.20.22.4.147] [48767-8] [1.3.6.1.4.1.19376.1.5.3.1.4.2] [1.3.6.1.4.1.19376.1.5.3.1.4.3]
  - reason: It is a link to another statement of the document, which is read where it stands.
    fields: "[1.3.6.1.4.1.19376.1.5.3.1.4.4.1]"
  - reason: It says why something was done or refused, which may be a mere suspicion, and has no variable.
    fields: "[2.16.840.1.113883.10.20.22.4.19] [2.16.840.1.113883.10.20.22.4.53] [2.16.840.1.113883.10.20.24.3.88]"
  - reason: It gives the reaction, severity, criticality, prognosis, priority or age at onset, which have no variable.
    fields: >-
      [2.16.840.1.113883.10.20.22.4.8] [2.16.840.1.113883.10.20.22.4.9] [2.16.840.1.113883.10.20.22.4.31]
      [2.16.840.1.113883.10.20.22.4.113] [2.16.840.1.113883.10.20.22.4.143] [2.16.840.1.113883.10.20.22.4.145]
      [2.16.840.1.113883.10.20.1.38] [2.16.840.1.113883.10.20.1.41] [2.16.840.1.113883.10.20.1.54]
      [2.16.840.1.113883.10.20.1.55] [SEV] priorityCode
  - reason: Of a status, only an error, a doubt or a death counts. Whether something is still active has no variable but its end.
    fields: >-
      [2.16.840.1.113883.10.20.22.4.5] [2.16.840.1.113883.10.20.22.4.6] [2.16.840.1.113883.10.20.22.4.28]
      [2.16.840.1.113883.10.20.1.39] [2.16.840.1.113883.10.20.1.47] [2.16.840.1.113883.10.20.1.50]
      [2.16.840.1.113883.10.20.1.51] [2.16.840.1.113883.10.20.1.56] [2.16.840.1.113883.10.20.1.57] [33999-4]
  - reason: It labels a diagnosis's rank or date or a result's unit, whose value is read.
    fields: "[2.16.840.1.113883.10.20.24.3.166] [263486008] [2.16.840.1.113883.10.20.22.4.502] [77975-1] [246514001]"
  - reason: It says whether a drug needs a prescription, which has no variable.
    fields: "[2.16.840.1.113883.3.88.1.11.32.10] [73639000]"
  - reason: It gives the site, side, approach or method, which have no variable.
    fields: targetSiteCode approachSiteCode methodCode qualifier substanceAdministration/code
  - reason: It counts refills or doses of a series, or limits the dose, or names a lot or a pack's unit. These have no variable.
    fields: >-
      repeatNumber maxDoseQuantity lotNumberText independentInd expectedUseTime supply/quantity/@unit supply/code
      [2.16.840.1.113883.10.20.1.46] [2.16.840.1.113883.10.20.22.4.118]
  - reason: It refines a schedule beyond its frequency, which has no variable.
    fields: phase offset @alignment @institutionSpecified effectiveTime/low/@inclusive effectiveTime/high/@inclusive
  - reason: It says on what condition the drug is taken. Only that it is taken as needed has a variable.
    fields: precondition
  - reason: Of a disposition, only a death has a variable.
    fields: dischargeDispositionCode sdtc:dischargeDispositionCode sdtc:admissionReferralSourceCode
  - reason: It describes a specimen or its collection beyond its kind and time, which has no variable.
    fields: specimen [2.16.840.1.113883.10.20.22.4.415] [2.16.840.1.113883.10.20.22.4.418] [2.16.840.1.113883.10.20.22.4.419]
  - reason: It says that a relative died of the condition.
    fields: "[2.16.840.1.113883.10.20.22.4.47]"
  - reason: It describes function, cognition, a wound, nutrition, a pregnancy's term or a device, which no dataset takes.
    fields: >-
      [2.16.840.1.113883.10.20.22.4.50] [2.16.840.1.113883.10.20.22.4.66] [2.16.840.1.113883.10.20.22.4.67]
      [2.16.840.1.113883.10.20.22.4.68] [2.16.840.1.113883.10.20.22.4.70] [2.16.840.1.113883.10.20.22.4.72]
      [2.16.840.1.113883.10.20.22.4.73] [2.16.840.1.113883.10.20.22.4.74] [2.16.840.1.113883.10.20.22.4.75]
      [2.16.840.1.113883.10.20.22.4.76] [2.16.840.1.113883.10.20.22.4.77] [2.16.840.1.113883.10.20.22.4.114]
      [2.16.840.1.113883.10.20.22.4.124] [2.16.840.1.113883.10.20.22.4.125] [2.16.840.1.113883.10.20.22.4.127]
      [2.16.840.1.113883.10.20.22.4.128] [2.16.840.1.113883.10.20.22.4.138] [2.16.840.1.113883.10.20.22.4.311]
      [2.16.840.1.113883.10.20.22.4.505] [2.16.840.1.113883.10.20.15.3.1] [2.16.840.1.113883.10.20.22.4.216]
  - reason: It is a plan, a goal or a risk, which is no event.
    fields: >-
      [2.16.840.1.113883.10.20.22.4.39] [2.16.840.1.113883.10.20.22.4.40] [2.16.840.1.113883.10.20.22.4.41]
      [2.16.840.1.113883.10.20.22.4.42] [2.16.840.1.113883.10.20.22.4.43] [2.16.840.1.113883.10.20.22.4.44]
      [2.16.840.1.113883.10.20.22.4.120] [2.16.840.1.113883.10.20.22.4.121] [2.16.840.1.113883.10.20.22.4.123]
      [2.16.840.1.113883.10.20.22.4.130] [2.16.840.1.113883.10.20.22.4.136] [2.16.840.1.113883.10.20.22.4.146]
      [2.16.840.1.113883.10.20.22.4.140] [2.16.840.1.113883.10.20.22.4.141]

# The elements and attributes of CDA Release 2 and of its approved extensions.
names: >-
  ID act addr additionalLocator administrationUnitCode administrativeGenderCode alignment approachSiteCode asMaintainedEntity
  asOrganizationPartOf assignedAuthor assignedAuthoringDevice assignedCustodian assignedEntity assignedPerson
  assigningAuthorityName associatedEntity associatedPerson authenticator author authorization awarenessCode birthTime birthplace
  buildingNumberSuffix careOf censusTract center city classCode code codeSystem codeSystemName codeSystemVersion comp component
  componentOf compression confidentialityCode consent consumable contextConductionInd contextControlCode copyTime country county
  criterion custodian dataEnterer delimiter deliveryAddressLine denominator derivationExpr desc determinerCode direction
  dischargeDispositionCode displayName displayable documentationOf doseQuantity effectiveTime encompassingEncounter encounter
  encounterParticipant entry entryRelationship ethnicGroupCode event expectedUseTime extension externalAct externalDocument
  externalObservation externalProcedure family functionCode given guardian guardianOrganization guardianPerson healthCareFacility
  high houseNumber houseNumberNumeric id inFulfillmentOf inclusive independentInd informant informationRecipient
  institutionSpecified integrityCheck integrityCheckAlgorithm intendedRecipient interpretationCode inversionInd inverted
  language languageCode languageCommunication legalAuthenticator location lotNumberText low maintainingPerson
  manufacturedLabeledDrug manufacturedMaterial manufacturedProduct manufacturerModelName manufacturerOrganization
  maritalStatusCode maxDoseQuantity mediaType methodCode modeCode moodCode name negationInd nonXMLBody nullFlavor numerator
  observation observationMedia observationRange offset operator order organizer originalText parentDocument partType participant
  participantRole patient patientRole performer period phase place playingDevice playingEntity postBox postalCode precinct
  precondition preferenceInd prefix priorityCode procedure product proficiencyLevelCode providerOrganization qualifier quantity
  raceCode rateQuantity realmCode receivedOrganization recordTarget reference referenceRange regionOfInterest relatedDocument
  relatedEntity relatedPerson relatedSubject religiousAffiliationCode repeatNumber representation
  representedCustodianOrganization representedOrganization responsibleParty root routeCode scopingEntity scopingOrganization
  section seperatableInd sequenceNumber serviceEvent serviceProviderOrganization setId signatureCode softwareName specimen
  specimenPlayingEntity specimenRole standardDeviation standardIndustryClassCode state statusCode streetAddressLine streetName streetNameBase
  streetNameType structuredBody subject substanceAdministration suffix supply targetSiteCode telecom templateId text thumbnail
  time title translation typeCode typeId uncertaintyCode unit unitID unitType use useablePeriod validTime value versionNumber
  wholeOrganization width xsi:schemaLocation xsi:type
  sdtc:actReference sdtc:alternateIdentification sdtc:code sdtc:admissionReferralSourceCode sdtc:asPatientRelationship sdtc:birthTime sdtc:category sdtc:deceasedInd
  sdtc:deceasedTime sdtc:desc sdtc:dischargeDispositionCode sdtc:ethnicGroupCode sdtc:functionCode sdtc:id sdtc:identifiedBy
  sdtc:inFulfillmentOf1 sdtc:multipleBirthInd sdtc:multipleBirthOrderNumber sdtc:patient sdtc:priorityNumber sdtc:raceCode
  sdtc:signatureText sdtc:specialty sdtc:statusCode sdtc:telecom sdtc:text sdtc:valueNegationInd sdtc:valueSet sdtc:valueSetVersion

# Why the reader of NAACCR leaves an item of the base dictionaries of versions 18, 23 and 25. Any other item is unread.
ignore:
  - reason: It describes the file, not a patient.
    fields: "@baseDictionaryUri @userDictionaryUri @recordType @timeGenerated @specificationVersion @xsi:schemaLocation"
  - reason: It identifies a person. It serves linkage, and is removed from other texts.
    fields: >-
      addrAtDxPostalCode addrCurrentPostalCode nameLast nameBirthSurname nameFirst nameMiddle nameAlias nameSpouseParent
      medicalRecordNumber medicareBeneficiaryIdentifier socialSecurityNumber addrAtDxNoStreet addrCurrentNoStreet
      telephone dcStateFileNumber nameMaiden followUpContactName
  - reason: It dates a treatment that the other items do not show to have been given.
    fields: >-
      subsqRx2ndCourseDate subsqRx3rdCourseDate subsqRx4thCourseDate rxDateRadiationEnded
  - reason: It says why a date is missing, and the date stays empty.
    fields: >-
      dateOfBirthFlag dateOfDiagnosisFlag dateOfMultTumorsFlag dateConclusiveDxFlag dateOf1stContactFlag
      dateOfInptAdmFlag dateOfInptDischFlag dateRegionalLNDissectionFlag dateSentinelLymphNodeBiopsyFlag
      rxDateSurgeryFlag rxDateRadiationFlag rxDateChemoFlag rxDateHormoneFlag rxDateBrmFlag rxDateOtherFlag
      dateInitialRxSeerFlag date1stCrsRxCocFlag rxDateDxStgProcFlag subsqRx2ndcrsDateFlag subsqRx3rdcrsDateFlag
      subsqRx4thcrsDateFlag dateOfLastContactFlag dateOfDeathCanadaFlag dateOfLastCancerStatusFlag recurrenceDate1stFlag
      rxDateMostDefinSurgFlag rxDateSurgicalDischFlag rxDateRadiationEndedFlag rxDateSystemicFlag
  - reason: It overrides an edit check, or names the coding system, software or version in which the record was made.
    fields: >-
      recordType registryType npiRegistryId naaccrRecordVersion censusCodSys19708090 raceCodingSysCurrent
      raceCodingSysOriginal censusOccIndSys7000 siteCodingSysCurrent siteCodingSysOriginal morphCodingSysCurrent
      morphCodingSysOriginl edpMdeLinkDate edpMdeLink codingSystemForEod tnmEditionNumber pediatricIdVersionCurrent
      pediatricIdVersionOriginal torontoVersionNumber rxCodingSystemCurrent icdO2ConversionFlag overRideSsNodespos
      overRideSsTnmN overRideSsTnmM overRideAcsnClassSeq overRideHospseqDxconf overRideCocSiteType overRideHospseqSite
      overRideSiteTnmStggrp overRideAgeSiteMorph overRideTnmStage overRideTnmTis overRideTnm3 overRideSeqnoDxconf
      overRideSiteLatSeqno overRideSurgDxconf overRideSiteType overRideHistology overRideReportSource
      overRideIllDefineSite overRideLeukLymphoma overRideSiteBehavior overRideSiteEodDxDt overRideSiteLatEod
      overRideSiteLatMorph overRideNameSex crcChecksum icdO3ConversionFlag schemaIdVersionCurrent
      schemaIdVersionOriginal seerCodingSysCurrent seerCodingSysOriginal cocCodingSysCurrent cocCodingSysOriginal
      cocAccreditedFlag rqrsNcdbSubmissionFlag ajccApiVersionCurrent ajccApiVersionOriginal
      ajccCancerSurvApiVersionCurrent ajccCancerSurvApiVersionOriginal vendorName ehrReporting csVersionInputOriginal
      csVersionDerived csVersionInputCurrent derivedAjccFlag derivedSs1977Flag derivedSs2000Flag derivedNeoadjuvRxFlag
      overRideCs1 overRideCs2 overRideCs3 overRideCs4 overRideCs5 overRideCs6 overRideCs7 overRideCs8 overRideCs9
      overRideCs10 overRideCs11 overRideCs12 overRideCs13 overRideCs14 overRideCs15 overRideCs16 overRideCs17
      overRideCs18 overRideCs19 overRideCs20
  - reason: It names, numbers or locates a person, a facility or a physician, and must not be submitted.
    fields: >-
      patientSystemIdHosp addrAtDxCity addrAtDxState stateAtDxGeocode19708090 stateAtDxGeocode2000 stateAtDxGeocode2010
      stateAtDxGeocode2020 geocodingQualityCode geocodingQualityCodeDetail countyAtDxAnalysis countyAtDx
      countyAtDxGeocode1990 countyAtDxGeocode2000 countyAtDxGeocode2010 countyAtDxGeocode2020 addrAtDxCountry
      censusTract19708090 censusTract2020 censusTract2000 censusTract2010 censusTrPovertyIndictr birthplace
      birthplaceState birthplaceCountry censusBlockGroup2020 censusBlockGroup2000 censusBlockGroup2010
      censusTrCert19708090 censusTrCertainty2000 gisCoordinateQuality censusTrCertainty2010 censusBlockGrp197090
      censusTractCertainty2020 reportingFacility npiReportingFacility accessionNumberHosp abstractedBy addrCurrentCity
      addrCurrentState countyCurrent followUpContactCity followUpContactState followUpContactPostal
      followupContactCountry placeOfDeath placeOfDeathState placeOfDeathCountry namePrefix nameSuffix
      militaryRecordNoSuffix addrAtDxSupplementl latitude longitude addrCurrentSupplementl followUpContactNost
      followUpContactSuppl institutionReferredFrom npiInstReferredFrom institutionReferredTo npiInstReferredTo
      followingRegistry npiFollowingRegistry physicianManaging npiPhysicianManaging physicianFollowUp
      npiPhysicianFollowUp physicianPrimarySurg npiPhysicianPrimarySurg physician3 npiPhysician3 physician4
      npiPhysician4 archiveFin npiArchiveFin pathReportingFacId1 pathReportingFacId2 pathReportingFacId3
      pathReportingFacId4 pathReportingFacId5 pathReportNumber1 pathReportNumber2 pathReportNumber3 pathReportNumber4
      pathReportNumber5 pathOrderPhysLicNo1 pathOrderPhysLicNo2 pathOrderPhysLicNo3 pathOrderPhysLicNo4
      pathOrderPhysLicNo5 pathOrderingFacNo1 pathOrderingFacNo2 pathOrderingFacNo3 pathOrderingFacNo4 pathOrderingFacNo5
  - reason: It describes the patient's area, work, marriage or payer, which no dataset takes.
    fields: >-
      maritalStatusAtDx ihsLink ihsPurchRefCareDeliveryArea censusOccCode19702000 censusIndCode2010
      censusIndCode19702000 censusOccCode2010 urbanIndianHealthOrganization uihoFacility occupationSource industrySource
      textUsualOccupation textUsualIndustry ruca2000 ruca2010 uric2000 uric2010 primaryPayerAtDx ruralurbanContinuum1993
      ruralurbanContinuum2003 ruralurbanContinuum2013
  - reason: The registry computes it from names, dates or other items, whose stated values are submitted.
    fields: >-
      nhiaDerivedHispOrigin raceNapiia computedEthnicity computedEthnicitySource ageAtDiagnosis vitalStatusRecode
      survDateActiveFollowup survFlagActiveFollowup survMosActiveFollowup survDatePresumedAlive survFlagPresumedAlive
      survMosPresumedAlive survDateDxRecode
  - reason: It tells how the registry found, numbered, abstracted or follows the case.
    fields: >-
      tumorRecordNumber sequenceNumberCentral dateConclusiveDx multTumRptAsOnePrim dateOfMultTumors multiplicityCounter
      typeOfReportingSource casefindingSource sequenceNumberHospital dateOf1stContact inpatientStatus classOfCase
      recordNumberRecode followUpSource followUpSourceCentral nextFollowUpSource unusualFollowUpMethod
      noPatientContactFlag reportingFacilityRestrictionFlag dateCaseInitiated dateCaseCompleted dateCaseCompletedCoc
      dateCaseLastChanged dateCaseReportExported dateCaseReportReceived dateCaseReportLoaded dateTumorRecordAvailbl
      seerTypeOfFollowUp seerRecordNumber pathDateSpecCollect1 pathDateSpecCollect2 pathDateSpecCollect3
      pathDateSpecCollect4 pathDateSpecCollect5 pathReportType1 pathReportType2 pathReportType3 pathReportType4
      pathReportType5
  - reason: It classes the cause of a death, whose code is read, or says whether there was an autopsy.
    fields: >-
      seerCauseSpecificCod seerOtherCod icdRevisionNumber autopsy
  - reason: It is the abstractor's free text, which may name people and has no variable.
    fields: >-
      textDxProcPe textDxProcXRayScan textDxProcScopes textDxProcLabTests textDxProcOp textDxProcPath
      textPrimarySiteTitle textHistologyTitle textStaging rxTextSurgery rxTextRadiation rxTextRadiationOther rxTextChemo
      rxTextHormone rxTextBrm rxTextOther textRemarks textPlaceOfDiagnosis
  - reason: It gives the grade, the basis of the diagnosis or its code in an older edition, which have no variable.
    fields: >-
      histologyIcdO2 behaviorIcdO2 grade gradePathValue gradePathSystem diagnosticConfirmation gradePostTherapyClin
      siteIcdO1 histologyIcdO1 behaviorIcdO1 gradeIcdO1 derivedSummaryGrade2018 diagnosticProc7387 gradeClinical
      gradePathological gradePostTherapy
  - reason: It gives the extent or a stage by another system, or after therapy. The size, the nodes, and the clinical, pathological and summary stage are read.
    fields: >-
      seerSummaryStage1977 eodPrimaryTumor eodRegionalNodes
      eodMets eodTumorSize derivedEod2018T eodExtension derivedEod2018M eodExtensionProstPath eodLymphNodeInvolv
      derivedEod2018N derivedEod2018StageGroup sentinelLymphNodesExamined
      sentinelLymphNodesPositive eodOld13Digit eodOld2Digit eodOld4Digit tnmPathDescriptor
      tnmPathStagedBy tnmClinDescriptor tnmClinStagedBy ajccId
      ajccTnmPostTherapyT ajccTnmPostTherapyN ajccTnmPostTherapyM
      ajccTnmPostTherapyStageGroup ajccTnmClinTSuffix ajccTnmPathTSuffix ajccTnmPostTherapyTSuffix ajccTnmClinNSuffix
      ajccTnmPathNSuffix ajccTnmPostTherapyNSuffix ajccTnmPostTherapyClinT ajccTnmPostTherapyClinTSuffix
      ajccTnmPostTherapyClinN ajccTnmPostTherapyClinNSuffix ajccTnmPostTherapyClinM ajccTnmPostTherapyClinStageGrp
      metsAtDxBone metsAtDxBrain metsAtDxDistantLn metsAtDxLiver metsAtDxLung metsAtDxOther pediatricStage
      pediatricStagingSystem pediatricId pediatricPrimaryTumor pediatricRegionalNodes pediatricMets pediatricStagedBy
      derivedPediatricT derivedPediatricN derivedPediatricM derivedPediatricStageGroup torontoT torontoN torontoM
      torontoStageGroup lymphVascularInvasion csTumorSize csExtension csTumorSizeExtEval csLymphNodes csLymphNodesEval
      csMetsAtDx csMetsAtDxBone csMetsAtDxBrain csMetsAtDxLiver csMetsAtDxLung csMetsEval derivedAjcc6T
      derivedAjcc6TDescript derivedAjcc6N derivedAjcc6NDescript derivedAjcc6M derivedAjcc6MDescript derivedAjcc6StageGrp
      derivedSs1977 derivedAjcc7T derivedAjcc7TDescript derivedAjcc7N derivedAjcc7NDescript derivedAjcc7M
      derivedAjcc7MDescript derivedAjcc7StageGrp derivedPrerx7T derivedPrerx7TDescrip derivedPrerx7N
      derivedPrerx7NDescrip derivedPrerx7M derivedPrerx7MDescrip derivedPrerx7StageGrp derivedPostrx7T derivedPostrx7N
      derivedPostrx7M derivedPostrx7StgeGrp derivedSeerPathStgGrp derivedSeerClinStgGrp derivedSeerCmbStgGrp
      derivedSeerCombinedT derivedSeerCombinedN derivedSeerCombinedM derivedSeerCmbTSrc derivedSeerCmbNSrc
      derivedSeerCmbMSrc npcrDerivedAjcc8TnmClinStgGrp npcrDerivedAjcc8TnmPathStgGrp npcrDerivedAjcc8TnmPostStgGrp
      npcrDerivedClinStgGrp npcrDerivedPathStgGrp schemaId
  - reason: It is a marker or a prognostic factor of some sites, coded by the site's own table and undated, and has no variable.
    fields: >-
      tumorMarker1 tumorMarker2 tumorMarker3 ptld pdl1 whiteBloodCellCount inrgss nMycAmplification inpc
      irssStageForEye2 chromosome16qLossHeterozygosity chromosome1qStatus ewsr1Fli1Fusion pretextClinicalStaging
      foxo1GeneRearrangements csSiteSpecificFactor7 csSiteSpecificFactor8 csSiteSpecificFactor9 csSiteSpecificFactor10
      csSiteSpecificFactor11 csSiteSpecificFactor12 csSiteSpecificFactor13 csSiteSpecificFactor14 csSiteSpecificFactor15
      csSiteSpecificFactor16 csSiteSpecificFactor17 csSiteSpecificFactor18 csSiteSpecificFactor19 csSiteSpecificFactor20
      csSiteSpecificFactor21 csSiteSpecificFactor22 csSiteSpecificFactor23 csSiteSpecificFactor24 csSiteSpecificFactor25
      csSiteSpecificFactor1 csSiteSpecificFactor2 csSiteSpecificFactor3 csSiteSpecificFactor4 csSiteSpecificFactor5
      csSiteSpecificFactor6 seerSiteSpecificFact1 seerSiteSpecificFact2 seerSiteSpecificFact3 seerSiteSpecificFact4
      seerSiteSpecificFact5 seerSiteSpecificFact6 chromosome1pLossHeterozygosity chromosome19qLossHeterozygosity
      adenoidCysticBasaloidPattern adenopathy afpPostOrchiectomyLabValue afpPostOrchiectomyRange
      afpPreOrchiectomyLabValue afpPreOrchiectomyRange afpPretreatmentInterpretation afpPretreatmentLabValue anemia
      bSymptoms bilirubinPretxTotalLabValue bilirubinPretxUnitOfMeasure boneInvasion brainMolecularMarkers
      breslowTumorThickness ca125PretreatmentInterpretation ceaPretreatmentInterpretation ceaPretreatmentLabValue
      chromosome3Status chromosome8qStatus circumferentialResectionMargin creatininePretreatmentLabValue
      creatininePretxUnitOfMeasure estrogenReceptorPercntPosOrRange estrogenReceptorSummary
      estrogenReceptorTotalAllredScore esophagusAndEgjTumorEpicenter extranodalExtensionClin
      extranodalExtensionHeadNeckClin extranodalExtensionHeadNeckPath extranodalExtensionPath
      extravascularMatrixPatterns fibrosisScore figoStage gestationalTrophoblasticPxIndex gleasonPatternsClinical
      gleasonPatternsPathological gleasonScoreClinical gleasonScorePathological gleasonTertiaryPattern
      hcgPostOrchiectomyLabValue hcgPostOrchiectomyRange hcgPreOrchiectomyLabValue hcgPreOrchiectomyRange her2IhcSummary
      her2IshDualProbeCopyNumber her2IshDualProbeRatio her2IshSingleProbeCopyNumber her2IshSummary her2OverallSummary
      heritableTrait highRiskCytogenetics highRiskHistologicFeatures hivStatus iNRProthrombinTime
      ipsilateralAdrenalGlandInvolve jak2 ki67 invasionBeyondCapsule kitGeneImmunohistochemistry kras
      ldhPostOrchiectomyRange ldhPreOrchiectomyRange ldhPretreatmentLevel ldhUpperLimitsOfNormal
      lnAssessMethodFemoralInguinal lnAssessMethodParaaortic lnAssessMethodPelvic lnDistantAssessMethod
      lnDistantMediastinalScalene lnHeadAndNeckLevels1To3 lnHeadAndNeckLevels4To5 lnHeadAndNeckLevels6To7
      lnHeadAndNeckOther lnIsolatedTumorCells lnLaterality lnPositiveAxillaryLevel1To2 lnSize
      lnStatusFemorInguinParaaortPelv lymphocytosis majorVeinInvolvement measuredBasalDiameter measuredThickness
      methylationOfO6MGMT microsatelliteInstability microvascularDensity mitoticCountUvealMelanoma mitoticRateMelanoma
      multigeneSignatureMethod multigeneSignatureResults nccnInternationalPrognosticIndex numberOfCoresExamined
      numberOfCoresPositive numberOfExaminedParaAorticNodes numberOfExaminedPelvicNodes numberOfPositiveParaAorticNodes
      numberOfPositivePelvicNodes oncotypeDxRecurrenceScoreDcis oncotypeDxRecurrenceScoreInvasiv oncotypeDxRiskLevelDcis
      oncotypeDxRiskLevelInvasive organomegaly percentNecrosisPostNeoadjuvant perineuralInvasion
      peripheralBloodInvolvement peritonealCytology pleuralEffusion progesteroneRecepPrcntPosOrRange
      progesteroneRecepSummary progesteroneRecepTotalAllredScor primarySclerosingCholangitis profoundImmuneSuppression
      prostatePathologicalExtension psaLabValue residualTumVolPostCytoreduction responseToNeoadjuvantTherapy
      sCategoryClinical sCategoryPathological sarcomatoidFeatures schemaDiscriminator1 schemaDiscriminator2
      schemaDiscriminator3 separateTumorNodules serumAlbuminPretreatmentLevel serumBeta2MicroglobulinPretxLvl
      ldhPretreatmentLabValue thrombocytopenia tumorDeposits tumorGrowthPattern ulceration
      visceralParietalPleuralInvasion alkRearrangement egfrMutationalAnalysis brafMutationalAnalysis
      nrasMutationalAnalysis ca199PretxLabValue macroscopicEvalOfTheMesorectum derivedRaiStage p16 lnStatusPelvic
      lnStatusParaAortic lnStatusFemoralInguinal histologicSubtype clinicalMarginWidth brainPrimaryTumorLocation
  - reason: It gives a treatment's technique, dose, order or result, or why none was given. Only that it was given, and when, have variables.
    fields: >-
      rxHospSurgApp2010 rxHospRegLnRemoved rxHospReconBreast date1stCrsRxCoc rxSummTreatmentStatus rxSummRegLnExamined
      rxSummSurgicalApproch rxSummSurgicalMargins rxSummReconstruct1st rxSummReconBreast reasonForNoSurgery
      rxSummSurgRadSeq reasonForNoRadiation phase1DosePerFraction phase1RadiationExternalBeamTech
      phase1NumberOfFractions phase1RadiationPrimaryTxVolume phase1RadiationToDrainingLN phase1TotalDose
      radRegionalDoseCgy phase2DosePerFraction phase2RadiationExternalBeamTech phase2NumberOfFractions
      phase2RadiationPrimaryTxVolume phase2RadiationToDrainingLN phase2RadiationTreatmentModality phase2TotalDose
      radNoOfTreatmentVol phase3DosePerFraction phase3RadiationExternalBeamTech phase3NumberOfFractions
      phase3RadiationPrimaryTxVolume phase3RadiationToDrainingLN phase3RadiationTreatmentModality phase3TotalDose
      radiationTxDiscontinuedEarly numberPhasesOfRadTxToVolume totalDose radTreatmentVolume radLocationOfRx
      radRegionalRxModality neoadjuvantTherapy neoadjuvTherapyClinicalResponse neoadjuvTherapyTreatmentEffect
      rxSummSystemicSurSeq rxSummSurgeryType subsqRx2ndScopeLnSu subsqRx2ndSurgOth subsqRx2ndRegLnRem
      subsqRx3rdScopeLnSu subsqRx3rdSurgOth subsqRx3rdRegLnRem subsqRx4thScopeLnSu subsqRx4thSurgOth subsqRx4thRegLnRem
      subsqRxReconstructDel rxDateSurgicalDisch readmSameHosp30Days radBoostRxModality radBoostDoseCgy rxDateSystemic
  - reason: It tells of the cancer's state at follow-up or of COVID-19 in the registry's own codes, which have no variable.
    fields: >-
      cancerStatus dateOfLastCancerStatus qualityOfSurvival ncdbSarsCov2Test ncdbSarsCov2Pos ncdbSarsCov2PosDate
      ncdbCovid19TxImpact

# The attributes of the root.
names: baseDictionaryUri userDictionaryUri recordType timeGenerated specificationVersion xsi:schemaLocation

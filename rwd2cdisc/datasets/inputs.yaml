# What each variable is made from. `trace --variable`, the audit pages and Dagster's column lineage all read this.
#
# A variable that is not listed here has the inputs that its model's YAML states: its `predecessor`, the date that it is
# the study day of, or its `fields` of the intermediary model. docs/architecture.md explains the notation.

# The uses of audit/evidence.parquet, with the fields that count in such a record.
evidence:
  index event: start_date recorded_date
  index stay: kind end_date
  earlier index record: start_date recorded_date
  end of coverage: end_date
  last record: start_date recorded_date end_date
  stay: kind
  encounter: kind
  earlier record: start_date recorded_date

# A rule may read any value from another field of its record, as it does a test's specimen or a drug's dose.
inferred:
  - {fields: code text, when: rule = TAKEN_FROM_TEST | TEST_FROM_WORDING | DOSING_FROM_NAME | DOSING_FROM_CODE}
  - {fields: instruction frequency, when: rule = DOSING_FROM_INSTRUCTION}

# The first entry that names a variable counts.
# A propensity score and its weight have these, after the variables that pipeline/analysis.py names.
weight: [{setting: analysis.weights}]
score:
  - {setting: analysis}
  - {fixed: "The model is fitted to all subjects of the two arms. audit/coefficients.csv has its coefficients."}

variables:
  "*.DOMAIN": [{fixed: The standard gives each dataset its code.}]
  "DM.STUDYID": [{setting: study.id}]
  "T[AEIS].STUDYID DI.STUDYID RELREC.STUDYID": [{setting: study.id}]
  "*.STUDYID": [DM.STUDYID]
  "DM.USUBJID": [STUDYID, SUBJID]
  "*.USUBJID": [DM.USUBJID]

  # The subject
  "DM.RFSTDTC":
    - {evidence: index event}
    - {evidence: index stay}
    - {evidence: earlier index record}
    - {setting: "cohort.arms.{ARMCD}"}
    - {setting: cohort.file}
  "DM.RFENDTC DM.RFPENDTC": [{variable: DS.DSSTDTC, where: DSCAT = DISPOSITION EVENT}]
  "DM.RFXSTDTC": [{variable: EX.EXSTDTC | EXDTC, rows: first}]
  "DM.RFXENDTC": [{variable: EX.EXENDTC | EXSTDTC | EXDTC, rows: last}]
  "DM.AGE": [fields, RFSTDTC]
  "DM.AGEU": [AGE]
  "DM.AGEGROUP": [{fields: age birth_date}, RFSTDTC, {setting: privacy.group_ages_over_89}]
  "DM.ARMCD": [{evidence: index event, fields: code text}, {setting: "cohort.arms.{ARMCD}"}, {setting: cohort.file}]
  "DM.ARM DM.ACTARMCD DM.ACTARM": [ARMCD]
  "DM.ARMNRS": [{fixed: The study has no cohort and so no arms.}]
  "DM.TRSTUDY": [{fixed: Only a subject of a trial has it.}]
  "DM.SEX": [fields, {fields: gender_identity}, {setting: decisions.sex_from}]
  "DM.SITEID": [fields, {setting: sources, when: rule = SITE_FROM_SOURCE}]
  "DM.COUNTRY": [fields, {setting: study.country, when: rule = COUNTRY_FROM_STUDY}]
  "DM.DTHDTC DM.DTHFL": [fields, {fields: dying_date}]
  "DS.DSTERM":
    - DM.DTHDTC | DTHFL
    - {evidence: end of coverage, when: DSCAT = DISPOSITION EVENT}
    - {evidence: last record, when: DSCAT = DISPOSITION EVENT}
    - {setting: cohort.end_date, when: DSCAT = DISPOSITION EVENT}
  "DS.DSDECOD DS.DSCAT DS.DSSEQ DS.EPOCH": [DSTERM]
  "DS.DSSTDTC":
    - {variable: DM.DTHDTC, when: DSTERM = DEATH}
    - {evidence: end of coverage, when: DSTERM = END OF COVERAGE}
    - {evidence: last record, when: DSTERM = LAST RECORD}
    - {setting: cohort.end_date, when: DSTERM = END OF STUDY PERIOD}
    - {setting: privacy.truncate_follow_up, when: rule = FOLLOW_UP_TRUNCATED}
  "SE.SESTDTC": [DM.RFSTDTC, {setting: cohort.lookback_days, when: ETCD = LOOKBACK}]
  "SE.SEENDTC": [{variable: DM.RFSTDTC, when: ETCD = LOOKBACK}, {variable: DM.RFENDTC, when: EPOCH = OBSERVATION}]
  "SE.SESEQ SE.ETCD SE.ELEMENT SE.TAETORD SE.EPOCH": [DM.ARMCD, {setting: cohort.lookback_days}]

  # The datasets without subjects
  "TA.* TE.*": [{setting: cohort.arms}, {setting: cohort.lookback_days}, {setting: cohort.end_date}]
  "TI.*": [{setting: cohort}]
  "TS.*": [{setting: study}, {setting: cohort}, {setting: outcomes}]
  "DI.*": ["*.SPDEVID"]
  "RELREC.*": ["*.--LNKID"]

  # ADSL
  "ADSL.SAFFL ADCOV.SAFFL": [{variable: EX.EXSTDTC | EXDTC, rows: first}, {variable: ARM | TRTP, when: SAFFL = N}]
  "ADSL.INDEXDT ADCOV.INDEXDT": [DM.RFSTDTC]
  "ADSL.TRTSDT": [{variable: EX.EXSTDTC | EXDTC, rows: first}]
  "ADSL.TRTEDT ADSL.TRTEDTF":
    - {variable: EX.EXENDTC | EXSTDTC | EXDTC, rows: last}
    - {variable: EOSDT, rows: equal}
  "ADSL.EOSSTT ADSL.DCSREAS": [{variable: DS.DSDECOD, where: DSCAT = DISPOSITION EVENT}]
  "ADSL.EOSDT":
    - {variable: DS.DSSTDTC, where: DSCAT = DISPOSITION EVENT, unless: DATASRC = TRIAL}
    - {variable: DTHDT, when: DCSREAS = DEATH}
    - {variable: DM.RFENDTC | RFPENDTC, when: DATASRC = TRIAL}
    - {variable: DTHDT, rows: equal, when: DATASRC = TRIAL}
  "ADSL.DATASRC": [DM.TRSTUDY]
  "ADSL.EOSDTF": [{variable: DS.DSSTDTC, where: DSCAT = DISPOSITION EVENT}]
  "ADSL.DTHDT":
    - DM.DTHDTC
    - {variable: "*.--STDTC | --DTC", having: --SRCCD, rows: equal, when: DTHDTF = D | M}
    - {variable: HO.HOENDTC, rows: equal, when: DTHDTF = D | M}
  "ADSL.DTHDTF": [DM.DTHDTC]
  "ADSL.LSTALVDT":
    - {variable: EOSDT, rows: equal}
    - {variable: INDEXDT, rows: equal, when: DTHFL = Y}
    - {variable: "*.--STDTC | --DTC", having: --SRCCD, rows: equal, when: DTHFL = Y}
    - {variable: HO.HOENDTC, rows: equal, when: DTHFL = Y}
    - {variable: DM.DTHDTC, when: DTHFL = Y}
  # The covariates. {name} is the variable's own name.
  "ADSL.*":
    - {variable: ADCOV.AVAL | AVALC, where: "PARAMCD = {name}; ANL01FL = Y"}
    - {setting: "covariates.{name}"}

  # ADCOV
  "ADCOV.AVAL ADCOV.AVALC":
    - {variable: ADT, when: "SRCVAR = *DTC", unless: "AVAL = 1 | 1.0"}
    - {variable: "*.--STRESN", having: --COVAR, rows: source value}
    - {variable: "*.--COVRES", rows: source row}
    - {variable: "*.--STRESC", having: --COVAR, rows: source value}
    - {variable: "*.--COVAR", rows: source row, when: "SRCVAR = *DTC"}
  "ADCOV.ADT ADCOV.ADTF": [{variable: "*.--STDTC | --DTC | --ENDTC", having: --COVAR, rows: source row}]
  "ADCOV.ADY": [ADT, INDEXDT]
  "ADCOV.ASEQ ADCOV.ANL01FL": [PARAMCD, ADT]
  "ADCOV.PARAM": [PARAMCD, {setting: "covariates.{PARAMCD}"}]
  "ADCOV.*": [{variable: "*.--COVAR", rows: source row}]

  # ADEX
  "ADEX.PARAMCD ADEX.PARAM": [EX.EXARMCD]
  "ADEX.ASTDT ADEX.SRC*": [EX.EXSTDTC | EXDTC]
  "ADEX.AENDT":
    - {variable: EX.EXENDTC | EXSTDTC | EXDTC, rows: linked}
    - {setting: cohort.eras}
    - {variable: ADSL.EOSDT, rows: equal}
  "ADEX.NSUPPLY ADEX.AERA": [{variable: EX.EXSTDTC | EXDTC, rows: linked}, {setting: cohort.eras}]
  "ADEX.ASEQ": [ASTDT]
  "ADEX.AVAL": [AENDT, ASTDT]
  "ADEX.SWITCHFL": [EX.EXARMCD, ADSL.ARM]
  "ADEX.ONGOFL": [AENDT, ADSL.EOSDT]

  # ADLOT
  "ADLOT.ALINE ADLOT.ASEQ": [{variable: "*.--LINE", rows: source row}]
  "ADLOT.REGIMEN": [{variable: "*.--LINDRG", rows: linked}, {setting: lines.regimen_days}]
  "ADLOT.ASTDT ADLOT.SRC*": [{variable: "*.--STDTC | --DTC", having: --LINE, rows: source row}, ALINE]
  "ADLOT.AENDT":
    - {variable: "*.--ENDTC | --STDTC | --DTC", having: --LINE, rows: linked}
    - {variable: ADSL.EOSDT, rows: equal}

  # ADRS
  "ADRS.AVALC":
    - {variable: RS.RSSTRESC, rows: source row}
    - {variable: ADSL.INDEXDT, when: PARAMCD = BOR}
  "ADRS.ADT*": [{variable: RS.RSDTC, rows: source row}]
  "ADRS.ANL01FL": [ADT, INDEXDT, {setting: lines.gap_days}]
  "ADRS.ASEQ ADRS.PARAM* ADRS.SRC*": [{variable: RS.RSTESTCD, rows: source row}, {variable: AVALC, when: PARAMCD = BOR}]

  # ADTTE
  "ADTTE.ASEQ ADTTE.PARAMCD ADTTE.PARAM": [{setting: "outcomes.{PARAMCD}"}]
  "ADTTE.ADT":
    - {variable: "*.--STDTC", having: --OUTCM, rows: source value}
    - {variable: "*.--DTC", having: --OUTCM, rows: source value}
    - {variable: "*.--ENDTC", having: --OUTCM, rows: source value}
    - {variable: "*.--OUTCM", rows: source row}
    - {variable: ADSL.EOSDT, when: SRCDOM = DS}
    - {variable: ADEX.AENDT, rows: source value}
    - {variable: ADEX.ASTDT, rows: source value}
    - {variable: ADLOT.ASTDT, rows: source value}
    - {variable: ADSL.EOSDT, when: SRCVAR = EOSDT}
    - {variable: ADSL.INDEXDT, when: SRCVAR = INDEXDT}
    - {setting: "outcomes.{PARAMCD}"}
  "ADTTE.AVAL": [ADT, STARTDT]
  "ADTTE.CNSR ADTTE.EVNTDESC": [ADT, {variable: DS.DSTERM, rows: source row}]
  "ADTTE.*": [ADT]

  # The analysis datasets with one row per row of SDTM
  "AD*.ASTDY": [ASTDT, INDEXDT]
  "AD*.AENDY": [AENDT, INDEXDT]
  "AD*.ADY": [ADT, INDEXDT]
  "ADAE.ASTDT* ADCM.ASTDT*":
    - {variable: "==.--STDTC | --DTC"}
    - {variable: "==.--ENDTC", rows: equal}
    - {variable: ADSL.EOSDT, rows: equal, when: ASTDTF = D | M}
  "ADAE.AENDT* ADCM.AENDT*": ["==.--ENDTC", {variable: ADSL.DTHDT, rows: equal, when: AENDTF = D | M}]
  "ADAE.TRTEMFL": [AE.AETRTEM]
  "ADCM.PREFL": [ASTDT, INDEXDT]
  "ADLB.PARAMCD ADVS.PARAMCD": ["==.--TESTCD", "==.--SPEC | --POS"]
  "ADLB.PARAM ADVS.PARAM": ["==.--TEST", "==.--SPEC | --POS", "==.--STRESU"]
  "ADLB.AVALC ADVS.AVALC": ["==.--STRESC"]
  "ADLB.ADT* ADVS.ADT*": ["==.--DTC"]
  "ADLB.BASE ADVS.BASE": [{variable: AVAL, where: "PARAMCD = {PARAMCD}; ABLFL = Y"}]
  "ADLB.CHG ADVS.CHG": [AVAL, BASE]

  # Events, interventions and findings
  "*.--SEQ": [--TESTCD | --TERM | --TRT, --STDTC | --DTC]
  "*.EPOCH": [--STDTC | --DTC, DM.RFSTDTC, {setting: cohort.lookback_days, when: EPOCH = BASELINE}]
  "*.--OUTCM":
    - --SRCCD | --TESTCD | --TERM | --TRT
    - --STDTC | --DTC
    - --DXPOS | --STRESC | --DOSE
    - {evidence: stay}
    - {evidence: earlier record}
    - DM.RFSTDTC
    - {setting: "outcomes.{--OUTCM}"}
  "*.--COVAR":
    - --SRCCD | --TESTCD | --TERM | --TRT
    - --STDTC | --DTC
    - --DXPOS | --STRESC | --DOSE
    - {evidence: stay}
    - {evidence: earlier record}
    - DM.RFSTDTC
    - {setting: "covariates.{--COVAR}"}
  "*.--COVRES *.--COVRSU": [--STRESN, --STRESU]
  "*.--DXPOS": [fields, {evidence: encounter, entities: conditions, fields: position, rows: filled}]
  "*.--ENCCLS": [{evidence: encounter}]
  "*.--INNOTE *.--SPAN *.--TENSE": [--TERM | --TRT, {setting: notes}]
  "*.--LLT* *.--PTCD *.--HLT* *.--HLGT* *.--BODSYS *.--BDSYCD *.--SOC*": [--DECOD]
  "AE.AESER": [{variable: AESHOSP, when: AESHOSP = Y}, {variable: AESDTH, when: AESDTH = Y}]
  "AE.AESHOSP":
    - {fields: position setting, rows: all}
    - AEDXPOS
    - {evidence: encounter}
    - {setting: decisions.infer_serious_events}
  "AE.AESDTH":
    - {variable: DD.DDORRES, where: DDTESTCD = PRCDTH | SECDTH}
    - AESRCCD | AETERM
    - AESTDTC | AEDTC
    - DM.DTHDTC
    - {setting: decisions.infer_serious_events}
  "AE.AETRTEM":
    - AESTDTC | AEDTC | AEENDTC
    - {variable: EX.EXSTDTC | EXDTC, rows: first}
    - {variable: EX.EXENDTC | EXSTDTC | EXDTC, rows: last}
    - {setting: cohort.emergent_days}
  "*.--LINE": [--SRCLOT, --LINDRG, --STDTC | --DTC, {setting: lines}]
  "*.--LINDRG": [--SRCCD | --TRT, {setting: lines.drugs}]
  "EX.EXARMCD": [EXTRT, EXDOSE, {setting: "cohort.arms.{EXARMCD}"}]
  "CM.CMENDTC EX.EXENDTC":
    - {fields: end_date, unless: rule = END_FROM_SUPPLY | END_AT_OBSERVATION | END_FROM_ADMINISTRATIONS}
    - {fields: start_date, when: rule = END_FROM_ADMINISTRATIONS}
    - {variable: --STDTC, when: rule = END_FROM_SUPPLY}
    - {variable: --DAYSUP, when: rule = END_FROM_SUPPLY}
    - {variable: DM.RFENDTC, when: rule = END_AT_OBSERVATION}
  "CM.CMSCAT EX.EXSCAT": [{fields: kind system}]
  "CM.CMATC": [{fields: code text}]
  "*.--NADM": [{fields: start_date recorded_date, rows: all}]
  "*.--ORDDTC": [{fields: start_date recorded_date}]
  "*.--ORDDOS": [{fields: dose dose_unit}]
  "SU.SUPRESP SU.SUOCCUR SU.SUNCF": [{fields: code text value}]
  "*.SPDEVID": [USUBJID, {fields: device device_id device_maker device_model}]
  "*.--DRVFL *.--SUMMRY": [{fields: value, rows: all}]
  "*.--TEST": [--TESTCD, fields]
  "*.--STRESU": [--TESTCD, --ORRESU]
  "*.--STAT": [{fields: absent_reason value}]
  "*.--ASNEED": [{fields: as_needed frequency instruction}]
  "HO.HOTERM": [{fields: text code kind}]
  "*.--LOBXFL": [--DTC, DM.RFSTDTC]
  "*.--NRIND":
    - {fields: flag, unless: rule = FLAG_FROM_RANGE}
    - {variable: --ORRES, when: rule = FLAG_FROM_RANGE}
    - {variable: --ORNRLO, when: rule = FLAG_FROM_RANGE}
    - {variable: --ORNRHI, when: rule = FLAG_FROM_RANGE}
  "*.--OBJ *.--BDAGNT *.--FAST": [{fields: code text}]
  "M[BS].--LNKID": [{fields: isolate organism code}]

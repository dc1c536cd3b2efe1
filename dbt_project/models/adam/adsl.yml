version: 2

models:
  - name: adsl
    description: Subject-Level Analysis Dataset
    config:
      meta:
        class: SUBJECT LEVEL ANALYSIS DATASET
        structure: One record per subject
        keys: [STUDYID, USUBJID]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.STUDYID}}
      - name: usubjid
        description: Unique Subject Identifier
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.USUBJID}}
      - name: subjid
        description: Subject Identifier for the Study
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.SUBJID}}
      - name: siteid
        description: Study Site Identifier
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.SITEID}}
      - name: age
        description: Age
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.AGE}}
      - name: ageu
        description: Age Units
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.AGEU, codelist: AGEU}}
      - name: sex
        description: Sex
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.SEX, codelist: SEX}}
      - name: race
        description: Race
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.RACE, codelist: RACE}}
      - name: ethnic
        description: Ethnicity
        config: {meta: {core: Perm, origin: Predecessor, predecessor: DM.ETHNIC, codelist: ETHNIC}}
      - name: country
        description: Country
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.COUNTRY}}
      - name: arm
        description: Description of Planned Arm
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.ARM, listed: true}}
      - name: actarm
        description: Description of Actual Arm
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.ACTARM, listed: true}}
      - name: trt01p
        description: Planned Treatment for Period 01
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.ARM, listed: true}}
      - name: trt01a
        description: Actual Treatment for Period 01
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.ACTARM, listed: true}}
      - name: saffl
        description: Safety Population Flag
        config:
          meta:
            core: Exp
            origin: Derived
            codelist: NY
            method: "Y for a subject with a row in EX, and N for any other."
      - name: indexdt
        description: Index Date
        data_type: date
        config:
          meta:
            core: Exp
            origin: Derived
            method: DM.RFSTDTC as a date.
      - name: trtsdt
        description: Date of First Exposure to Treatment
        data_type: date
        config:
          meta:
            core: Perm
            origin: Derived
            method: "The earliest EX.EXSTDTC, or EX.EXDTC where a row has no start."
      - name: trtedt
        description: Date of Last Exposure to Treatment
        data_type: date
        config:
          meta:
            core: Perm
            origin: Derived
            method: "The latest EX.EXENDTC. A row without an end has its start, or the end of its days of supply. A partial date is imputed to its last day. Never after EOSDT."
      - name: trtedtf
        description: Date of Last Exposure Imput. Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: eosstt
        description: End of Study Status
        config:
          meta:
            core: Exp
            origin: Derived
            listed: true
            method: "COMPLETED where the last disposition event in DS is, and DISCONTINUED where it is another. ONGOING for a trial's subject with neither such an event nor an end."
      - name: eosdt
        description: End of Study Date
        data_type: date
        config:
          meta:
            core: Exp
            origin: Derived
            method: >-
              DTHDT where the disposition event is the death, and else its DS.DSSTDTC. For a subject of a trial, the
              first of DTHDT and DM.RFENDTC, in whose place DM.RFPENDTC or else the date of their last record counts.
      - name: eosdtf
        description: End of Study Date Imputation Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: dcsreas
        description: Reason for Discontinuation from Study
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: NCOMPLT
            method: "DS.DSDECOD of the last disposition event, unless it is COMPLETED."
      - name: dthfl
        description: Subject Death Flag
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.DTHFL, codelist: NY}}
      - name: dthdt
        description: Date of Death
        data_type: date
        config:
          meta:
            core: Perm
            origin: Derived
            method: "DM.DTHDTC. A partial date is imputed to its first day, or to LSTALVDT if that is later."
      - name: dthdtf
        description: Date of Death Imputation Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: lstalvdt
        description: Date Last Known Alive
        data_type: date
        config:
          meta:
            core: Perm
            origin: Derived
            method: >-
              EOSDT for a subject without a date of death. For any other, the latest of INDEXDT, the start or else date
              of collection of any row outside DD, and HO.HOENDTC up to the death. A partial date counts as its first day.

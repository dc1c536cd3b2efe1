version: 2

models:
  - name: adcm
    description: Medications Analysis Dataset
    config:
      meta:
        class: OCCURRENCE DATA STRUCTURE
        structure: One record per row of CM
        keys: [STUDYID, USUBJID, CMSEQ]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.STUDYID}}
      - name: usubjid
        description: Unique Subject Identifier
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.USUBJID}}
      - name: siteid
        description: Study Site Identifier
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.SITEID}}
      - name: age
        description: Age
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.AGE}}
      - name: ageu
        description: Age Units
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.AGEU, codelist: AGEU}}
      - name: sex
        description: Sex
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.SEX, codelist: SEX}}
      - name: race
        description: Race
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.RACE, codelist: RACE}}
      - name: saffl
        description: Safety Population Flag
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.SAFFL, codelist: NY}}
      - name: trtp
        description: Planned Treatment
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.TRT01P, listed: true}}
      - name: trta
        description: Actual Treatment
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.TRT01A, listed: true}}
      - name: indexdt
        description: Index Date
        data_type: date
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.INDEXDT}}
      - name: cmseq
        description: Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: CM.CMSEQ}}
      - name: cmtrt
        description: "Reported Name of Drug, Med, or Therapy"
        config: {meta: {core: Exp, origin: Predecessor, predecessor: CM.CMTRT}}
      - name: cmmodify
        description: Modified Reported Name
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMMODIFY}}
      - name: cmdecod
        description: Standardized Medication Name
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMDECOD, dictionary: WHODrug}}
      - name: cmcat
        description: Category for Medication
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMCAT}}
      - name: cmdose
        description: Dose per Administration
        data_type: double
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMDOSE}}
      - name: cmdosu
        description: Dose Units
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMDOSU, codelist: UNIT}}
      - name: cmroute
        description: Route of Administration
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMROUTE, codelist: ROUTE}}
      - name: cmdtc
        description: Date/Time of Collection
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMDTC}}
      - name: cmstdtc
        description: Start Date/Time of Medication
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMSTDTC}}
      - name: cmendtc
        description: End Date/Time of Medication
        config: {meta: {core: Perm, origin: Predecessor, predecessor: CM.CMENDTC}}
      - name: astdt
        description: Analysis Start Date
        data_type: date
        config:
          meta:
            core: Exp
            origin: Derived
            method: "CMSTDTC, or else the earlier of CMDTC and CMENDTC. A partial date is imputed to its first day."
      - name: astdtf
        description: Analysis Start Date Imputation Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: aendt
        description: Analysis End Date
        data_type: date
        config:
          meta:
            core: Perm
            origin: Derived
            method: >-
              CMENDTC. A partial date is imputed to its last day, or to ADSL.DTHDT if that lies within it and not
              before ASTDT.
      - name: aendtf
        description: Analysis End Date Imputation Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: astdy
        description: Analysis Start Relative Day
        data_type: integer
        config:
          meta:
            core: Exp
            origin: Derived
            method: "The date less INDEXDT, plus 1 from INDEXDT on."
      - name: aendy
        description: Analysis End Relative Day
        data_type: integer
        config:
          meta:
            core: Perm
            origin: Derived
            method: "The date less INDEXDT, plus 1 from INDEXDT on."
      - name: prefl
        description: Pre-treatment Flag
        config:
          meta:
            core: Exp
            origin: Derived
            codelist: NY
            method: Y where ASTDT is before INDEXDT.

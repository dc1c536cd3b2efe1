version: 2

models:
  - name: adlot
    description: Line of Therapy Analysis Dataset
    config:
      meta:
        class: ADAM OTHER
        structure: One record per subject per line of therapy
        keys: [STUDYID, USUBJID, ASEQ]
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
      - name: aseq
        description: Analysis Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "Counts a subject's lines."}}
      - name: aline
        description: Line of Therapy
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The supplemental qualifier CMLINE or EXLINE of the doses."}}
      - name: regimen
        description: Regimen
        config: {meta: {core: Exp, origin: Derived, listed: true, method: "The drugs in CMLINDRG and EXLINDRG that begin in the line's first days, or whose run of administrations goes on into it, sorted and joined by a plus sign."}}
      - name: astdt
        description: Analysis Start Date
        data_type: date
        config: {meta: {core: Exp, origin: Derived, method: "The start of the line's first dose."}}
      - name: aendt
        description: Analysis End Date
        data_type: date
        config: {meta: {core: Exp, origin: Derived, method: "The last day of a dose or a supply of the line. Never on or after the start of the next line, or after ADSL.EOSDT."}}
      - name: astdy
        description: Analysis Start Relative Day
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The date less INDEXDT, plus 1 from INDEXDT on."}}
      - name: aendy
        description: Analysis End Relative Day
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The date less INDEXDT, plus 1 from INDEXDT on."}}
      - name: srcdom
        description: Source Data
        config: {meta: {core: Exp, origin: Derived, method: "The line's first dose in CM or EX."}}
      - name: srcvar
        description: Source Variable
        config: {meta: {core: Exp, origin: Derived, method: "The line's first dose in CM or EX."}}
      - name: srcseq
        description: Source Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The line's first dose in CM or EX."}}

version: 2

models:
  - name: adcov
    description: Covariate Records Analysis Dataset
    config:
      meta:
        class: BASIC DATA STRUCTURE
        structure: One record per subject per covariate per row of SDTM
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
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.SITEID}}
      - name: age
        description: Age
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.AGE}}
      - name: ageu
        description: Age Units
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.AGEU, codelist: AGEU}}
      - name: sex
        description: Sex
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.SEX, codelist: SEX}}
      - name: race
        description: Race
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.RACE, codelist: RACE}}
      - name: saffl
        description: Safety Population Flag
        config: {meta: {core: Exp, origin: Derived, codelist: NY, method: "Y for a subject with a row in EX, and N for any other."}}
      - name: trtp
        description: Planned Treatment
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.ARM, listed: true}}
      - name: trta
        description: Actual Treatment
        config: {meta: {core: Exp, origin: Predecessor, predecessor: DM.ACTARM, listed: true}}
      - name: indexdt
        description: Index Date
        data_type: date
        config: {meta: {core: Exp, origin: Derived, method: DM.RFSTDTC as a date.}}
      - name: aseq
        description: Analysis Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "Counts a subject's rows by covariate and date."}}
      - name: paramcd
        description: Parameter Code
        config: {meta: {core: Req, origin: Derived, listed: true, method: "The covariate's variable in ADSL, as the supplemental qualifier --COVAR lists it."}}
      - name: param
        description: Parameter
        config: {meta: {core: Req, origin: Derived, method: "The covariate's name, and the unit of a result."}}
      - name: adt
        description: Analysis Date
        data_type: date
        config: {meta: {core: Exp, origin: Derived, method: "The row's start, or else date of collection. A partial date is imputed to its first day."}}
      - name: adtf
        description: Analysis Date Imputation Flag
        config: {meta: {core: Perm, origin: Derived, codelist: DATEFL, method: "D where the day is imputed, and M where the month and the day are."}}
      - name: ady
        description: Analysis Relative Day
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The date less INDEXDT, plus 1 from INDEXDT on."}}
      - name: aval
        description: Analysis Value
        data_type: double
        config: {meta: {core: Exp, origin: Derived, method: "1 for an event, --STRESN for a result, the weight for a condition of a score, and INDEXDT less ADT for the days since an event."}}
      - name: avalc
        description: Analysis Value (C)
        config: {meta: {core: Perm, origin: Derived, method: "--STRESC of a result that is taken as text, or that gives no number, such as <5."}}
      - name: acat1
        description: Analysis Category 1
        config: {meta: {core: Perm, origin: Derived, listed: true, method: "The condition of a score."}}
      - name: anl01fl
        description: Analysis Flag 01
        config: {meta: {core: Exp, origin: Derived, codelist: NY, method: "Y on the last row of a covariate, or of a score's condition that no severe form replaces. Y on the first row for the days since the first event, and on one row of each day for a count. ADSL adds up these rows."}}
      - name: srcdom
        description: Source Data
        config: {meta: {core: Exp, origin: Derived, method: "The row and variable of SDTM that count for the covariate."}}
      - name: srcvar
        description: Source Variable
        config: {meta: {core: Exp, origin: Derived, method: "The row and variable of SDTM that count for the covariate."}}
      - name: srcseq
        description: Source Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The row and variable of SDTM that count for the covariate."}}

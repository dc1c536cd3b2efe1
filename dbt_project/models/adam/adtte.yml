version: 2

models:
  - name: adtte
    description: Time-to-Event Analysis Dataset
    config:
      meta:
        class: BASIC DATA STRUCTURE
        structure: One record per subject per outcome
        keys: [STUDYID, USUBJID, PARAMCD]
        subclass: TIME-TO-EVENT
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
      - name: ethnic
        description: Ethnicity
        config: {meta: {core: Perm, origin: Predecessor, predecessor: ADSL.ETHNIC, codelist: ETHNIC}}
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
        config:
          meta:
            core: Exp
            origin: Derived
            method: The order of the outcome in TS.
      - name: paramcd
        description: Parameter Code
        config:
          meta:
            core: Req
            origin: Derived
            listed: true
            method: TS.TSGRPID of the outcome measure.
      - name: param
        description: Parameter
        config:
          meta:
            core: Req
            origin: Derived
            method: "Time to TS.TSVAL of the outcome measure, in days."
      - name: startdt
        description: Time-to-Event Origin Date for Subject
        data_type: date
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.INDEXDT}}
      - name: adt
        description: Analysis Date
        data_type: date
        config:
          meta:
            core: Exp
            origin: Derived
            method: >-
              The first of: the start, or else date of collection, of a row whose supplemental qualifier --OUTCM holds
              PARAMCD; DS.DSSTDTC of the disposition event; and, where the outcome asks for them, the end of its risk
              window, the end of the first era in ADEX, the start of another arm's, the start of the next line in ADLOT
              and a row that --OUTCM marks with .CENSOR or .SWITCH. An outcome that is assessed is censored at the last row up to
              then that is marked with .ASSESS, or else at INDEXDT. A partial date of death is ADSL.DTHDT. Any other is
              imputed to its first day within follow-up and the risk window.
      - name: adtf
        description: Analysis Date Imputation Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: aval
        description: Analysis Value
        data_type: integer
        config:
          meta:
            core: Req
            origin: Derived
            method: ADT less STARTDT plus 1.
      - name: cnsr
        description: Censor
        data_type: integer
        config:
          meta:
            core: Req
            origin: Derived
            method: >-
              0 for an event. 1 for the end of the study period, 2 for the end of coverage or the last record, 3
              for death, 4 for the end of the risk window, 5 for the end of treatment, 6 for a switch, 7 for a censoring
              event, 8 for the next line of therapy.
      - name: evntdesc
        description: Event or Censoring Description
        config:
          meta:
            core: Exp
            origin: Derived
            listed: true
            method: "EVENT for a record of the outcome, DS.DSTERM of the disposition event, or what else ended follow-up."
      - name: cnsdtdsc
        description: Censor Date Description
        config:
          meta:
            core: Perm
            origin: Derived
            listed: true
            method: "For an outcome that is censored at its last assessment: LAST ASSESSMENT, or INDEX DATE if there was none."
      - name: srcdom
        description: Source Data
        config:
          meta:
            core: Exp
            origin: Derived
            method: The row and variable that gave ADT.
      - name: srcvar
        description: Source Variable
        config:
          meta:
            core: Exp
            origin: Derived
            method: The row and variable that gave ADT.
      - name: srcseq
        description: Source Sequence Number
        data_type: integer
        config:
          meta:
            core: Exp
            origin: Derived
            method: The row and variable that gave ADT.

version: 2

models:
  - name: advs
    description: Vital Signs Analysis Dataset
    config:
      meta:
        class: BASIC DATA STRUCTURE
        structure: One record per row of VS
        keys: [STUDYID, USUBJID, VSSEQ]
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
      - name: vsseq
        description: Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: VS.VSSEQ}}
      - name: paramcd
        description: Parameter Code
        config:
          meta:
            core: Req
            origin: Derived
            listed: true
            method: >-
              VS.VSTESTCD for the commonest VSPOS of a test, and its first four characters with a number for any
              other.
      - name: param
        description: Parameter
        config:
          meta:
            core: Req
            origin: Derived
            method: "VS.VSTEST, VSPOS and VSSTRESU."
      - name: aval
        description: Analysis Value
        data_type: double
        config: {meta: {core: Exp, origin: Predecessor, predecessor: VS.VSSTRESN}}
      - name: avalc
        description: Analysis Value (C)
        config:
          meta:
            core: Perm
            origin: Derived
            method: VS.VSSTRESC where there is no number.
      - name: ablfl
        description: Baseline Record Flag
        config: {meta: {core: Exp, origin: Predecessor, predecessor: VS.VSLOBXFL, codelist: NY}}
      - name: base
        description: Baseline Value
        data_type: double
        config:
          meta:
            core: Exp
            origin: Derived
            method: AVAL of the row of this subject and parameter whose ABLFL is Y.
      - name: chg
        description: Change from Baseline
        data_type: double
        config:
          meta:
            core: Exp
            origin: Derived
            method: "AVAL less BASE, for the rows after the baseline row whose ADY is 1 or more."
      - name: vsdtc
        description: Date/Time of Measurements
        config: {meta: {core: Exp, origin: Predecessor, predecessor: VS.VSDTC}}
      - name: adt
        description: Analysis Date
        data_type: date
        config:
          meta:
            core: Exp
            origin: Derived
            method: VSDTC. A partial date is imputed to its first day.
      - name: adtf
        description: Analysis Date Imputation Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: ady
        description: Analysis Relative Day
        data_type: integer
        config:
          meta:
            core: Exp
            origin: Derived
            method: "The date less INDEXDT, plus 1 from INDEXDT on."

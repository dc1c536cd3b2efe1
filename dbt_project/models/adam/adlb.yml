version: 2

models:
  - name: adlb
    description: Laboratory Analysis Dataset
    config:
      meta:
        class: BASIC DATA STRUCTURE
        structure: One record per row of LB
        keys: [STUDYID, USUBJID, LBSEQ]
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
      - name: lbseq
        description: Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: LB.LBSEQ}}
      - name: paramcd
        description: Parameter Code
        config:
          meta:
            core: Req
            origin: Derived
            listed: true
            method: >-
              LB.LBTESTCD for the commonest LBSPEC of a test, and its first four characters with a number for any
              other.
      - name: param
        description: Parameter
        config:
          meta:
            core: Req
            origin: Derived
            method: "LB.LBTEST, LBSPEC and LBSTRESU."
      - name: aval
        description: Analysis Value
        data_type: double
        config: {meta: {core: Exp, origin: Predecessor, predecessor: LB.LBSTRESN}}
      - name: avalc
        description: Analysis Value (C)
        config:
          meta:
            core: Perm
            origin: Derived
            method: LB.LBSTRESC where there is no number.
      - name: ablfl
        description: Baseline Record Flag
        config: {meta: {core: Exp, origin: Predecessor, predecessor: LB.LBLOBXFL, codelist: NY}}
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
      - name: anrlo
        description: Analysis Normal Range Lower Limit
        data_type: double
        config: {meta: {core: Perm, origin: Predecessor, predecessor: LB.LBSTNRLO}}
      - name: anrhi
        description: Analysis Normal Range Upper Limit
        data_type: double
        config: {meta: {core: Perm, origin: Predecessor, predecessor: LB.LBSTNRHI}}
      - name: anrind
        description: Analysis Reference Range Indicator
        config: {meta: {core: Perm, origin: Predecessor, predecessor: LB.LBNRIND, codelist: NRIND}}
      - name: lbdtc
        description: Date/Time of Specimen Collection
        config: {meta: {core: Exp, origin: Predecessor, predecessor: LB.LBDTC}}
      - name: adt
        description: Analysis Date
        data_type: date
        config:
          meta:
            core: Exp
            origin: Derived
            method: LBDTC. A partial date is imputed to its first day.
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

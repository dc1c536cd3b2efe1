version: 2

models:
  - name: adrs
    description: Response Analysis Dataset
    config:
      meta:
        class: BASIC DATA STRUCTURE
        structure: One record per subject per parameter per assessment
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
        config: {meta: {core: Exp, origin: Derived, method: "Counts a subject's responses by date, and then their best."}}
      - name: paramcd
        description: Parameter Code
        config: {meta: {core: Req, origin: Derived, listed: true, method: "OVR for a row of RS with RSTESTCD OVRLRESP, and BOR for a subject's best."}}
      - name: param
        description: Parameter
        config: {meta: {core: Req, origin: Derived, method: "The name of the parameter."}}
      - name: avalc
        description: Analysis Value (C)
        config: {meta: {core: Req, origin: Derived, listed: true, method: "RS.RSSTRESC. For BOR, the first of CR, PR, SD, NON-CR/NON-PD, NED, PD and NE that a row with ANL01FL has, or else MISSING. No confirmation and no least duration is asked for."}}
      - name: adt
        description: Analysis Date
        data_type: date
        config: {meta: {core: Exp, origin: Derived, method: "RS.RSDTC, and for BOR that of the first such response. A partial date is imputed to its first day."}}
      - name: adtf
        description: Analysis Date Imputation Flag
        config: {meta: {core: Perm, origin: Derived, codelist: DATEFL, method: "D where the day is imputed, and M where the month and the day are."}}
      - name: ady
        description: Analysis Relative Day
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The date less INDEXDT, plus 1 from INDEXDT on."}}
      - name: anl01fl
        description: Analysis Flag 01
        config: {meta: {core: Exp, origin: Derived, codelist: NY, method: "Y on BOR, and on a response after INDEXDT up to the first progression or the start of the next line in ADLOT."}}
      - name: srcdom
        description: Source Data
        config: {meta: {core: Exp, origin: Derived, method: "The row of RS."}}
      - name: srcvar
        description: Source Variable
        config: {meta: {core: Exp, origin: Derived, method: "The row of RS."}}
      - name: srcseq
        description: Source Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The row of RS."}}

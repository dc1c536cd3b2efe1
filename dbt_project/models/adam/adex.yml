version: 2

models:
  - name: adex
    description: Treatment Era Analysis Dataset
    config:
      meta:
        class: BASIC DATA STRUCTURE
        structure: One record per subject per treatment era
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
        config: {meta: {core: Exp, origin: Derived, method: "Counts a subject's eras by their start."}}
      - name: paramcd
        description: Parameter Code
        config: {meta: {core: Req, origin: Derived, listed: true, method: "ERA and the number of the arm that SUPPEX.EXARMCD names."}}
      - name: param
        description: Parameter
        config: {meta: {core: Req, origin: Derived, method: "Era of that arm's drug, in days."}}
      - name: aera
        description: Number of the Era
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "Counts a subject's eras of one arm's drug. A row of EX starts a new one if more than the allowed gap lies between the end of supply and it."}}
      - name: astdt
        description: Analysis Start Date
        data_type: date
        config: {meta: {core: Exp, origin: Derived, method: "The first EX.EXSTDTC of the era, or EX.EXDTC. A partial date is imputed to its first day."}}
      - name: aendt
        description: Analysis End Date
        data_type: date
        config: {meta: {core: Exp, origin: Derived, method: "The last day of supply, by EX.EXENDTC or else SUPPEX.EXDAYSUP, with early fills carried over if the study stockpiles, plus the days of extension. Never after ADSL.EOSDT."}}
      - name: astdy
        description: Analysis Start Relative Day
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The date less INDEXDT, plus 1 from INDEXDT on."}}
      - name: aendy
        description: Analysis End Relative Day
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The date less INDEXDT, plus 1 from INDEXDT on."}}
      - name: aval
        description: Analysis Value
        data_type: integer
        config: {meta: {core: Req, origin: Derived, method: "AENDT less ASTDT plus 1."}}
      - name: nsupply
        description: Number of Supplies
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The rows of EX in the era."}}
      - name: switchfl
        description: Drug of Another Arm Flag
        config: {meta: {core: Exp, origin: Derived, codelist: NY, method: "Y if the drug is not that of the subject's arm."}}
      - name: ongofl
        description: Ongoing at End of Study Flag
        config: {meta: {core: Exp, origin: Derived, codelist: NY, method: "Y if the supply and the allowed gap after it reach ADSL.EOSDT, or the era runs past it."}}
      - name: srcdom
        description: Source Data
        config: {meta: {core: Exp, origin: Derived, method: "The first row of the era in EX."}}
      - name: srcvar
        description: Source Variable
        config: {meta: {core: Exp, origin: Derived, method: "The first row of the era in EX."}}
      - name: srcseq
        description: Source Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Derived, method: "The first row of the era in EX."}}

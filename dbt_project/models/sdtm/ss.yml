version: 2

models:
  - name: ss
    description: Subject Status
    config:
      meta:
        class: FINDINGS
        structure: One record per last contact per subject
        keys: [STUDYID, USUBJID, SSTESTCD, SSDTC, SSSEQ]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: domain
        description: Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: usubjid
        description: Unique Subject Identifier
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "STUDYID and SUBJID, joined by a hyphen."
      - name: ssseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their test code, then of their date."
      - name: sstestcd
        description: Status Short Name
        config: {meta: {core: Req, role: Topic, origin: Assigned, traced: true, codelist: SSTESTCD, mapped_by: SSTESTCD}}
      - name: sstest
        description: Status Name
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Assigned, traced: true, codelist: SSTEST, fields: [text]}}
      - name: ssorres
        description: Result or Finding Original Result
        config: {meta: {core: Exp, role: Result Qualifier, origin: Collected, fields: [value], by_test: true}}
      - name: ssstresc
        description: Character Result/Finding in Std Format
        config:
          meta:
            core: Exp
            role: Result Qualifier
            origin: Derived
            traced: true
            codelist: SSTATRS
            method: >-
              A number converted to the standard unit, to six significant digits, behind any comparator. A text
              result as it is. Empty where a number's unit is missing or cannot be converted.
      - name: ssstat
        description: Completion Status
        config:
          meta:
            core: Perm
            role: Record Qualifier
            origin: Derived
            codelist: ND
            method: NOT DONE when the source gives a reason in place of a result.
      - name: ssreasnd
        description: Reason Assessment Not Performed
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected, fields: [absent_reason]}}
      - name: visitnum
        description: Visit Number
        data_type: double
        config: {meta: {core: Exp, role: Timing, origin: Assigned, empty: true}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: ssdtc
        description: Date/Time of Assessment
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [start_date, recorded_date]}}
      - name: ssdy
        description: Study Day of Assessment
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: SSDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: sssrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: sssrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: sssrcevt
        description: Event or Instance in the Source
        config: {meta: {origin: Collected, fields: [occasion], supplemental: true}}

version: 2

models:
  - name: pr
    description: Procedures
    config:
      meta:
        class: INTERVENTIONS
        structure: One record per procedure per subject
        keys: [STUDYID, USUBJID, PRTRT, PRSTDTC, PRSEQ]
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
      - name: prseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: prtrt
        description: Reported Name of Procedure
        config: {meta: {core: Req, role: Topic, origin: Collected, mapped_by: PRTRT, fields: [text]}}
      - name: prdecod
        description: Standardized Procedure Name
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, traced: true, mapped_by: PRDECOD}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: prdtc
        description: Date/Time of Collection
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [recorded_date]}}
      - name: prstdtc
        description: Start Date/Time of Procedure
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [start_date]}}
      - name: prendtc
        description: End Date/Time of Procedure
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [end_date]}}
      - name: prdy
        description: Study Day of Visit/Collection/Exam
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: PRDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: prstdy
        description: Study Day of Start of Procedure
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: PRSTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: prendy
        description: Study Day of End of Procedure
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: PRENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: prsrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: prsrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: pricd10
        description: ICD-10-PCS Code
        config: {meta: {origin: Assigned, traced: true, mapped_by: PRICD10, supplemental: true}}
      - name: proutcm
        description: Codes of the Outcomes Met
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The codes of the outcomes whose event the record completes, within their windows. A record that censors or assesses one has its code with .CENSOR or .ASSESS."
      - name: prcovar
        description: Codes of the Covariates Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the covariates that the record counts for. A condition of a score follows its code and a dot."}}

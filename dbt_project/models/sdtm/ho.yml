version: 2

models:
  - name: ho
    description: Healthcare Encounters
    config:
      meta:
        class: EVENTS
        structure: One record per healthcare encounter per subject
        keys: [STUDYID, USUBJID, HOTERM, HOSTDTC, HOSEQ]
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
      - name: hoseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: hoterm
        description: Healthcare Encounter Term
        config: {meta: {core: Req, role: Topic, origin: Collected, mapped_by: HOTERM, fields: [text]}}
      - name: hocat
        description: Category for Healthcare Encounter
        config: {meta: {core: Perm, role: Grouping Qualifier, origin: Collected, mapped_by: HOCAT, fields: [kind]}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: hostdtc
        description: Start Date/Time of Healthcare Encounter
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [start_date]}}
      - name: hoendtc
        description: End Date/Time of Healthcare Encounter
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [end_date]}}
      - name: hostdy
        description: Study Day of Start of Encounter
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: HOSTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: hoendy
        description: Study Day of End of Healthcare Encounter
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: HOENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: hosrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: hosrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: hooutcm
        description: Codes of the Outcomes Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the outcomes whose event the record completes, within their windows. A record that censors or assesses one has its code with .CENSOR or .ASSESS."}}
      - name: hocovar
        description: Codes of the Covariates Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the covariates that the record counts for."}}

version: 2

models:
  - name: ds
    description: Disposition
    config:
      meta:
        class: EVENTS
        structure: One record per disposition event per subject
        keys: [STUDYID, USUBJID, DSDECOD, DSSTDTC]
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
      - name: dsseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: dsterm
        description: Reported Term for the Disposition Event
        config: {meta: {core: Req, role: Topic, origin: Assigned}}
      - name: dsdecod
        description: Standardized Disposition Term
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Assigned, codelist: NCOMPLT}}
      - name: dscat
        description: Category for Disposition Event
        config: {meta: {core: Exp, role: Grouping Qualifier, origin: Assigned, codelist: DSCAT}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: dsstdtc
        description: Start Date/Time of Disposition Event
        config:
          meta:
            core: Exp
            role: Timing
            origin: Derived
            traced: true
            fields: [death_date]
            method: "The date of death or, in a cohort, of the end of observation."
      - name: dsstdy
        description: Study Day of Start of Disposition Event
        data_type: integer
        config:
          meta:
            core: Exp
            role: Timing
            origin: Derived
            day_of: DSSTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."

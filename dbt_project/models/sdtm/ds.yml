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
      - name: dsstdtc
        description: Start Date/Time of Disposition Event
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [death_date]}}
      - name: dsstdy
        description: Study Day of Start of Disposition Event
        data_type: integer
        config: {meta: {core: Exp, role: Timing, origin: Assigned, empty: true}}

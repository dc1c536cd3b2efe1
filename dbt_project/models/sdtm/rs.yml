version: 2

models:
  - name: rs
    description: Disease Response and Clin Classification
    config:
      meta:
        class: FINDINGS
        structure: One record per stage, clinical class or response per subject
        keys: [STUDYID, USUBJID, RSTESTCD, RSDTC, RSSEQ]
        shares: int_findings
    columns:
      - name: rslnkid
        description: Link ID
        config: {meta: {core: Perm, role: Identifier, origin: Derived, method: Numbers a subject's tumours in a registry., fields: [tumour], after: RSSEQ}}
      - name: rstestcd
        description: Assessment Short Name
        config: {meta: {codelist: ONCRTSCD, mapped_by: ONCRTSCD}}
      - name: rstest
        description: Assessment Name
        config: {meta: {codelist: ONCRTS}}
      - name: rscat
        description: Category for Assessment
        config: {meta: {core: Exp, role: Grouping Qualifier, origin: Assigned, traced: true, codelist: CCCAT, after: RSTEST}}
      - name: rsstresc
        config: {meta: {mapped_by: ONCRSR, method: "CDISC's term for a response, such as PD for progressive disease. Any other result as in RSORRES."}}
      - name: rsreasnd
        description: Reason Not Done
      - name: rslobxfl
        config: {meta: {core: Perm}}
      - name: rsdtc
        description: Date/Time of Assessment
      - name: rsdy
        description: Study Day of Assessment

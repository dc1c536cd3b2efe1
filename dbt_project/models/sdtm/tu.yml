version: 2

models:
  - name: tu
    description: Tumor/Lesion Identification
    config:
      meta:
        class: FINDINGS
        structure: One record per identified tumour per subject
        keys: [STUDYID, USUBJID, TUTESTCD, TUDTC, TUSEQ]
        shares: int_findings
    columns:
      - name: tulnkid
        description: Link ID
        config: {meta: {core: Exp, role: Identifier, origin: Derived, method: Numbers a subject's tumours in a registry., fields: [tumour], after: TUSEQ}}
      - name: tutestcd
        description: Tumor/Lesion ID Short Name
      - name: tutest
        description: Tumor/Lesion ID Test Name
      - name: tuorres
        description: Tumor/Lesion ID Result
      - name: tustresc
        description: Tumor/Lesion ID Result Std. Format
      - name: tuloc
        description: Location of the Tumor/Lesion
        config: {meta: {core: Exp, role: Record Qualifier, origin: Collected, fields: [tumour_site], after: TUSTRESC}}
      - name: tumethod
        description: Method of Identification
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, empty: true, after: TULOC}}
      - name: tueval
        description: Evaluator
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, empty: true, after: TULOBXFL}}
      - name: tudtc
        description: Date/Time of Tumor/Lesion Identification
      - name: tudy
        description: Study Day of Tumor/Lesion Identification

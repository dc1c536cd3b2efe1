version: 2

models:
  - name: tr
    description: Tumor/Lesion Results
    config:
      meta:
        class: FINDINGS
        structure: One record per measure of a tumour per subject
        keys: [STUDYID, USUBJID, TRTESTCD, TRDTC, TRSEQ]
        shares: int_findings
    columns:
      - name: trlnkid
        description: Link ID
        config: {meta: {core: Exp, role: Identifier, origin: Derived, method: Numbers a subject's tumours in a registry., fields: [tumour], after: TRSEQ}}
      - name: trtestcd
        description: Tumor/Lesion Assessment Short Name
      - name: trtest
        description: Tumor/Lesion Assessment Test Name
      - name: trorresu
        config: {meta: {core: Exp}}
      - name: trstresn
        config: {meta: {core: Exp}}
      - name: trstresu
        config: {meta: {core: Exp}}
      - name: trreasnd
        description: Reason Not Done
      - name: trmethod
        description: Method Used to Identify the Tumor/Lesion
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, empty: true, after: TRREASND}}
      - name: treval
        description: Evaluator
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, empty: true, after: TRLOBXFL}}
      - name: trdtc
        description: Date/Time of Tumor/Lesion Measurement
      - name: trdy
        description: Study Day of Tumor/Lesion Measurement

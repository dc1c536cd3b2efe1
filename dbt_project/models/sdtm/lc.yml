version: 2

models:
  - name: lc
    description: Laboratory Results - Conventional Units
    config:
      meta:
        class: FINDINGS
        structure: One record per laboratory result per subject
        keys: [STUDYID, USUBJID, LCTESTCD, LCSPEC, LCDTC, LCSEQ]
        columns_of: lb

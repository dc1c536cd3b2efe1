version: 2

models:
  - name: ss
    description: Subject Status
    config:
      meta:
        class: FINDINGS
        structure: One record per last contact per subject
        keys: [STUDYID, USUBJID, SSTESTCD, SSDTC, SSSEQ]
        shares: int_findings
        without: [SPDEVID, --ORRESU, --STRESN, --STRESU, --LOBXFL, --DRVFL, --ENDTC, --ENDY, --EVLINT, --SUMMRY, --COVRES, --COVRSU]
    columns:
      - name: sstestcd
        description: Status Short Name
      - name: sstest
        description: Status Name
      - name: ssorres
        description: Result or Finding Original Result
      - name: ssstresc
        config: {meta: {codelist: SSTATRS}}
      - name: ssreasnd
        description: Reason Assessment Not Performed
      - name: ssdtc
        description: Date/Time of Assessment
      - name: ssdy
        description: Study Day of Assessment

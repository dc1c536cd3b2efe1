version: 2

models:
  - name: di
    description: Device Identifiers
    config:
      meta:
        class: STUDY REFERENCE
        structure: One record per device identifier per device
        keys: [STUDYID, SPDEVID, DIPARMCD]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: domain
        description: Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: spdevid
        description: Sponsor Device Identifier
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: USUBJID and the number of the device among the subject's.
      - name: diseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: Counts a device's rows.
      - name: diparmcd
        description: Device Identifier Element Short Name
        config: {meta: {core: Req, role: Topic, origin: Assigned, codelist: DIPARMCD}}
      - name: diparm
        description: Device Identifier Element Name
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Assigned, codelist: DIPARM}}
      - name: dival
        description: Device Identifier Element Value
        config: {meta: {core: Req, role: Result Qualifier, origin: Collected}}

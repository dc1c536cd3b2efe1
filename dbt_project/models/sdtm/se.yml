version: 2

models:
  - name: se
    description: Subject Elements
    config:
      meta:
        class: SPECIAL PURPOSE
        structure: One record per element per subject
        keys: [STUDYID, USUBJID, SESTDTC, ETCD]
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
      - name: seseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: The order of the element in its arm.
      - name: etcd
        description: Element Code
        config: {meta: {core: Req, role: Topic, origin: Assigned}}
      - name: element
        description: Description of Element
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned}}
      - name: taetord
        description: Planned Order of Element within Arm
        data_type: integer
        config: {meta: {core: Perm, role: Timing, origin: Protocol}}
      - name: epoch
        description: Epoch
        config: {meta: {core: Perm, role: Timing, origin: Assigned, codelist: EPOCH}}
      - name: sestdtc
        description: Start Date/Time of Element
        config:
          meta:
            core: Req
            role: Timing
            origin: Derived
            traced: true
            method: "The index date, less the days of lookback for the lookback."
      - name: seendtc
        description: End Date/Time of Element
        config:
          meta:
            core: Exp
            role: Timing
            origin: Derived
            traced: true
            method: "The index date for the lookback, and RFENDTC for the follow-up."
      - name: sestdy
        description: Study Day of Start of Element
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: SESTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: seendy
        description: Study Day of End of Element
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: SEENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."

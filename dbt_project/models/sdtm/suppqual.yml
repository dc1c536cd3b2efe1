version: 2

models:
  - name: suppqual
    description: Supplemental Qualifiers
    config:
      meta:
        class: RELATIONSHIP
        structure: One record per qualifier per related record
        keys: [STUDYID, RDOMAIN, USUBJID, IDVAR, IDVARVAL, QNAM]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: rdomain
        description: Related Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: usubjid
        description: Unique Subject Identifier
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "STUDYID and SUBJID, joined by a hyphen."
      - name: idvar
        description: Identifying Variable
        config: {meta: {core: Exp, role: Identifier, origin: Assigned}}
      - name: idvarval
        description: Identifying Variable Value
        config: {meta: {core: Exp, role: Identifier, origin: Assigned}}
      - name: qnam
        description: Qualifier Variable Name
        config: {meta: {core: Req, role: Topic, origin: Assigned}}
      - name: qlabel
        description: Qualifier Variable Label
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Assigned}}
      - name: qval
        description: Data Value
        config: {meta: {core: Req, role: Result Qualifier, origin: Collected}}
      - name: qorig
        description: Origin
        config: {meta: {core: Req, role: Record Qualifier, origin: Assigned}}
      - name: qeval
        description: Evaluator
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned}}

version: 2

models:
  - name: relrec
    description: Related Records
    config:
      meta:
        class: RELATIONSHIP
        structure: One record per related dataset
        keys: [STUDYID, RELID, RDOMAIN, USUBJID, IDVAR, IDVARVAL]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: rdomain
        description: Related Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: usubjid
        description: Unique Subject Identifier
        config: {meta: {core: Exp, role: Identifier, origin: Assigned, empty: true}}
      - name: idvar
        description: Identifying Variable
        config: {meta: {core: Req, role: Identifier, origin: Assigned}}
      - name: idvarval
        description: Identifying Variable Value
        config: {meta: {core: Exp, role: Identifier, origin: Assigned, empty: true}}
      - name: reltype
        description: Relationship Type
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, codelist: RELTYPE}}
      - name: relid
        description: Relationship Identifier
        config: {meta: {core: Req, role: Record Qualifier, origin: Assigned}}

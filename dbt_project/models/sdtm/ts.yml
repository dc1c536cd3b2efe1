version: 2

models:
  - name: ts
    description: Trial Summary
    config:
      meta:
        class: TRIAL DESIGN
        structure: One record per trial summary parameter value
        keys: [STUDYID, TSPARMCD, TSSEQ]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: domain
        description: Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: tsseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: Counts a parameter's values.
      - name: tsgrpid
        description: Group ID
        config: {meta: {core: Perm, role: Identifier, origin: Assigned}}
      - name: tsparmcd
        description: Trial Summary Parameter Short Name
        config: {meta: {core: Req, role: Topic, origin: Assigned, codelist: TSPARMCD}}
      - name: tsparm
        description: Trial Summary Parameter
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Assigned, codelist: TSPARM}}
      - name: tsval
        description: Parameter Value
        config: {meta: {core: Exp, role: Result Qualifier, origin: Protocol}}
      - name: tsval1
        description: Parameter Value 1
        config: {meta: {core: Perm, role: Result Qualifier, origin: Protocol}}
      - name: tsval2
        description: Parameter Value 2
        config: {meta: {core: Perm, role: Result Qualifier, origin: Protocol}}
      - name: tsval3
        description: Parameter Value 3
        config: {meta: {core: Perm, role: Result Qualifier, origin: Protocol}}
      - name: tsvalnf
        description: Parameter Value Null Flavor
        config: {meta: {core: Perm, role: Result Qualifier, origin: Assigned}}
      - name: tsvalcd
        description: Parameter Value Code
        config: {meta: {core: Exp, role: Result Qualifier, origin: Assigned}}
      - name: tsvcdref
        description: Name of the Reference Terminology
        config: {meta: {core: Exp, role: Result Qualifier, origin: Assigned, codelist: DICTNAM}}
      - name: tsvcdver
        description: Version of the Reference Terminology
        config: {meta: {core: Exp, role: Result Qualifier, origin: Assigned}}

version: 2

models:
  - name: ta
    description: Trial Arms
    config:
      meta:
        class: TRIAL DESIGN
        structure: One record per element per arm
        keys: [STUDYID, ARMCD, TAETORD]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: domain
        description: Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: armcd
        description: Planned Arm Code
        config: {meta: {core: Req, role: Topic, origin: Protocol}}
      - name: arm
        description: Description of Planned Arm
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Protocol}}
      - name: taetord
        description: Planned Order of Element within Arm
        data_type: integer
        config: {meta: {core: Req, role: Timing, origin: Protocol}}
      - name: etcd
        description: Element Code
        config: {meta: {core: Req, role: Record Qualifier, origin: Assigned}}
      - name: element
        description: Description of Element
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned}}
      - name: tabranch
        description: Branch
        config: {meta: {core: Exp, role: Rule, origin: Protocol}}
      - name: tatrans
        description: Transition Rule
        config: {meta: {core: Exp, role: Rule, origin: Assigned, empty: true}}
      - name: epoch
        description: Epoch
        config: {meta: {core: Req, role: Timing, origin: Assigned, codelist: EPOCH}}

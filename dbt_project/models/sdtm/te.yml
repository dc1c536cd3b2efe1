version: 2

models:
  - name: te
    description: Trial Elements
    config:
      meta:
        class: TRIAL DESIGN
        structure: One record per element
        keys: [STUDYID, ETCD]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: domain
        description: Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: etcd
        description: Element Code
        config: {meta: {core: Req, role: Topic, origin: Assigned}}
      - name: element
        description: Description of Element
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Assigned}}
      - name: testrl
        description: Rule for Start of Element
        config: {meta: {core: Req, role: Rule, origin: Protocol}}
      - name: teenrl
        description: Rule for End of Element
        config: {meta: {core: Perm, role: Rule, origin: Protocol}}
      - name: tedur
        description: Planned Duration of Element
        config: {meta: {core: Perm, role: Timing, origin: Protocol}}

version: 2

models:
  - name: ti
    description: Trial Inclusion/Exclusion Criteria
    config:
      meta:
        class: TRIAL DESIGN
        structure: One record per criterion
        keys: [STUDYID, IETESTCD]
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: domain
        description: Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: ietestcd
        description: Incl/Excl Criterion Short Name
        config: {meta: {core: Req, role: Topic, origin: Assigned}}
      - name: ietest
        description: Inclusion/Exclusion Criterion
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Protocol}}
      - name: iecat
        description: Inclusion/Exclusion Category
        config: {meta: {core: Req, role: Grouping Qualifier, origin: Assigned, codelist: IECAT}}
      - name: tirl
        description: Inclusion/Exclusion Criterion Rule
        config: {meta: {core: Perm, role: Rule, origin: Assigned}}

version: 2

models:
  - name: ce
    description: Clinical Events
    config:
      meta:
        class: EVENTS
        structure: One record per condition from the index date on per subject
        keys: [STUDYID, USUBJID, CETERM, CESTDTC, CESEQ]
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
      - name: ceseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: ceterm
        description: Reported Term for the Clinical Event
        config: {meta: {core: Req, role: Topic, origin: Collected, fields: [text], maps_as: MHTERM}}
      - name: cemodify
        description: Modified Result Term
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, traced: true}}
      - name: cellt
        description: Lowest Level Term
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: celltcd
        description: Lowest Level Term Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cedecod
        description: Dictionary-Derived Term
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, dictionary: MedDRA, traced: true, maps_as: MHDECOD}}
      - name: ceptcd
        description: Preferred Term Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cehlt
        description: High Level Term
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cehltcd
        description: High Level Term Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cehlgt
        description: High Level Group Term
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cehlgtcd
        description: High Level Group Term Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cecat
        description: Category for the Clinical Event
        config: {meta: {core: Perm, role: Grouping Qualifier, origin: Assigned, traced: true, fields: [kind], maps_as: MHCAT}}
      - name: cebodsys
        description: Body System or Organ Class
        config: {meta: {core: Perm, role: Record Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cebdsycd
        description: Body System or Organ Class Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cesoc
        description: Primary System Organ Class
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: cesoccd
        description: Primary System Organ Class Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: cedtc
        description: Date/Time of Event Collection
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [recorded_date]}}
      - name: cestdtc
        description: Start Date/Time of Clinical Event
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [start_date]}}
      - name: ceendtc
        description: End Date/Time of Clinical Event
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [end_date]}}
      - name: cedy
        description: Study Day of Event Collection
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: CEDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: cestdy
        description: Study Day of Start of Event
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: CESTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: ceendy
        description: Study Day of End of Event
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: CEENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: cesrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: cesrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: ceicd10
        description: ICD-10-CM Code
        config: {meta: {origin: Assigned, traced: true, supplemental: true, maps_as: MHICD10}}
      - name: ceverif
        description: "Verification Status, If Not Confirmed"
        config: {meta: {origin: Collected, fields: [certainty], supplemental: true}}
      - name: ceclstat
        description: Clinical Status in the Source
        config: {meta: {origin: Collected, fields: [clinical_status], supplemental: true}}
      - name: cedxpos
        description: Position of the Diagnosis
        config: {meta: {origin: Collected, fields: [position], maps_as: MHDXPOS, supplemental: true}}
      - name: cehist
        description: ICD-O-3 Histology and Behaviour
        config: {meta: {origin: Collected, fields: [histology], supplemental: true}}
      - name: ceside
        description: Laterality of the Tumour
        config: {meta: {origin: Collected, fields: [laterality], supplemental: true}}
      - name: cecstage
        description: Clinical Stage Group
        config: {meta: {origin: Collected, fields: [clinical_stage], supplemental: true}}
      - name: cepstage
        description: Pathological Stage Group
        config: {meta: {origin: Collected, fields: [pathological_stage], supplemental: true}}
      - name: cesstage
        description: SEER Summary Stage
        config: {meta: {origin: Collected, fields: [summary_stage], supplemental: true}}
      - name: cerxdtc
        description: Start of the First Course of Treatment
        config: {meta: {origin: Collected, fields: [treated], supplemental: true}}
      - name: ceinnote
        description: Taken From the Text of a Note
        config:
          meta:
            origin: Derived
            codelist: NY
            supplemental: true
            method: Y for a row that comes from a mention in a clinical note.
      - name: cespan
        description: Characters of the Mention in Its Note
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The first character of the mention, counted from 0, and the one after its last."
      - name: cetense
        description: Mentioned as Current or Past
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "PAST where the note speaks of it as history, and else CURRENT."
      - name: ceoutcm
        description: Codes of the Outcomes Met
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The codes of the outcomes whose event the record completes, within their windows. A record that censors or assesses one has its code with .CENSOR or .ASSESS."
      - name: cecovar
        description: Codes of the Covariates Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the covariates that the record counts for. A condition of a score follows its code and a dot."}}
      - name: ceenccls
        description: Class of the Encounter
        config: {meta: {origin: Derived, supplemental: true, method: "HOCAT of the encounter that the record names."}}

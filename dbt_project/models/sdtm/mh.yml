version: 2

models:
  - name: mh
    description: Medical History
    config:
      meta:
        class: EVENTS
        structure: One record per condition or allergy per subject
        keys: [STUDYID, USUBJID, MHTERM, MHSTDTC, MHSEQ]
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
      - name: mhseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: mhterm
        description: Reported Term for the Medical History
        config: {meta: {core: Req, role: Topic, origin: Collected, mapped_by: MHTERM, fields: [text]}}
      - name: mhmodify
        description: Modified Reported Term
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, traced: true}}
      - name: mhllt
        description: Lowest Level Term
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhlltcd
        description: Lowest Level Term Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhdecod
        description: Dictionary-Derived Term
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, dictionary: MedDRA, traced: true, mapped_by: MHDECOD}}
      - name: mhptcd
        description: Preferred Term Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhhlt
        description: High Level Term
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhhltcd
        description: High Level Term Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhhlgt
        description: High Level Group Term
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhhlgtcd
        description: High Level Group Term Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhcat
        description: Category for Medical History
        config: {meta: {core: Perm, role: Grouping Qualifier, origin: Assigned, traced: true, mapped_by: MHCAT, fields: [kind]}}
      - name: mhbodsys
        description: Body System or Organ Class
        config: {meta: {core: Perm, role: Record Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhbdsycd
        description: Body System or Organ Class Code
        data_type: integer
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhsoc
        description: Primary System Organ Class
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: mhsoccd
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
      - name: mhdtc
        description: Date/Time of History Collection
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [recorded_date]}}
      - name: mhstdtc
        description: Start Date/Time of Medical History Event
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [start_date]}}
      - name: mhendtc
        description: End Date/Time of Medical History Event
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [end_date]}}
      - name: mhdy
        description: Study Day of History Collection
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: MHDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: mhstdy
        description: Study Day of Start of Observation
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: MHSTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: mhendy
        description: Study Day of End of Observation
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: MHENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: mhsrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: mhsrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: mhicd10
        description: ICD-10-CM Code
        config: {meta: {origin: Assigned, traced: true, mapped_by: MHICD10, supplemental: true}}
      - name: mhverif
        description: "Verification Status, If Not Confirmed"
        config: {meta: {origin: Collected, fields: [certainty], supplemental: true}}
      - name: mhclstat
        description: Clinical Status in the Source
        config: {meta: {origin: Collected, fields: [clinical_status], supplemental: true}}
      - name: mhdxpos
        description: Position of the Diagnosis
        config: {meta: {origin: Collected, fields: [position], mapped_by: DXPOS, supplemental: true}}
      - name: mhhist
        description: ICD-O-3 Histology and Behaviour
        config: {meta: {origin: Collected, fields: [histology], supplemental: true}}
      - name: mhside
        description: Laterality of the Tumour
        config: {meta: {origin: Collected, fields: [laterality], supplemental: true}}
      - name: mhcstage
        description: Clinical Stage Group
        config: {meta: {origin: Collected, fields: [clinical_stage], supplemental: true}}
      - name: mhpstage
        description: Pathological Stage Group
        config: {meta: {origin: Collected, fields: [pathological_stage], supplemental: true}}
      - name: mhsstage
        description: SEER Summary Stage
        config: {meta: {origin: Collected, fields: [summary_stage], supplemental: true}}
      - name: mhrxdtc
        description: Start of the First Course of Treatment
        config: {meta: {origin: Collected, fields: [treated], supplemental: true}}
      - name: mhinnote
        description: Taken From the Text of a Note
        config:
          meta:
            origin: Derived
            codelist: NY
            supplemental: true
            method: Y for a row that comes from a mention in a clinical note.
      - name: mhspan
        description: Characters of the Mention in Its Note
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The first character of the mention, counted from 0, and the one after its last."
      - name: mhtense
        description: Mentioned as Current or Past
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "PAST where the note speaks of it as history, and else CURRENT."
      - name: mhcovar
        description: Codes of the Covariates Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the covariates that the record counts for. A condition of a score follows its code and a dot."}}
      - name: mhenccls
        description: Class of the Encounter
        config: {meta: {origin: Derived, supplemental: true, method: "HOCAT of the encounter that the record names."}}

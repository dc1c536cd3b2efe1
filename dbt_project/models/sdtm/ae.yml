version: 2

models:
  - name: ae
    description: Adverse Events
    config:
      meta:
        class: EVENTS
        structure: One record per recorded adverse event per subject
        keys: [STUDYID, USUBJID, AEDECOD, AESTDTC, AESEQ]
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
      - name: aeseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: aeterm
        description: Reported Term for the Adverse Event
        config: {meta: {core: Req, role: Topic, origin: Collected, fields: [text], maps_as: MHTERM}}
      - name: aemodify
        description: Modified Reported Term
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, traced: true}}
      - name: aellt
        description: Lowest Level Term
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aelltcd
        description: Lowest Level Term Code
        data_type: integer
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aedecod
        description: Dictionary-Derived Term
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Assigned, dictionary: MedDRA, traced: true, maps_as: MHDECOD}}
      - name: aeptcd
        description: Preferred Term Code
        data_type: integer
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aehlt
        description: High Level Term
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aehltcd
        description: High Level Term Code
        data_type: integer
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aehlgt
        description: High Level Group Term
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aehlgtcd
        description: High Level Group Term Code
        data_type: integer
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aecat
        description: Category for Adverse Event
        config: {meta: {core: Perm, role: Grouping Qualifier, origin: Assigned, traced: true, fields: [kind], maps_as: MHCAT}}
      - name: aebodsys
        description: Body System or Organ Class
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aebdsycd
        description: Body System or Organ Class Code
        data_type: integer
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aesoc
        description: Primary System Organ Class
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aesoccd
        description: Primary System Organ Class Code
        data_type: integer
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, dictionary: MedDRA}}
      - name: aeser
        description: Serious Event
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            codelist: NY
            traced: true
            method: "Y where AESHOSP or AESDTH is Y. Otherwise it is not known, and is empty."
      - name: aeacn
        description: Action Taken with Study Treatment
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, empty: true}}
      - name: aerel
        description: Causality
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, empty: true}}
      - name: aesdth
        description: Results in Death
        config:
          meta:
            core: Perm
            role: Record Qualifier
            origin: Derived
            codelist: NY
            traced: true
            method: >-
              Y for the subject's last event with the code or the wording of the underlying or immediate cause of death
              in DD, if it began at most 30 days before the death or lasted until it. Otherwise empty.
      - name: aeshosp
        description: Requires or Prolongs Hospitalization
        config:
          meta:
            core: Perm
            role: Record Qualifier
            origin: Derived
            codelist: NY
            traced: true
            method: "Y where a record of the event is the principal or admitting diagnosis of an inpatient stay. Otherwise empty."
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: aedtc
        description: Date/Time of Collection
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [recorded_date]}}
      - name: aestdtc
        description: Start Date/Time of Adverse Event
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [start_date]}}
      - name: aeendtc
        description: End Date/Time of Adverse Event
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [end_date]}}
      - name: aedy
        description: Study Day of Visit/Collection/Exam
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: AEDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: aestdy
        description: Study Day of Start of Adverse Event
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: AESTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: aeendy
        description: Study Day of End of Adverse Event
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: AEENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: aesrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: aesrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: aeicd10
        description: ICD-10-CM Code
        config: {meta: {origin: Assigned, traced: true, supplemental: true, maps_as: MHICD10}}
      - name: aeverif
        description: "Verification Status, If Not Confirmed"
        config: {meta: {origin: Collected, fields: [certainty], supplemental: true}}
      - name: aeclstat
        description: Clinical Status in the Source
        config: {meta: {origin: Collected, fields: [clinical_status], supplemental: true}}
      - name: aedxpos
        description: Position of the Diagnosis
        config: {meta: {origin: Collected, fields: [position], maps_as: MHDXPOS, supplemental: true}}
      - name: aehist
        description: ICD-O-3 Histology and Behaviour
        config: {meta: {origin: Collected, fields: [histology], supplemental: true}}
      - name: aeside
        description: Laterality of the Tumour
        config: {meta: {origin: Collected, fields: [laterality], supplemental: true}}
      - name: aecstage
        description: Clinical Stage Group
        config: {meta: {origin: Collected, fields: [clinical_stage], supplemental: true}}
      - name: aepstage
        description: Pathological Stage Group
        config: {meta: {origin: Collected, fields: [pathological_stage], supplemental: true}}
      - name: aesstage
        description: SEER Summary Stage
        config: {meta: {origin: Collected, fields: [summary_stage], supplemental: true}}
      - name: aerxdtc
        description: Start of the First Course of Treatment
        config: {meta: {origin: Collected, fields: [treated], supplemental: true}}
      - name: aeinnote
        description: Taken From the Text of a Note
        config:
          meta:
            origin: Derived
            codelist: NY
            supplemental: true
            method: Y for a row that comes from a mention in a clinical note.
      - name: aespan
        description: Characters of the Mention in Its Note
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The first character of the mention, counted from 0, and the one after its last."
      - name: aetense
        description: Mentioned as Current or Past
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "PAST where the note speaks of it as history, and else CURRENT."
      - name: aeoutcm
        description: Codes of the Outcomes Met
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The codes of the outcomes whose event the record completes, within their windows. A record that censors or assesses one has its code with .CENSOR or .ASSESS."
      - name: aecovar
        description: Codes of the Covariates Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the covariates that the record counts for. A condition of a score follows its code and a dot."}}
      - name: aeenccls
        description: Class of the Encounter
        config: {meta: {origin: Derived, supplemental: true, method: "HOCAT of the encounter that the record names."}}
      - name: aetrtem
        description: Treatment Emergent Flag
        config: {meta: {origin: Derived, supplemental: true, codelist: NY, method: "Y if the event starts with the first row of EX or later and, where the study sets a limit, at most that many days after the last ends. Else N."}}

version: 2

models:
  - name: su
    description: Substance Use
    config:
      meta:
        class: INTERVENTIONS
        structure: One record per statement of use per subject
        keys: [STUDYID, USUBJID, SUTRT, SUDTC, SUSEQ]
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
      - name: suseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: sutrt
        description: Reported Name of Substance
        config: {meta: {core: Req, role: Topic, origin: Assigned, traced: true, mapped_by: SUTRT}}
      - name: supresp
        description: SU Pre-Specified
        config:
          meta:
            core: Perm
            role: Variable Qualifier
            origin: Derived
            codelist: NY
            method: Y where the answer says whether the substance was used, or the question has no answer.
      - name: suoccur
        description: SU Occurrence
        config: {meta: {core: Perm, role: Record Qualifier, origin: Assigned, traced: true, codelist: NY}}
      - name: sustat
        description: Completion Status
        config:
          meta:
            core: Perm
            role: Record Qualifier
            origin: Derived
            codelist: ND
            method: NOT DONE when the source gives a reason in place of a result.
      - name: sureasnd
        description: Reason Substance Use Not Collected
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected, fields: [absent_reason]}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: sudtc
        description: Date/Time of Collection
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [start_date, recorded_date]}}
      - name: sustdtc
        description: Start Date/Time of Substance Use
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [start_date]}}
      - name: suendtc
        description: End Date/Time of Substance Use
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [end_date]}}
      - name: sudy
        description: Study Day of Visit/Collection/Exam
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: SUDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: sustdy
        description: Study Day of Start of Substance Use
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: SUSTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: suendy
        description: Study Day of End of Substance Use
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: SUENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: suncf
        description: "Never, Current or Former Use"
        config: {meta: {origin: Assigned, traced: true, mapped_by: SUNCF, supplemental: true}}
      - name: suqstn
        description: Question in the Source
        config: {meta: {origin: Collected, fields: [text], supplemental: true}}
      - name: suanswer
        description: Answer in the Source
        config: {meta: {origin: Collected, fields: [value], supplemental: true}}
      - name: susrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: susrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}

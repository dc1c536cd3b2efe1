version: 2

models:
  - name: cm
    description: Concomitant/Prior Medications
    config:
      meta:
        class: INTERVENTIONS
        structure: "One record per order, fill, run of administrations or report per subject"
        keys: [STUDYID, USUBJID, CMTRT, CMSTDTC, CMSEQ]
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
      - name: cmseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: cmtrt
        description: "Reported Name of Drug, Med, or Therapy"
        config: {meta: {core: Req, role: Topic, origin: Collected, mapped_by: CMTRT, fields: [text]}}
      - name: cmmodify
        description: Modified Reported Name
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, traced: true}}
      - name: cmdecod
        description: Standardized Medication Name
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, traced: true, mapped_by: CMDECOD, dictionary: WHODrug}}
      - name: cmcat
        description: Category for Medication
        config: {meta: {core: Perm, role: Grouping Qualifier, origin: Assigned, traced: true, mapped_by: CMCAT, fields: [kind]}}
      - name: cmscat
        description: Subcategory for Medication
        config:
          meta:
            core: Perm
            role: Grouping Qualifier
            origin: Derived
            method: VACCINE for an immunization record or a CVX code.
      - name: cmclas
        description: Medication Class
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, traced: true, dictionary: WHODrug}}
      - name: cmclascd
        description: Medication Class Code
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Assigned, traced: true, dictionary: WHODrug}}
      - name: cmdose
        description: Dose per Administration
        data_type: double
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected, fields: [dose]}}
      - name: cmdostxt
        description: Dose Description
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected}}
      - name: cmdosu
        description: Dose Units
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Collected, codelist: UNIT, mapped_by: UNIT, fields: [dose_unit]}}
      - name: cmdosfrm
        description: Dose Form
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Collected, codelist: FRM, mapped_by: FRM, fields: [form], continues_as: CMFORM}}
      - name: cmdosfrq
        description: Dosing Frequency per Interval
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected, codelist: FREQ, mapped_by: FREQ, fields: [frequency], continues_as: CMFREQ}}
      - name: cmroute
        description: Route of Administration
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Collected, codelist: ROUTE, mapped_by: ROUTE, fields: [route]}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: cmdtc
        description: Date/Time of Collection
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [recorded_date]}}
      - name: cmstdtc
        description: Start Date/Time of Medication
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [start_date]}}
      - name: cmendtc
        description: End Date/Time of Medication
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [end_date]}}
      - name: cmdy
        description: Study Day of Visit/Collection/Exam
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: CMDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: cmstdy
        description: Study Day of Start of Medication
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: CMSTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: cmendy
        description: Study Day of End of Medication
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: CMENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: cmsrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: cmsrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: cmstrgth
        description: Strength of the Product
        config: {meta: {origin: Collected, fields: [strength], supplemental: true}}
      - name: cmatc
        description: "ATC Codes, If Several"
        config: {meta: {origin: Assigned, traced: true, supplemental: true}}
      - name: cmrate
        description: Rate of Administration
        config: {meta: {origin: Collected, fields: [rate], supplemental: true}}
      - name: cmasneed
        description: Taken as Needed
        config: {meta: {origin: Collected, fields: [as_needed], supplemental: true}}
      - name: cmsig
        description: Dosing Instruction in the Source
        config: {meta: {origin: Collected, fields: [instruction], supplemental: true}}
      - name: cmqty
        description: Quantity Ordered or Dispensed
        config: {meta: {origin: Collected, fields: [quantity], supplemental: true}}
      - name: cmdaysup
        description: Days of Supply
        config: {meta: {origin: Collected, fields: [days_supply], supplemental: true}}
      - name: cmnadm
        description: "Number of Administrations, If Several"
        config:
          meta:
            origin: Derived
            supplemental: true
            method: The administrations that the row stands for.
      - name: cmorddtc
        description: Date/Time of the Order
        config: {meta: {origin: Collected, supplemental: true}}
      - name: cmordtrt
        description: "Name as Ordered, If It Differs"
        config: {meta: {origin: Collected, supplemental: true}}
      - name: cmorddos
        description: "Dose as Ordered, If It Differs"
        config: {meta: {origin: Collected, supplemental: true}}
      - name: cminnote
        description: Taken From the Text of a Note
        config:
          meta:
            origin: Derived
            codelist: NY
            supplemental: true
            method: Y for a row that comes from a mention in a clinical note.
      - name: cmspan
        description: Characters of the Mention in Its Note
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The first character of the mention, counted from 0, and the one after its last."
      - name: cmtense
        description: Mentioned as Current or Past
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "PAST where the note speaks of it as history, and else CURRENT."
      - name: cmoutcm
        description: Codes of the Outcomes Met
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The codes of the outcomes whose event the record completes, within their windows. A record that censors or assesses one has its code with .CENSOR or .ASSESS, and a trial subject's switch to another arm's drug has it with .SWITCH."
      - name: cmcovar
        description: Codes of the Covariates Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the covariates that the record counts for. A condition of a score follows its code and a dot."}}
      - name: cmsrclot
        description: Line of Therapy in the Source
        config: {meta: {origin: Collected, supplemental: true, fields: [line_of_therapy]}}
      - name: cmline
        description: Line of Therapy
        config: {meta: {origin: Derived, supplemental: true, method: "The line that the source states, or else the one in which the dose begins by the study's rules for lines."}}
      - name: cmlindrg
        description: Drugs of the Line of Therapy
        config: {meta: {origin: Derived, supplemental: true, method: "The study's names for the drugs that the dose is of."}}

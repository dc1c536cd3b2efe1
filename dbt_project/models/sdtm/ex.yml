version: 2

models:
  - name: ex
    description: Exposure
    config:
      meta:
        class: INTERVENTIONS
        structure: "One record per order, fill, run of administrations or report per subject"
        keys: [STUDYID, USUBJID, EXTRT, EXSTDTC, EXSEQ]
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
      - name: exseq
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their date, then of their term."
      - name: extrt
        description: Name of Treatment
        config: {meta: {core: Req, role: Topic, origin: Collected, fields: [text], maps_as: CMTRT}}
      - name: exmodify
        description: Modified Treatment Name
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, traced: true}}
      - name: exdecod
        description: Standardized Treatment Name
        config: {meta: {core: Perm, role: Synonym Qualifier, origin: Assigned, traced: true, dictionary: WHODrug, maps_as: CMDECOD}}
      - name: excat
        description: Category of Treatment
        config: {meta: {core: Perm, role: Grouping Qualifier, origin: Assigned, traced: true, fields: [kind], maps_as: CMCAT}}
      - name: exscat
        description: Subcategory of Treatment
        config:
          meta:
            core: Perm
            role: Grouping Qualifier
            origin: Derived
            method: VACCINE for an immunization record or a CVX code.
      - name: exdose
        description: Dose
        data_type: double
        config: {meta: {core: Exp, role: Record Qualifier, origin: Collected, fields: [dose]}}
      - name: exdostxt
        description: Dose Description
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected}}
      - name: exdosu
        description: Dose Units
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Collected, codelist: UNIT, fields: [dose_unit], maps_as: CMDOSU}}
      - name: exdosfrm
        description: Dose Form
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Collected, codelist: FRM, fields: [form], continues_as: EXFORM, maps_as: CMDOSFRM}}
      - name: exdosfrq
        description: Dosing Frequency per Interval
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected, codelist: FREQ, fields: [frequency], continues_as: EXFREQ, maps_as: CMDOSFRQ}}
      - name: exroute
        description: Route of Administration
        config: {meta: {core: Perm, role: Variable Qualifier, origin: Collected, codelist: ROUTE, fields: [route], maps_as: CMROUTE}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: exdtc
        description: Date/Time of Collection
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [recorded_date]}}
      - name: exstdtc
        description: Start Date/Time of Treatment
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [start_date]}}
      - name: exendtc
        description: End Date/Time of Treatment
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [end_date]}}
      - name: exdy
        description: Study Day of Visit/Collection/Exam
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: EXDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: exstdy
        description: Study Day of Start of Treatment
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: EXSTDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: exendy
        description: Study Day of End of Treatment
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: EXENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: exsrccd
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: exsrcsys
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: exstrgth
        description: Strength of the Product
        config: {meta: {origin: Collected, fields: [strength], supplemental: true}}
      - name: exrate
        description: Rate of Administration
        config: {meta: {origin: Collected, fields: [rate], supplemental: true}}
      - name: exasneed
        description: Taken as Needed
        config: {meta: {origin: Collected, fields: [as_needed], supplemental: true}}
      - name: exsig
        description: Dosing Instruction in the Source
        config: {meta: {origin: Collected, fields: [instruction], supplemental: true}}
      - name: exqty
        description: Quantity Ordered or Dispensed
        config: {meta: {origin: Collected, fields: [quantity], supplemental: true}}
      - name: exdaysup
        description: Days of Supply
        config: {meta: {origin: Collected, fields: [days_supply], supplemental: true}}
      - name: exnadm
        description: "Number of Administrations, If Several"
        config:
          meta:
            origin: Derived
            supplemental: true
            method: The administrations that the row stands for.
      - name: exorddtc
        description: Date/Time of the Order
        config: {meta: {origin: Collected, supplemental: true}}
      - name: exordtrt
        description: "Name as Ordered, If It Differs"
        config: {meta: {origin: Collected, supplemental: true}}
      - name: exorddos
        description: "Dose as Ordered, If It Differs"
        config: {meta: {origin: Collected, supplemental: true}}
      - name: exinnote
        description: Taken From the Text of a Note
        config:
          meta:
            origin: Derived
            codelist: NY
            supplemental: true
            method: Y for a row that comes from a mention in a clinical note.
      - name: exspan
        description: Characters of the Mention in Its Note
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The first character of the mention, counted from 0, and the one after its last."
      - name: extense
        description: Mentioned as Current or Past
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "PAST where the note speaks of it as history, and else CURRENT."
      - name: exoutcm
        description: Codes of the Outcomes Met
        config:
          meta:
            origin: Derived
            supplemental: true
            method: "The codes of the outcomes whose event the record completes, within their windows. A record that censors or assesses one has its code with .CENSOR or .ASSESS."
      - name: excovar
        description: Codes of the Covariates Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the covariates that the record counts for. A condition of a score follows its code and a dot."}}
      - name: exarmcd
        description: Arm Whose Drug This Is
        config: {meta: {origin: Derived, supplemental: true, method: "The subject's own arm for its drug at any dose, but for a dose that defines another arm. Else the arm that has this drug."}}
      - name: exsrclot
        description: Line of Therapy in the Source
        config: {meta: {origin: Collected, supplemental: true, fields: [line_of_therapy]}}
      - name: exline
        description: Line of Therapy
        config: {meta: {origin: Derived, supplemental: true, method: "The line that the source states, or else the one in which the dose begins by the study's rules for lines."}}
      - name: exlindrg
        description: Drugs of the Line of Therapy
        config: {meta: {origin: Derived, supplemental: true, method: "The study's names for the drugs that the dose is of."}}

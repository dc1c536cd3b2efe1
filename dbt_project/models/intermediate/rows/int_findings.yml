version: 2

models:
  - name: int_findings
    description: >-
      One row per result, with the variables that all findings domains share. A domain's YAML states only what differs.
    config: {meta: {grain: [domain, usubjid, seq]}}
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, role: Identifier, origin: Protocol}}
      - name: domain
        description: Domain Abbreviation
        config: {meta: {core: Req, role: Identifier, origin: Assigned, codelist: DOMAIN}}
      - name: usubjid
        description: Unique Subject Identifier
        config: {meta: {core: Req, role: Identifier, origin: Derived, method: 'STUDYID and SUBJID, joined by a hyphen.'}}
      - name: spdevid
        description: Sponsor Device Identifier
        config: {meta: {core: Perm, role: Identifier, origin: Derived, method: USUBJID and the number of the device among the subject's.}}
      - name: "--seq"
        description: Sequence Number
        data_type: integer
        config:
          meta:
            core: Req
            role: Identifier
            origin: Derived
            method: "Counts a subject's rows in the order of their test code, then of their date."
      - name: "--testcd"
        description: "Short Name of Measurement, Test or Exam"
        config: {meta: {core: Req, role: Topic, origin: Assigned, traced: true, codelist: --TESTCD, mapped_by: --TESTCD}}
      - name: "--test"
        description: "Name of Measurement, Test or Exam"
        config: {meta: {core: Req, role: Synonym Qualifier, origin: Assigned, traced: true, codelist: --TEST, fields: [text]}}
      - name: "--orres"
        description: Result or Finding in Original Units
        config: {meta: {core: Exp, role: Result Qualifier, origin: Collected, fields: [value], by_test: true}}
      - name: "--orresu"
        description: Original Units
        config:
          meta:
            core: Perm
            role: Variable Qualifier
            origin: Collected
            codelist: UNIT
            fields: [unit]
            continues_as: --UNIT
            maps_as: LBORRESU
      - name: "--stresc"
        description: Character Result/Finding in Std Format
        config:
          meta:
            core: Exp
            role: Result Qualifier
            origin: Derived
            traced: true
            method: >-
              A number converted to the standard unit, to six significant digits, behind any comparator. A text result
              as it is. Empty where a number's unit is missing or cannot be converted.
      - name: "--stresn"
        description: Numeric Result/Finding in Standard Units
        data_type: double
        config:
          meta:
            core: Perm
            role: Result Qualifier
            origin: Derived
            traced: true
            method: "The result as a number in the standard unit. Empty for text and for a result with a comparator."
      - name: "--stresu"
        description: Standard Units
        config:
          meta:
            core: Perm
            role: Variable Qualifier
            origin: Derived
            codelist: UNIT
            by_test: true
            method: >-
              The one standard unit of the test and specimen: the built-in one, or else the commonest among its results.
      - name: "--stat"
        description: Completion Status
        config:
          meta:
            core: Perm
            role: Record Qualifier
            origin: Derived
            codelist: ND
            method: "NOT DONE when the source gives a reason in place of a result."
      - name: "--reasnd"
        description: Reason Not Performed
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected, fields: [absent_reason]}}
      - name: "--lobxfl"
        description: Last Observation Before Exposure Flag
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            codelist: NY
            method: >-
              Y for the last result with a value of a test, by specimen or position, that is not after the index event.
      - name: "--drvfl"
        description: Derived Flag
        config: {meta: {core: Perm, role: Record Qualifier, origin: Derived, codelist: NY, method: Y for a daily summary of readings.}}
      - name: visitnum
        description: Visit Number
        data_type: double
        config: {meta: {core: Exp, role: Timing, origin: Assigned, empty: true}}
      - name: epoch
        description: Epoch
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            codelist: EPOCH
            method: "OBSERVATION from the index date on, and BASELINE within the lookback before it."
      - name: "--dtc"
        description: Date/Time of Collection
        config: {meta: {core: Exp, role: Timing, origin: Collected, fields: [start_date, recorded_date]}}
      - name: "--endtc"
        description: End Date/Time of Observation
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [end_date]}}
      - name: "--dy"
        description: Study Day of Visit/Collection/Exam
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: --DTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: "--endy"
        description: Study Day of End of Observation
        data_type: integer
        config:
          meta:
            core: Perm
            role: Timing
            origin: Derived
            day_of: --ENDTC
            method: "The date less RFSTDTC, plus 1 from RFSTDTC on. Empty for a partial date."
      - name: "--evlint"
        description: Evaluation Interval
        config: {meta: {core: Perm, role: Timing, origin: Collected, fields: [interval]}}
      - name: "--srccd"
        description: Code in the Source
        config: {meta: {origin: Collected, fields: [code], supplemental: true}}
      - name: "--srcsys"
        description: Code System in the Source
        config: {meta: {origin: Collected, fields: [system], supplemental: true}}
      - name: "--srcevt"
        description: Event or Instance in the Source
        config: {meta: {origin: Collected, fields: [occasion], supplemental: true}}
      - name: "--summry"
        description: Statistic of a Daily Summary
        config: {meta: {origin: Derived, supplemental: true, method: 'SUM for readings that add up and MEAN for others, with their number.'}}
      - name: "--outcm"
        description: Codes of the Outcomes Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the outcomes whose event the record completes, within their windows. A record that censors or assesses one has its code with .CENSOR or .ASSESS."}}
      - name: "--covar"
        description: Codes of the Covariates Met
        config: {meta: {origin: Derived, supplemental: true, method: "The codes of the covariates that the record counts for. A condition of a score follows its code and a dot."}}
      - name: "--covres"
        description: Result in the Unit of the Covariate
        config: {meta: {origin: Derived, supplemental: true, method: "A trial's standard result in the study's standard unit, where the two units differ and a covariate rests on it."}}
      - name: "--covrsu"
        description: Unit of the Covariate
        config: {meta: {origin: Derived, supplemental: true, method: "The study's standard unit, where a trial has another and a covariate rests on its result."}}

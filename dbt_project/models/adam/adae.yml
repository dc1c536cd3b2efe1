version: 2

models:
  - name: adae
    description: Adverse Events Analysis Dataset
    config:
      meta:
        class: OCCURRENCE DATA STRUCTURE
        structure: One record per row of AE
        keys: [STUDYID, USUBJID, AESEQ]
        subclass: ADVERSE EVENT
    columns:
      - name: studyid
        description: Study Identifier
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.STUDYID}}
      - name: usubjid
        description: Unique Subject Identifier
        config: {meta: {core: Req, origin: Predecessor, predecessor: DM.USUBJID}}
      - name: siteid
        description: Study Site Identifier
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.SITEID}}
      - name: age
        description: Age
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.AGE}}
      - name: ageu
        description: Age Units
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.AGEU, codelist: AGEU}}
      - name: sex
        description: Sex
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.SEX, codelist: SEX}}
      - name: race
        description: Race
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.RACE, codelist: RACE}}
      - name: saffl
        description: Safety Population Flag
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.SAFFL, codelist: NY}}
      - name: trtp
        description: Planned Treatment
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.TRT01P, listed: true}}
      - name: trta
        description: Actual Treatment
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.TRT01A, listed: true}}
      - name: indexdt
        description: Index Date
        data_type: date
        config: {meta: {core: Exp, origin: Predecessor, predecessor: ADSL.INDEXDT}}
      - name: aeseq
        description: Sequence Number
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AESEQ}}
      - name: aeterm
        description: Reported Term for the Adverse Event
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AETERM}}
      - name: aedecod
        description: Dictionary-Derived Term
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEDECOD, dictionary: MedDRA}}
      - name: aebodsys
        description: Body System or Organ Class
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEBODSYS, dictionary: MedDRA}}
      - name: aebdsycd
        description: Body System or Organ Class Code
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEBDSYCD, dictionary: MedDRA}}
      - name: aellt
        description: Lowest Level Term
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AELLT, dictionary: MedDRA}}
      - name: aelltcd
        description: Lowest Level Term Code
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AELLTCD, dictionary: MedDRA}}
      - name: aeptcd
        description: Preferred Term Code
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEPTCD, dictionary: MedDRA}}
      - name: aehlt
        description: High Level Term
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEHLT, dictionary: MedDRA}}
      - name: aehltcd
        description: High Level Term Code
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEHLTCD, dictionary: MedDRA}}
      - name: aehlgt
        description: High Level Group Term
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEHLGT, dictionary: MedDRA}}
      - name: aehlgtcd
        description: High Level Group Term Code
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEHLGTCD, dictionary: MedDRA}}
      - name: aesoc
        description: Primary System Organ Class
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AESOC, dictionary: MedDRA}}
      - name: aesoccd
        description: Primary System Organ Class Code
        data_type: integer
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AESOCCD, dictionary: MedDRA}}
      - name: aedtc
        description: Date/Time of Collection
        config: {meta: {core: Perm, origin: Predecessor, predecessor: AE.AEDTC}}
      - name: aestdtc
        description: Start Date/Time of Adverse Event
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AESTDTC}}
      - name: aeendtc
        description: End Date/Time of Adverse Event
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEENDTC}}
      - name: astdt
        description: Analysis Start Date
        data_type: date
        config:
          meta:
            core: Exp
            origin: Derived
            method: "AESTDTC, or else the earlier of AEDTC and AEENDTC. A partial date is imputed to its first day."
      - name: astdtf
        description: Analysis Start Date Imputation Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: aendt
        description: Analysis End Date
        data_type: date
        config:
          meta:
            core: Exp
            origin: Derived
            method: >-
              AEENDTC. A partial date is imputed to its last day, or to ADSL.DTHDT if that lies within it and not
              before ASTDT.
      - name: aendtf
        description: Analysis End Date Imputation Flag
        config:
          meta:
            core: Perm
            origin: Derived
            codelist: DATEFL
            method: "D where the day is imputed, and M where the month and the day are."
      - name: astdy
        description: Analysis Start Relative Day
        data_type: integer
        config:
          meta:
            core: Exp
            origin: Derived
            method: "The date less INDEXDT, plus 1 from INDEXDT on."
      - name: aendy
        description: Analysis End Relative Day
        data_type: integer
        config:
          meta:
            core: Exp
            origin: Derived
            method: "The date less INDEXDT, plus 1 from INDEXDT on."
      - name: trtemfl
        description: Treatment Emergent Analysis Flag
        config:
          meta:
            core: Exp
            origin: Derived
            codelist: NY
            method: Y where SUPPAE.AETRTEM is Y.
      - name: aeser
        description: Serious Event
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AESER, codelist: NY}}
      - name: aesdth
        description: Results in Death
        config: {meta: {core: Perm, origin: Predecessor, predecessor: AE.AESDTH, codelist: NY}}
      - name: aeshosp
        description: Requires or Prolongs Hospitalization
        config: {meta: {core: Perm, origin: Predecessor, predecessor: AE.AESHOSP, codelist: NY}}
      - name: aerel
        description: Causality
        config: {meta: {core: Exp, origin: Predecessor, predecessor: AE.AEREL}}

version: 2

models:
  - name: dm
    description: Demographics
    config:
      meta:
        class: SPECIAL PURPOSE
        structure: One record per subject
        keys: [STUDYID, USUBJID]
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
      - name: subjid
        description: Subject Identifier for the Study
        config: {meta: {core: Req, role: Topic, origin: Assigned, traced: true, fields: [person_id]}}
      - name: rfstdtc
        description: Subject Reference Start Date/Time
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            method: "The index date: that of the first index event of any arm."
      - name: rfendtc
        description: Subject Reference End Date/Time
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            method: "The end of observation: the first of death, the end of continuous coverage and the study's end date."
      - name: rfxstdtc
        description: Date/Time of First Study Treatment
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            method: The earliest start in EX.
      - name: rfxendtc
        description: Date/Time of Last Study Treatment
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            method: "The latest end in EX, or start where a row has no end."
      - name: rficdtc
        description: Date/Time of Informed Consent
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, empty: true}}
      - name: rfpendtc
        description: Date/Time of End of Participation
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            method: "The end of observation: the first of death, the end of continuous coverage and the study's end date."
      - name: dthdtc
        description: Date/Time of Death
        config: {meta: {core: Exp, role: Record Qualifier, origin: Collected, fields: [death_date]}}
      - name: dthfl
        description: Subject Death Flag
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            codelist: NY
            method: Y when a source gives a date of death or says that the subject died.
      - name: siteid
        description: Study Site Identifier
        config: {meta: {core: Req, role: Record Qualifier, origin: Collected, fields: [site]}}
      - name: brthdtc
        description: Date/Time of Birth
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected, fields: [birth_date]}}
      - name: age
        description: Age
        data_type: integer
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            traced: true
            fields: [age]
            method: >-
              Completed years on the index date. With a partial date of birth, the years that are surely
              completed. Without either date, the age that the source states.
      - name: ageu
        description: Age Units
        config: {meta: {core: Exp, role: Variable Qualifier, origin: Assigned, codelist: AGEU}}
      - name: sex
        description: Sex
        config: {meta: {core: Req, role: Record Qualifier, origin: Collected, codelist: SEX, mapped_by: SEX, fields: [birth_sex, sex]}}
      - name: race
        description: Race
        config: {meta: {core: Exp, role: Record Qualifier, origin: Collected, codelist: RACE, mapped_by: RACE, fields: [race]}}
      - name: ethnic
        description: Ethnicity
        config: {meta: {core: Perm, role: Record Qualifier, origin: Collected, codelist: ETHNIC, mapped_by: ETHNIC, fields: [ethnicity]}}
      - name: armcd
        description: Planned Arm Code
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            listed: true
            method: The arm of the first index event.
      - name: arm
        description: Description of Planned Arm
        config:
          meta:
            core: Exp
            role: Synonym Qualifier
            origin: Derived
            listed: true
            method: The arm of the first index event.
      - name: actarmcd
        description: Actual Arm Code
        config:
          meta:
            core: Exp
            role: Record Qualifier
            origin: Derived
            listed: true
            method: The arm of the first index event.
      - name: actarm
        description: Description of Actual Arm
        config:
          meta:
            core: Exp
            role: Synonym Qualifier
            origin: Derived
            listed: true
            method: The arm of the first index event.
      - name: armnrs
        description: Reason Arm and/or Actual Arm is Null
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, codelist: ARMNULRS}}
      - name: actarmud
        description: Description of Unplanned Actual Arm
        config: {meta: {core: Exp, role: Record Qualifier, origin: Assigned, empty: true}}
      - name: country
        description: Country
        config: {meta: {core: Req, role: Record Qualifier, origin: Collected, mapped_by: COUNTRY, fields: [country]}}
      - name: race1
        description: Race 1
        config: {meta: {origin: Collected, codelist: RACE, maps_as: RACE, supplemental: true}}
      - name: race2
        description: Race 2
        config: {meta: {origin: Collected, codelist: RACE, maps_as: RACE, supplemental: true}}
      - name: race3
        description: Race 3
        config: {meta: {origin: Collected, codelist: RACE, maps_as: RACE, supplemental: true}}
      - name: race4
        description: Race 4
        config: {meta: {origin: Collected, codelist: RACE, maps_as: RACE, supplemental: true}}
      - name: race5
        description: Race 5
        config: {meta: {origin: Collected, codelist: RACE, maps_as: RACE, supplemental: true}}
      - name: race6
        description: Race 6
        config: {meta: {origin: Collected, codelist: RACE, maps_as: RACE, supplemental: true}}
      - name: racesrc
        description: Race Wording With No CDISC Term
        config: {meta: {origin: Collected, supplemental: true}}
      - name: ethnsrc
        description: Ethnicity Wording With No CDISC Term
        config: {meta: {origin: Collected, supplemental: true}}
      - name: sexbirth
        description: Sex Assigned at Birth
        config: {meta: {origin: Collected, maps_as: SEX, supplemental: true}}
      - name: sexadmin
        description: Administrative Sex
        config: {meta: {origin: Collected, maps_as: SEX, supplemental: true}}
      - name: genident
        description: Gender Identity
        config: {meta: {origin: Collected, maps_as: SEX, supplemental: true}}
      - name: agegroup
        description: "Age Group, Where the Age Is Withheld"
        config:
          meta:
            origin: Derived
            supplemental: true
            traced: true
            method: >-
              >89 where AGE is, or without a cohort the age at the last record, the death or the start of the
              study may be. Otherwise the group that a source states in place of an age.
      - name: trstudy
        description: Study Identifier in the Trial
        config: {meta: {origin: Assigned, supplemental: true}}

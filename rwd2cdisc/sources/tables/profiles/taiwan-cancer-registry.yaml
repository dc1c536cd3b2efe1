# The layout comes from a public transcription of the manual and has not met a real delivery.
title: The long form of the Taiwan Cancer Registry, for diagnoses from 2018
kind: registry
lenient: true
date_order: ymd
decimal_mark: point
tables:
  tumours:
    files: "*"
    required: [id, diag_dt, casite, hist]
    dates: [op_dt, rtb_dt, ch_dt, horm_dt, immu_dt, target_dt, bm_dt, recur_dt, fu_dt]
    gives:
      - to: persons
        fields:
          person_id: id
          as_of: fu_dt
          sex: {column: sex, map: {1: Male, 2: Female, 3: Other, 4: Transgender, 9: Unknown}}
          birth_date: {sql: "nullif(birth_y, '9999')"}
          deceased: {sql: "vstatus = '0'"}
          death_date: {sql: "if(vstatus = '0', fu_dt, null)"}
      - to: conditions
        fields:
          person_id: id
          system: {value: ICDO3}
          code: casite
          start: diag_dt
          histology: {sql: "hist || coalesce('/' || behavior, '')"}
          laterality: {column: lateral, map: {0: "", 1: RIGHT, 2: LEFT, 3: UNILATERAL, 4: BILATERAL, 5: MIDLINE, 9: ""}}
          clinical_stage: {column: cstage, map: &unstaged {888: "", 999: "", 88: "", 99: "", BBB: ""}}
          pathological_stage: {column: pstage, map: *unstaged}
          treated: fc_dt
      - to: observations
        when: vstatus in ('0', '1')
        fields:
          person_id: id
          group_id: {value: contact}
          system: {value: NAACCR}
          code: {value: vitalStatus}
          value: {column: vstatus, map: {0: DEAD, 1: ALIVE}}
          date: fu_dt
      - to: procedures
        each: [op_dt, bm_dt]
        fields:
          person_id: id
          text: {value: "{column}", map: {op_dt: Surgery of the primary site, bm_dt: Bone marrow or stem cell transplant or endocrine procedure}}
          start: "{column}"
      - to: procedures
        each: rtb_dt
        fields: {person_id: id, text: {value: Radiotherapy}, start: rtb_dt, end: rte_dt}
      - to: medications
        each: [ch_dt, horm_dt, immu_dt, target_dt]
        fields:
          person_id: id
          kind: {value: ADMINISTERED}
          text: {value: "{column}", map: {ch_dt: Chemotherapy, horm_dt: Hormone therapy, immu_dt: Immunotherapy, target_dt: Targeted therapy}}
          start: "{column}"
      - to: observations
        each: [height, weight]
        when: "{column} not in ('999', '000', '0')"
        fields:
          person_id: id
          text: {value: "{column}"}
          value: {sql: "ltrim({column}, '0')"}
          unit: {value: "{column}", map: {height: cm, weight: kg}}

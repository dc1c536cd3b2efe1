# The layouts come from public transcriptions of the manuals and have not met a real delivery.
# `columns` lists the names of the manuals' edition of 2025-06-24 beside the older ones.
title: Taiwan's Health and Welfare Data Center
kind: claims
lenient: true
date_order: ymd
decimal_mark: point
tables:
  enrol:
    files: "*enrol*"
    required: [id, prem_ym]
    dates: prem_ym
    gives:
      - to: persons
        fields:
          person_id: id
          as_of: prem_ym
          birth_date: id_birth_y
          sex: &sex {column: id_s, map: {1: Male, 2: Female, 9: Unknown}}
          deceased: {sql: "id_status = '5'"}
      - to: coverage
        when: coalesce(id_status, '1') = '1'
        fields:
          person_id: id
          start: {sql: "prem_ym || '-01'"}
          end: {sql: "last_day(try_cast(prem_ym || '-01' as date))"}
  death:
    files: "*ost_death*"
    required: [id, d_date]
    gives:
      - to: persons
        role: describes
        fields: {person_id: id, birth_date: birth_ym, deceased: {value: Y}, death_date: d_date}
  opdte:
    files: "*opdte*"
    required: [id, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    columns:
      icd9cm_1: icd9cm_code
      icd9cm_2: icd9cm_code1
      icd9cm_3: icd9cm_code2
      icd_op_code1: op_code
      icd_op_code2: op_code1
      drug_day: drug_days
    derive:
      # SEQ_NO turns from text into a number in 2018, and a spreadsheet does the same to CASE_TYPE.
      claim: &claim concat_ws('|', fee_ym, appl_type, hosp_id, appl_date, ltrim(case_type, '0'), ltrim(seq_no, '0'))
      # A supplement (APPL_TYPE 2) is no new visit: it joins the first submission of that person, provider and day.
      visit: >-
        if(appl_type = '1', claim, coalesce(
        min(if(appl_type = '1', claim, null)) over (partition by id, hosp_id, func_date), concat_ws('|', id, hosp_id, func_date)))
      era: if(regexp_matches(func_date, '^(19|20)..-'), func_date, fee_ym)
    gives:
      - &claimant {to: persons, role: fallback, fields: {person_id: id, as_of: fee_ym, sex: *sex}}
      - to: encounters
        fields:
          person_id: id
          encounter_id: visit
          group_id: visit
          class: {sql: "if(bool_or(ltrim(case_type, '0') = '2') over (partition by visit), 'EMERGENCY', 'OUTPATIENT')"}
          start: func_date
      - to: conditions
        each: [icd9cm_1, icd9cm_2, icd9cm_3]
        fields:
          person_id: id
          encounter_id: visit
          group_id: visit
          system: {sql: "if(era >= '2016', 'ICD10CM', 'ICD9CM')"}
          code: "{column}"
          recorded: func_date
      - to: procedures
        each: [icd_op_code1, icd_op_code2]
        fields:
          person_id: id
          encounter_id: visit
          group_id: visit
          system: {sql: "if(era >= '2016', 'ICD10PCS', 'ICD9PROC')"}
          code: "{column}"
          start: func_date
  opdto:
    files: "*opdto*"
    required: [drug_no, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    columns: {drug_no: order_code, drug_use: drug_num, total_q: order_qty, drug_day: order_drug_day}
    derive: {claim: *claim}
    join:
      header: {table: opdte, on: claim}
    exclude:
      - {when: "order_type in ('0', '3', '9')", rule: ROW_NO_EVENT}
    gives:
      # Type 4 is anything not paid separately. A drug's code has ten characters.
      - to: medications
        when: order_type = '1' or (order_type = '4' and length(drug_no) = 10)
        fields:
          person_id: header.id
          encounter_id: header.visit
          kind: {column: order_type, map: {1: dispensed, 4: ordered}}
          system: {value: NHI}
          code: drug_no
          dose: drug_use
          frequency: {column: drug_fre, system: NHI}
          route: {column: drug_path, system: NHI}
          quantity: total_q
          days_supply: [drug_day, header.drug_day]
          start: header.func_date
      - to: procedures
        when: order_type = '2' or (order_type = '4' and length(drug_no) != 10)
        fields:
          person_id: header.id
          encounter_id: header.visit
          system: {value: NHI}
          code: drug_no
          start: header.func_date
  ipdte:
    files: "*ipdte*"
    required: [id, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    derive:
      claim: *claim
      # A long stay is billed month by month.
      stay: concat_ws('|', id, hosp_id, coalesce(in_date, claim))
    gives:
      - *claimant
      - to: encounters
        fields:
          person_id: id
          encounter_id: stay
          group_id: stay
          class: {value: INPATIENT}
          start: in_date
          end: {sql: max(out_date) over (partition by stay)}
      - to: conditions
        each: icd9cm_{n}
        fields:
          person_id: id
          encounter_id: stay
          group_id: stay
          system: {sql: "if(fee_ym >= '2016', 'ICD10CM', 'ICD9CM')"}
          code: "{column}"
      - to: procedures
        each: icd_op_code{n}
        fields:
          person_id: id
          encounter_id: stay
          group_id: stay
          system: {sql: "if(fee_ym >= '2016', 'ICD10PCS', 'ICD9PROC')"}
          code: "{column}"
      - to: persons
        role: describes
        when: tran_code = '4'
        fields: {person_id: id, deceased: {value: Y}, death_date: out_date}
  ipdto:
    files: "*ipdto*"
    required: [order_code, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    derive: {claim: *claim}
    join:
      header: {table: ipdte, on: claim}
    exclude:
      - {when: "order_type in ('0', '3', '9')", rule: ROW_NO_EVENT}
    gives:
      # Type 4 is anything not paid separately. A drug's code has ten characters.
      - to: medications
        when: order_type = '1' or (order_type = '4' and length(order_code) = 10)
        fields:
          person_id: header.id
          encounter_id: header.stay
          kind: {column: order_type, map: {1: dispensed, 4: ordered}}
          system: {value: NHI}
          code: order_code
          dose: drug_use
          frequency: {column: drug_fre, system: NHI}
          route: {column: drug_path, system: NHI}
          quantity: order_q
      - to: procedures
        when: order_type = '2' or (order_type = '4' and length(order_code) != 10)
        fields:
          person_id: header.id
          encounter_id: header.stay
          system: {value: NHI}
          code: order_code

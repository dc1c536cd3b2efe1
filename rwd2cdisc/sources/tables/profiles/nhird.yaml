# The layouts come from public transcriptions of the manuals and have not met a real delivery.
title: Taiwan's National Health Insurance Research Database, in fixed width
kind: claims
lenient: true
date_order: ymd
decimal_mark: point
tables:
  id:
    files: [id, "id[0-9]*", "*_id", "*_id[0-9]*"]
    required: id
    # Both eras are 106 long. From 2010 the date of joining lies one place further on.
    fixed_width:
      - length: 106
        fields: {id: 1-32, id_birthday: 72-79, id_sex: 80, id_in_date: 90-97, id_in_date_2010: 91-98, id_out_date: 99-106}
    derive:
      joined: if(regexp_matches(id_in_date_2010, '^(19|20)[0-9]{6}$'), id_in_date_2010, id_in_date)
    gives:
      - {to: persons, fields: {person_id: id, as_of: joined, birth_date: id_birthday, sex: id_sex}}
      - {to: coverage, fields: {person_id: id, start: joined, end: id_out_date}}
  cd:
    files: [cd, "cd[0-9]*", "*_cd", "*_cd[0-9]*"]
    required: [id, seq_no]
    fixed_width:
      - length: 299  # from 1996
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          func_date: 68-75, id_birthday: 84-91, id: 92-123, acode_icd9_1: 131-135, acode_icd9_2: 136-140,
          acode_icd9_3: 141-145, icd_op_code: 146-149, drug_day: 150-151, id_sex: 299}
      - length: 300  # from 2004
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          func_date: 68-75, id_birthday: 84-91, id: 92-123, acode_icd9_1: 132-136, acode_icd9_2: 137-141,
          acode_icd9_3: 142-146, icd_op_code: 147-150, drug_day: 151-152, id_sex: 300}
      - length: 377  # from 2012
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          func_date: 68-75, id_birthday: 84-91, id: 92-123, acode_icd9_1: 132-146, acode_icd9_2: 147-161,
          acode_icd9_3: 162-176, icd_op_code: 177-191, drug_day: 192-193, id_sex: 341}
    derive:
      claim: &claim concat_ws('|', fee_ym, appl_type, hosp_id, appl_date, case_type, ltrim(seq_no, '0'))
      # A supplement (APPL_TYPE 2) is no new visit: it joins the first submission of that person, provider and day.
      visit: >-
        if(appl_type = '1', claim, coalesce(
        min(if(appl_type = '1', claim, null)) over (partition by id, hosp_id, func_date), concat_ws('|', id, hosp_id, func_date)))
      era: if(regexp_matches(func_date, '^(19|20)..-'), func_date, fee_ym)
    gives:
      - {to: persons, role: fallback, fields: {person_id: id, as_of: fee_ym, birth_date: id_birthday, sex: id_sex}}
      - to: encounters
        fields:
          person_id: id
          encounter_id: visit
          group_id: visit
          class: {sql: "if(bool_or(ltrim(case_type, '0') = '2') over (partition by visit), 'EMERGENCY', 'OUTPATIENT')"}
          start: func_date
      - to: conditions
        each: acode_icd9_{n}
        fields:
          person_id: id
          encounter_id: visit
          group_id: visit
          system: {sql: "case when era >= '2016' then 'ICD10CM' when {column} like 'A%' then 'NHI-A-CODE' else 'ICD9CM' end"}
          code: "{column}"
          recorded: func_date
      - to: procedures
        each: icd_op_code
        fields:
          person_id: id
          encounter_id: visit
          group_id: visit
          system: {sql: "if(era >= '2016', 'ICD10PCS', 'ICD9PROC')"}
          code: "{column}"
          start: func_date
  oo:
    files: [oo, "oo[0-9]*", "*_oo", "*_oo[0-9]*"]
    required: [seq_no, drug_no]
    fixed_width:
      - length: 119  # from 1997
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          order_type: 58, drug_no: 59-70, drug_fre: 77-94, total_qty: 105-111}
      - length: 124  # from 2007
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          order_type: 58, drug_no: 59-70, drug_fre: 77-94, total_qty: 105-111}
      - length: 195  # from 2012
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          order_type: 58, drug_no: 59-70, drug_fre: 80-97, total_qty: 108-114}
    derive: {claim: *claim}
    join:
      header: {table: cd, on: claim}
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
          frequency: {column: drug_fre, system: NHI}
          quantity: total_qty
          days_supply: header.drug_day
          start: header.func_date
      - to: procedures
        when: order_type = '2' or (order_type = '4' and length(drug_no) != 10)
        fields:
          person_id: header.id
          encounter_id: header.visit
          system: {value: NHI}
          code: drug_no
          start: header.func_date
  dd:
    files: [dd, "dd[0-9]*", "*_dd", "*_dd[0-9]*"]
    required: [id, seq_no]
    fixed_width:
      - length: 492  # from 1996
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56, id: 57-88,
          id_birthday: 89-96, in_date: 104-111, out_date: 112-119, tran_code: 189, icd9cm_code: 190-194,
          icd9cm_code_1: 195-199, icd9cm_code_2: 200-204, icd9cm_code_3: 205-209, icd9cm_code_4: 210-214,
          icd_op_code: 215-218, icd_op_code_1: 219-222, icd_op_code_2: 223-226, icd_op_code_3: 227-230,
          icd_op_code_4: 231-234, id_sex: 492}
      - length: 493  # from 2004
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56, id: 57-88,
          id_birthday: 89-96, in_date: 105-112, out_date: 113-120, tran_code: 190, icd9cm_code: 191-195,
          icd9cm_code_1: 196-200, icd9cm_code_2: 201-205, icd9cm_code_3: 206-210, icd9cm_code_4: 211-215,
          icd_op_code: 216-219, icd_op_code_1: 220-223, icd_op_code_2: 224-227, icd_op_code_3: 228-231,
          icd_op_code_4: 232-235, id_sex: 493}
      - length: 494  # from 2007
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          id: 58-89, id_birthday: 90-97, in_date: 106-113, out_date: 114-121, tran_code: 191,
          icd9cm_code: 192-196, icd9cm_code_1: 197-201, icd9cm_code_2: 202-206, icd9cm_code_3: 207-211,
          icd9cm_code_4: 212-216, icd_op_code: 217-220, icd_op_code_1: 221-224, icd_op_code_2: 225-228,
          icd_op_code_3: 229-232, icd_op_code_4: 233-236, id_sex: 494}
      - length: 633  # from 2012
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          id: 58-89, id_birthday: 90-97, in_date: 106-113, out_date: 114-121, tran_code: 211,
          icd9cm_code: 212-226, icd9cm_code_1: 227-241, icd9cm_code_2: 242-256, icd9cm_code_3: 257-271,
          icd9cm_code_4: 272-286, icd_op_code: 287-301, icd_op_code_1: 302-316, icd_op_code_2: 317-331,
          icd_op_code_3: 332-346, icd_op_code_4: 347-361, id_sex: 619}
    derive:
      claim: *claim
      # A long stay is billed month by month.
      stay: concat_ws('|', id, hosp_id, coalesce(in_date, claim))
    gives:
      - {to: persons, role: fallback, fields: {person_id: id, as_of: fee_ym, birth_date: id_birthday, sex: id_sex}}
      - to: encounters
        fields:
          person_id: id
          encounter_id: stay
          group_id: stay
          class: {value: INPATIENT}
          start: in_date
          end: {sql: max(out_date) over (partition by stay)}
      - to: conditions
        each: [icd9cm_code, "icd9cm_code_{n}"]
        fields:
          person_id: id
          encounter_id: stay
          group_id: stay
          system: {sql: "if(fee_ym >= '2016', 'ICD10CM', 'ICD9CM')"}
          code: "{column}"
      - to: procedures
        each: [icd_op_code, "icd_op_code_{n}"]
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
  do:
    files: [do, "do[0-9]*", "*_do", "*_do[0-9]*"]
    required: [seq_no, order_code]
    fixed_width:
      - length: 103  # from 1996
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          order_type: 62, order_code: 63-74, order_qty: 79-85}
      - length: 104  # from 2007
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          order_type: 63, order_code: 64-75, order_qty: 80-86}
      - length: 224  # from 2012
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50-51, seq_no: 52-57,
          order_type: 58, order_code: 59-70, order_qty: 81-87, exe_s_date: 106-121, exe_e_date: 122-137,
          drug_fre: 138-155, drug_path: 156-159}
    derive: {claim: *claim}
    join:
      header: {table: dd, on: claim}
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
          frequency: {column: drug_fre, system: NHI}
          route: {column: drug_path, system: NHI}
          quantity: order_qty
          start: exe_s_date
          end: exe_e_date
      - to: procedures
        when: order_type = '2' or (order_type = '4' and length(order_code) != 10)
        fields:
          person_id: header.id
          encounter_id: header.stay
          system: {value: NHI}
          code: order_code
          start: exe_s_date
          end: exe_e_date
  gd:
    files: [gd, "gd[0-9]*", "*_gd", "*_gd[0-9]*"]
    required: [id, seq_no]
    fixed_width:
      - length: 244  # from 1996
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          drug_date: 103-110, id_birthday: 111-118, id: 119-150, drug_day: 154-155, sex: 244}
      - length: 266  # from 1999
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          drug_date: 103-110, id_birthday: 111-118, id: 119-150, drug_day: 154-155, sex: 244}
      - length: 268  # from 2004
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          drug_date: 103-110, id_birthday: 111-118, id: 119-150, drug_day: 156-157, sex: 246}
      - length: 298  # from 2010
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          drug_date: 103-110, id_birthday: 111-118, id: 119-150, drug_day: 156-157, sex: 246}
      - length: 299  # from 2012
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          drug_date: 103-110, id_birthday: 111-118, id: 119-150, drug_day: 156-157, sex: 246}
    derive: {claim: *claim}
    gives:
      - {to: persons, role: fallback, fields: {person_id: id, as_of: fee_ym, birth_date: id_birthday, sex: sex}}
  go:
    files: [go, "go[0-9]*", "*_go", "*_go[0-9]*"]
    required: [seq_no, drug_no]
    fixed_width:
      - length: 99  # from 1996
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          drug_no: 57-68, total_qty: 75-81}
      - length: 104  # from 2007
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          drug_no: 57-68, total_qty: 75-81}
      - length: 112  # from 2012
        fields: {
          fee_ym: 1-6, appl_type: 7, hosp_id: 8-41, appl_date: 42-49, case_type: 50, seq_no: 51-56,
          drug_no: 57-68, total_qty: 78-84}
    derive: {claim: *claim}
    join:
      header: {table: gd, on: claim}
    exclude:
      - {when: length(drug_no) != 10, rule: ROW_NO_EVENT}
    gives:
      - to: medications
        fields:
          person_id: header.id
          kind: {value: DISPENSED}
          system: {value: NHI}
          code: drug_no
          quantity: total_qty
          days_supply: header.drug_day
          start: header.drug_date

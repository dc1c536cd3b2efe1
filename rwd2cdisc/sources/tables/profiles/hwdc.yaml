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
    known_by: [id prem_ym]
    required: [id, prem_ym]
    columns: {id_status: status}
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
    known_by: [id d_date]
    required: [id, d_date]
    gives:
      - to: persons
        role: describes
        fields:
          person_id: id
          # Having a date, the register is believed before a discharge code.
          as_of: {sql: d_date}
          birth_date: birth_ym
          deceased: {value: Y}
          death_date: d_date
      - to: observations
        when: coalesce(icd10, d_code) is not null
        fields:
          person_id: id
          group_id: {value: cause}
          system: {value: LOINC}
          code: {value: 79378-6}
          value: {sql: "coalesce('ICD-10 ' || icd10, 'ICD-9 ' || d_code)"}
          date: d_date
  opdte:
    files: "*opdte*"
    known_by: [id fee_ym func_date icd9cm_1 seq_no]
    required: [id, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    columns:
      icd9cm_1: icd9cm_code
      icd9cm_2: icd9cm_code1
      icd9cm_3: icd9cm_code2
      icd_op_code1: op_code
      icd_op_code2: op_code1
      drug_day: drug_days
      med_type: rel_mode
      part_no: part_code
      treat_end_date: cure_e_date
    dates: treat_end_date
    derive:
      # SEQ_NO turns from text into a number in 2018, and a spreadsheet does the same to CASE_TYPE.
      claim: &claim concat_ws('|', fee_ym, appl_type, hosp_id, appl_date, ltrim(case_type, '0'), ltrim(seq_no, '0'))
      is_refill: coalesce(ltrim(case_type, '0') in ('8', '28', 'E3'), false)
      # Neither a supplement (APPL_TYPE 2) nor a refill is a new visit: it joins that of its person, provider and day.
      visit: >-
        if(appl_type = '1' and not is_refill::boolean, claim, coalesce(
        min(if(appl_type = '1' and not is_refill::boolean, claim, null)) over (partition by id, hosp_id, func_date),
        concat_ws('|', id, hosp_id, func_date)))
      # A refill's FUNC_DATE is the day of the prescription. Without its own day, the month of its fee dates it.
      dispensed: >-
        case when not is_refill::boolean then func_date
        when treat_end_date is not null then treat_end_date
        when replace(left(func_date, 7), '-', '') = fee_ym then func_date
        else left(fee_ym, 4) || '-' || right(fee_ym, 2) end
      era: if(regexp_matches(func_date, '^(19|20)..-'), func_date, fee_ym)
    # Under co-payment code 903 a newborn is cared for on a parent's card.
    exclude: &newborn
      - {when: "part_no = '903'", rule: MENTION_OF_OTHER}
    gives:
      - &claimant {to: persons, role: fallback, fields: {person_id: id, as_of: fee_ym, sex: *sex}}
      - to: encounters
        fields:
          person_id: id
          encounter_id: visit
          group_id: visit
          class:
            sql: >-
              coalesce(min(case
              when ltrim(case_type, '0') in ('2', '12') then 'EMERGENCY'
              when ltrim(case_type, '0') = '7' then 'VIRTUAL'
              when case_type in ('A1', 'A6', 'A7', '31', '61', '66', '67') then 'HOME HEALTH'
              when case_type in ('A5', '65') then 'HOSPICE'
              when case_type like '1_' then 'DENTAL' end) over (partition by visit), 'OUTPATIENT')
          start: func_date
          end: {sql: "max(if(is_refill::boolean, null, treat_end_date)) over (partition by visit)"}
      - to: conditions
        each: [icd9cm_1, icd9cm_2, icd9cm_3, "icd9cm_{n}"]
        fields:
          person_id: id
          encounter_id: visit
          group_id: visit
          system: {sql: "if(era >= '2016', 'ICD10CM', 'ICD9CM')"}
          code: "{column}"
          position: {sql: "if({column} = icd9cm_1, 'principal', 'secondary')"}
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
    known_by: [fee_ym seq_no drug_no drug_fre drug_path]
    required: [drug_no, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    columns: &order_names {drug_no: order_code, drug_use: drug_num, total_q: order_qty, drug_day: order_drug_day}
    derive:
      claim: *claim
      # Most types hold drugs and services alike. A drug's code has ten characters, or seven in Chinese medicine.
      is_drug: coalesce(order_type = '1' or (order_type is distinct from '2' and regexp_full_match(drug_no, '.{10}|[A-Z][0-9]{6}')), false)
    join:
      header: {table: opdte, on: claim}
    exclude:
      # Fees, materials, figures for the payer and orders that were billed before. A material's code has twelve
      # characters, and that of a flat fee for a day's drugs three.
      - when: >-
          regexp_full_match(order_type, '[039A-GKYZ]') or length(drug_no) = 12 and order_type not in ('1', '2')
          or length(drug_no) = 3 and order_type = '1'
        rule: ROW_NO_EVENT
    gives:
      - to: medications
        when: is_drug::boolean
        fields:
          person_id: header.id
          encounter_id: header.visit
          # Mode 1 is a prescription for a pharmacy, and 0 a drug handed over. Type 4, not paid separately, may be either.
          kind:
            sql: >-
              case when rel_mode = '1' then 'ordered'
              when rel_mode = '0' or order_type is distinct from '4' or header.med_type = '0' then 'dispensed'
              else 'ordered' end
          system: {value: NHI}
          code: drug_no
          dose: drug_use
          frequency: {column: drug_fre, system: NHI}
          route: {column: drug_path, system: NHI}
          quantity: total_q
          days_supply: [drug_day, header.drug_day]
          start: header.dispensed
      - to: procedures
        when: not is_drug::boolean
        fields:
          person_id: header.id
          encounter_id: header.visit
          system: {value: NHI}
          code: drug_no
          start: header.func_date
  ipdte:
    files: "*ipdte*"
    known_by: [id fee_ym in_date out_date seq_no]
    required: [id, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    columns:
      icd9cm_1: icd9cm_code
      icd9cm_2: icd9cm_code1
      icd9cm_3: icd9cm_code2
      icd9cm_4: icd9cm_code3
      icd9cm_5: icd9cm_code4
      icd_op_code1: op_code
      icd_op_code2: op_code1
      icd_op_code3: op_code2
      icd_op_code4: op_code3
      icd_op_code5: op_code4
      e_bed_day: acu_bed_days
      s_bed_day: chr_bed_days
      part_no: part_code
    dates: out_date
    derive:
      claim: *claim
      # A long stay is billed month by month.
      stay: concat_ws('|', id, hosp_id, coalesce(in_date, claim))
      # The manuals list no day of discharge. The bed days give it where one claim bills the whole stay.
      after_bed_days: >-
        try(in_date::date + coalesce(e_bed_day::integer + s_bed_day::integer, e_bed_day::integer, s_bed_day::integer))
      left_on: >-
        coalesce(out_date, if(
        appl_type = '1' and count(*) filter (appl_type = '1') over (partition by stay) = 1
        and tran_code not in ('2', '7', 'B') and replace(left(after_bed_days, 7), '-', '') = fee_ym, after_bed_days, null))
    exclude: *newborn
    gives:
      - *claimant
      - to: encounters
        fields:
          person_id: id
          encounter_id: stay
          group_id: stay
          class: {value: INPATIENT}
          start: in_date
          end: {sql: max(left_on) over (partition by stay)}
      - to: conditions
        each: [icd9cm_1, icd9cm_2, icd9cm_3, icd9cm_4, icd9cm_5, "icd9cm_{n}", "ext_code{n}"]
        fields:
          person_id: id
          encounter_id: stay
          group_id: stay
          system: {sql: "if(fee_ym >= '2016', 'ICD10CM', 'ICD9CM')"}
          code: "{column}"
          position: {sql: "if({column} = icd9cm_1, 'principal', 'secondary')"}
          recorded: in_date
      - to: procedures
        each: [icd_op_code1, icd_op_code2, icd_op_code3, icd_op_code4, icd_op_code5, "icd_op_code{n}"]
        fields:
          person_id: id
          encounter_id: stay
          group_id: stay
          system: {sql: "if(fee_ym >= '2016', 'ICD10PCS', 'ICD9PROC')"}
          code: "{column}"
      - to: persons
        role: describes
        when: tran_code in ('4', '9')
        fields: {person_id: id, deceased: {value: Y}, death_date: left_on}
      - to: persons
        role: describes
        when: tran_code = 'A'
        fields: {person_id: id, dying_date: {sql: "coalesce(left_on, left(fee_ym, 4) || '-' || right(fee_ym, 2))"}}
  ipdto:
    files: "*ipdto*"
    known_by: [fee_ym seq_no order_code order_q]
    required: [order_code, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    columns: {drug_use: drug_num, order_q: order_qty}
    derive:
      claim: *claim
      is_drug: coalesce(order_type = '1' or (order_type is distinct from '2' and regexp_full_match(order_code, '.{10}|[A-Z][0-9]{6}')), false)
    join:
      header: {table: ipdte, on: claim}
    exclude:
      - when: >-
          regexp_full_match(order_type, '[039A-GKYZ]') or length(order_code) = 12 and order_type not in ('1', '2')
          or length(order_code) = 3 and order_type = '1'
        rule: ROW_NO_EVENT
    gives:
      - to: medications
        when: is_drug::boolean
        fields:
          person_id: header.id
          encounter_id: header.stay
          kind: {sql: "if(order_type = '4', 'ordered', 'dispensed')"}
          system: {value: NHI}
          code: order_code
          dose: drug_use
          frequency: {column: drug_fre, system: NHI}
          route: {column: drug_path, system: NHI}
          quantity: order_q
      - to: procedures
        when: not is_drug::boolean
        fields:
          person_id: header.id
          encounter_id: header.stay
          system: {value: NHI}
          code: order_code
  druge:
    files: "*druge*"
    known_by: [id fee_ym func_date icd9cm_1 seq_no drug_date]
    required: [id, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    columns: {drug_day: drug_days, part_no: part_code}
    dates: [func_date, drug_date]
    derive:
      claim: *claim
      # FUNC_DATE is the day of the prescription. Without its own day, the month of its fee dates a later fill.
      dispensed: >-
        coalesce(drug_date, if(
        replace(left(func_date, 7), '-', '') = fee_ym, func_date, left(fee_ym, 4) || '-' || right(fee_ym, 2)))
    exclude: *newborn
    ignore:
      - reason: It repeats what the claim for the prescribing visit says.
        columns: [r_case_type, orig_case_type, "icd9cm_{n}", icd9cm_code, icd9cm_code1]
    gives:
      - *claimant
  drugo:
    files: "*drugo*"
    known_by: [fee_ym seq_no drug_no]
    required: [drug_no, fee_ym, appl_type, hosp_id, appl_date, case_type, seq_no]
    columns: *order_names
    derive: {claim: *claim}
    join:
      header: {table: druge, on: claim}
    exclude:
      - {when: "length(drug_no) != 10 or regexp_full_match(order_type, '[039A-GKYZ]')", rule: ROW_NO_EVENT}
    gives:
      - to: medications
        fields:
          person_id: header.id
          kind: {value: DISPENSED}
          system: {value: NHI}
          code: drug_no
          dose: drug_use
          frequency: {column: drug_fre, system: NHI}
          route: {column: drug_path, system: NHI}
          quantity: total_q
          days_supply: [drug_day, header.drug_day]
          start: header.dispensed
ignore:
  - reason: It is a charge, a payment or a rate, and costs are not submitted.
    columns: [drug_dot, treat_dot, diag_dot, dsvc_dot, t_dot, part_dot, t_appl_dot, cure_dot, exp_dot, appl_dot,
      room_dot, meal_dot, amin_dot, rado_dot, thrp_dot, sgry_dot, op_dot, phsc_dot, blod_dot, hd_dot, ane_dot, metr_dot,
      met_dot, spe_met_dot, nrtp_dot, injt_dot, baby_dot, charg_dot, med_dot, total_dot, order_dot, "eb_appl{n}_dot",
      "eb_part{n}_dot", "sb_appl{n}_dot", "sb_part{n}_dot", "acu_exp{n}_dot", "acu_part{n}_dot", "chr_exp{n}_dot",
      "chr_part{n}_dot", part_amt, unit_p, order_p, order_uprice, pay_rate, rate_type]
  - reason: It names or describes a provider or the place of care, and not the care itself.
    columns: [func_type, prsn_id, prsn_roc, prsn_s, phar_id, drug_prsn_id, phar_roc, phar_s, city, hos, r_hosp_id,
      orig_hosp_id, r_city, r_hos, pat_tran_out, tran_in_hosp_id, tran_in_city, tran_in_hos, tran_in_nhosp_id,
      pat_source, bed_no]
  - reason: It describes how the person is insured, and not whether.
    columns: [id1, ins_id, id1_roc, id1_s, id1_division, branch_id, id1_unit, unit_ins_type, id1_city, id1_type,
      id_type, id_relation, relation, id1_amt, ins_amt, id1_ident, ins_type, id1_mark, ins_mark, fam_cont_y, fam_cont_n,
      unit_id, unit_prem, ins_prem, de_prem, sbi_prem, tot_ins_prem, tot_unit_prem, tot_sbi_prem, ban]
  - reason: It says where the person lives, which is not submitted.
    columns: [home_city, remote_mark, county]
  - reason: It is an age, which follows from the dates.
    columns: [age, in_age, out_age, drug_age, nb_dage]
  - reason: It describes a newborn on a parent's card, whose claim is excluded by its co-payment code.
    columns: [child_age, child_mark]
  - reason: It says that the prescription may be refilled. Each fill has a claim of its own.
    columns: [chr_days, chr_mark, chr_num, chr_seq_no]
  - reason: It comes from a death certificate, of which the date and the underlying cause are read.
    columns: [trauma, d_loca, d_loca_code, d_place, d_type, diagnose, marriage]
  - reason: It repeats the sex that the enrolment file and the claims give.
    columns: [sex]
  - reason: It says whether the national id is well formed. The person is counted either way.
    columns: [id_roc]
  - reason: It names the part of the body that was treated, for which the datasets have no variable.
    columns: [cure_path, con_func_type]
  - reason: It is a number by which the insurer files or counts the record.
    columns: [card_seq_no, func_seq_no, order_seq_no, order_num, part_acco_data, s_num]
  - reason: It tells the insurer how to price or process the claim.
    columns: ["cure_item_no{n}", "cure_item{n}", gave_kind, pay_type, med_type, trac_even, treat_code, diag_code,
      dsvc_no, dsvc_code, by_pass_code, case_pay_code, drg_code, tw_drgs, tw_drgs_pay_type, tw_drgs_suit_mark,
      tw_drgs_calcu, appl_cause_mark]

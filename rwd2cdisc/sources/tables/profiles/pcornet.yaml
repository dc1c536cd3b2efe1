title: The PCORnet Common Data Model, versions 3 to 7
lenient: true
# No information, unknown and other are the model's null flavours.
missing: ["NULL", \N, ".", NI]
decimal_mark: point
tables:
  demographic:
    files: ["demographic*", "*_demographic*"]
    known_by: [patid birth_date sex hispanic biobank_flag, patid birth_date sex birth_time]
    required: [patid, birth_date]
    identifiers: {pat_firstname: given, pat_middlename: given, pat_lastname: family, pat_maidenname: family, raw_pat_name: name,
      pat_ssn: number, org_patid: number, primary_email: email, primary_phone: phone}
    gives:
      - to: persons
        fields:
          person_id: patid
          birth_date: birth_date
          birth_sex: {column: sex, map: {A: Ambiguous, UN: Unknown, OT: Other}}
          gender_identity:
            column: gender_identity
            map: {M: Male, F: Female, TM: Transgender male, TF: Transgender female, GQ: Genderqueer, SE: Other, OT: Other,
              MU: Multiple, DC: Declined, UN: Unknown}
          race:
            sql: >-
              coalesce(nullif(concat_ws(';', if(race_eth_ai_an = 'Y', 'American Indian or Alaska Native', null),
              if(race_eth_asian = 'Y', 'Asian', null), if(race_eth_black = 'Y', 'Black or African American', null),
              if(race_eth_me_na = 'Y', 'Middle Eastern or North African', null),
              if(race_eth_nh_pi = 'Y', 'Native Hawaiian or Other Pacific Islander', null), if(race_eth_white = 'Y', 'White', null)), ''),
              map {'1': 'American Indian or Alaska Native', '2': 'Asian', '3': 'Black or African American',
              '4': 'Native Hawaiian or Other Pacific Islander', '5': 'White', '6': 'Multiple', '7': 'Declined', 'UN': 'Unknown',
              'OT': 'Other'}[ltrim(race, '0')], race)
          ethnicity:
            sql: if(race_eth_hispanic = 'Y', 'Y', hispanic)
            map: {Y: Hispanic, N: Not Hispanic, R: Declined, UN: Unknown, OT: Unknown}
  enrollment:
    files: ["enrollment*", "*_enrollment*"]
    known_by: [patid enr_start_date enr_basis]
    required: [patid, enr_start_date]
    gives:
      # A period that rests on a person's area or encounters is all that such a source knows of either kind.
      - to: coverage
        fields:
          person_id: patid
          kind: {column: enr_basis, map: {I: medical, D: pharmacy}, otherwise: both}
          start: enr_start_date
          end: enr_end_date
  encounter:
    files: ["encounter*", "*_encounter*"]
    known_by: [patid encounterid admit_date discharge_date enc_type]
    required: [patid, encounterid, admit_date]
    gives:
      - to: encounters
        fields:
          person_id: patid
          id: encounterid
          encounter_id: encounterid
          class:
            column: enc_type
            map: {AV: Outpatient, OA: Outpatient, ED: Emergency, EI: Inpatient, IP: Inpatient, IS: Skilled nursing facility,
              OS: Observation, IC: Professional, TH: Virtual, UN: "", OT: ""}
          text:
            column: enc_type
            map: {OA: Other ambulatory visit, EI: Emergency visit and inpatient stay, IS: Non-acute institutional stay}
            otherwise: ""
          start: {column: admit_date, time: admit_time}
          end: {column: discharge_date, time: discharge_time}
      - to: persons
        role: describes
        when: discharge_disposition = 'E' or discharge_status = 'EX'
        fields: {person_id: patid, deceased: {value: Y}, death_date: discharge_date}
  diagnosis:
    files: ["diagnosis*", "*_diagnosis*"]
    known_by: [patid dx dx_type]
    required: [patid, dx, dx_type]
    gives:
      - to: conditions
        fields:
          person_id: patid
          encounter_id: encounterid
          group_id: [encounterid, diagnosisid]
          system: &codes {column: dx_type, map: &systems {"09": ICD9CM, 9: ICD9CM, 10: ICD10CM, 11: ICD11, SM: SNOMED, HP: HPO, AG: LOCAL, OT: LOCAL, UN: ""}}
          code: dx
          position: {sql: "if(dx_source = 'AD', 'AD', pdx)", map: {P: principal, S: secondary, AD: admitting}, otherwise: ""}
          recorded: [dx_date, admit_date]
  condition:
    files: ["condition*", "*_condition*"]
    known_by: [patid condition condition_type]
    required: [patid, condition]
    gives:
      - to: conditions
        fields:
          person_id: patid
          id: conditionid
          encounter_id: encounterid
          system: {column: condition_type, map: *systems}
          code: condition
          clinical_status: {column: condition_status, map: {AC: active, RS: resolved, IN: inactive}, otherwise: ""}
          start: onset_date
          end: resolve_date
          recorded: report_date
  procedures:
    files: ["procedure*", "*_procedure*"]
    known_by: [patid px px_type]
    required: [patid, px, px_type]
    exclude:
      - {when: px_type = 'RE', rule: PAYMENT_GROUP}
    gives:
      - to: procedures
        fields:
          person_id: patid
          encounter_id: encounterid
          group_id: [encounterid, proceduresid]
          # CH stands for CPT and HCPCS together. Only the latter's codes begin with a letter.
          system:
            sql: if(px_type = 'CH', if(regexp_matches(px, '^[A-Z]'), 'HC', 'C4'), px_type)
            map: {"09": ICD9PROC, 9: ICD9PROC, 10: ICD10PCS, 11: ICD11, SM: SNOMED, C2: CPT, C3: CPT, C4: CPT, HC: HCPCS, ND: NDC, LC: LOINC, OT: LOCAL, UN: ""}
          code: px
          start: px_date
          recorded: admit_date
  prescribing:
    files: ["prescribing*", "*_prescribing*"]
    known_by: [patid prescribingid rxnorm_cui]
    required: [patid, prescribingid]
    gives:
      - to: medications
        fields:
          person_id: patid
          id: prescribingid
          encounter_id: encounterid
          kind: {value: ORDERED}
          system: {sql: "if(rxnorm_cui is null, if(raw_rx_ndc is null, null, 'NDC'), 'RXNORM')"}
          code: [rxnorm_cui, raw_rx_ndc]
          text: raw_rx_med_name
          dose: rx_dose_ordered
          dose_unit: {column: rx_dose_ordered_unit, map: &flavours {UN: "", OT: ""}}
          form: {column: rx_dose_form, map: *flavours}
          route: {column: rx_route, map: *flavours}
          frequency:
            sql: coalesce(nullif(nullif(ltrim(rx_frequency, '0'), 'OT'), 'UN'), raw_rx_frequency)
            map: {1: QD, 2: BID, 3: TID, 4: QID, 5: QAM, 6: EVERY AFTERNOON, 7: Before meals, 8: After meals, 9: PRN, 10: EVERY EVENING, 11: ONCE}
          as_needed: {column: rx_prn_flag, map: *flavours}
          quantity: rx_quantity
          days_supply: rx_days_supply
          start: rx_start_date
          end: rx_end_date
          recorded: {column: rx_order_date, time: rx_order_time}
  dispensing:
    files: ["dispensing*", "*_dispensing*"]
    known_by: [patid dispense_date ndc]
    required: [patid, dispense_date]
    gives:
      - to: medications
        fields:
          person_id: patid
          id: dispensingid
          order_id: prescribingid
          kind: {value: DISPENSED}
          system: {value: NDC}
          code: ndc
          dose: dispense_dose_disp
          dose_unit: {column: dispense_dose_disp_unit, map: *flavours}
          route: {column: dispense_route, map: *flavours}
          quantity: dispense_amt
          days_supply: dispense_sup
          start: dispense_date
  med_admin:
    files: "*med_admin*"
    known_by: [patid medadminid]
    required: [patid, medadminid]
    gives:
      - to: medications
        fields:
          person_id: patid
          id: medadminid
          encounter_id: encounterid
          order_id: prescribingid
          kind: {value: ADMINISTERED}
          system: {column: medadmin_type, map: &drug_systems {ND: NDC, RX: RXNORM, CX: CVX, CH: CPT, OT: LOCAL, UN: ""}}
          code: medadmin_code
          text: raw_medadmin_med_name
          dose: medadmin_dose_admin
          dose_unit: {column: medadmin_dose_admin_unit, map: *flavours}
          route: {column: medadmin_route, map: *flavours}
          start: {column: medadmin_start_date, time: medadmin_start_time}
          end: {column: medadmin_stop_date, time: medadmin_stop_time}
  external_meds:
    files: "*external_meds*"
    known_by: [patid extmedid]
    required: [patid, extmedid]
    gives:
      - to: medications
        fields:
          person_id: patid
          id: extmedid
          kind: {value: REPORTED}
          system: {value: RXNORM}
          code: rxnorm_cui
          text: raw_ext_med_name
          dose: ext_dose
          dose_unit: {column: ext_dose_ordered_unit, map: *flavours}
          form: {column: ext_dose_form, map: *flavours}
          route: {column: ext_route, map: *flavours}
          start: ext_pat_start_date
          end: [ext_pat_end_date, ext_end_date]
          recorded: ext_record_date
  immunization:
    files: "*immunization*"
    known_by: [patid immunizationid]
    required: [patid, immunizationid]
    exclude:
      - {when: vx_status = 'ER', rule: STATUS_ERROR}
      - {when: vx_status = 'ND', rule: STATUS_NOT_DONE}
    gives:
      - to: medications
        fields:
          person_id: patid
          id: immunizationid
          encounter_id: encounterid
          kind: {value: Immunization}
          system: {column: vx_code_type, map: *drug_systems}
          code: vx_code
          text: raw_vx_name
          dose: vx_dose
          dose_unit: {column: vx_dose_unit, map: *flavours}
          route: {column: vx_route, map: *flavours}
          start: vx_admin_date
          recorded: vx_record_date
  lab_result_cm:
    files: "*lab_result*"
    known_by: [patid lab_result_cm_id]
    required: [patid, lab_result_cm_id]
    numbers: result_num
    gives:
      - to: observations
        fields:
          person_id: patid
          id: lab_result_cm_id
          encounter_id: encounterid
          category: {value: laboratory}
          system: {sql: "if(lab_loinc is null, 'LOCAL', 'LOINC')"}
          code: [lab_loinc, raw_lab_code]
          text: [raw_lab_name, lab_name]
          value:
            sql: >-
              coalesce(concat(map {'LT': '<', 'LE': '<=', 'GT': '>', 'GE': '>='}[result_modifier]) || result_num,
              nullif(nullif(result_qual, 'UN'), 'OT'), raw_result)
          unit: {sql: "coalesce(nullif(nullif(result_unit, 'UN'), 'OT'), raw_unit)"}
          low: norm_range_low
          high: norm_range_high
          flag: {column: abn_ind, map: &flags {AB: A, CR: A, AH: H, CH: H, AL: L, CL: L, NL: N, IN: "", UN: "", OT: ""}}
          specimen:
            column: specimen_source
            # These are LOINC's abbreviations, which the built-in mappings know.
            map: {SR_PLS: SER_PLAS, XXX: "", ^PATIENT: "", ^SPECIMEN: "", SPECIMEN: "", UN: "", OT: ""}
          date: {column: [specimen_date, result_date, lab_order_date], time: specimen_time}
  obs_clin:
    files: "*obs_clin*"
    known_by: [patid obsclinid]
    required: [patid, obsclinid]
    columns: {obsclin_start_date: obsclin_date, obsclin_start_time: obsclin_time}
    numbers: obsclin_result_num
    gives:
      - to: observations
        fields:
          person_id: patid
          id: obsclinid
          encounter_id: encounterid
          category: {value: exam}
          system: {column: obsclin_type, map: &tests {LC: LOINC, SM: SNOMED, OT: LOCAL, UN: ""}}
          code: obsclin_code
          text: raw_obsclin_name
          value:
            sql: >-
              coalesce(concat(map {'LT': '<', 'LE': '<=', 'GT': '>', 'GE': '>='}[obsclin_result_modifier]) || obsclin_result_num,
              nullif(nullif(obsclin_result_qual, 'UN'), 'OT'), obsclin_result_text, raw_obsclin_result)
          unit: {column: obsclin_result_unit, map: *flavours}
          flag: {column: obsclin_abn_ind, map: *flags}
          date: {column: obsclin_start_date, time: obsclin_start_time}
          end: {column: obsclin_stop_date, time: obsclin_stop_time}
  obs_gen:
    files: "*obs_gen*"
    known_by: [patid obsgenid]
    required: [patid, obsgenid]
    columns: {obsgen_start_date: obsgen_date, obsgen_start_time: obsgen_time}
    numbers: obsgen_result_num
    gives:
      - to: observations
        fields:
          person_id: patid
          id: obsgenid
          encounter_id: encounterid
          category: {value: observation}
          system: {column: obsgen_type, map: *tests}
          code: obsgen_code
          text: raw_obsgen_name
          value:
            sql: >-
              coalesce(concat(map {'LT': '<', 'LE': '<=', 'GT': '>', 'GE': '>='}[obsgen_result_modifier]) || obsgen_result_num,
              nullif(nullif(obsgen_result_qual, 'UN'), 'OT'), obsgen_result_text, raw_obsgen_result)
          unit: {column: obsgen_result_unit, map: *flavours}
          flag: {column: obsgen_abn_ind, map: *flags}
          date: {column: obsgen_start_date, time: obsgen_start_time}
          end: {column: obsgen_stop_date, time: obsgen_stop_time}
  pro_cm:
    files: "*pro_cm*"
    known_by: [patid pro_cm_id]
    required: [patid, pro_cm_id]
    gives:
      - to: observations
        fields:
          person_id: patid
          id: pro_cm_id
          encounter_id: encounterid
          category: {value: survey}
          system: {sql: "if(coalesce(pro_item_loinc, pro_loinc) is null, pro_type, 'LC')", map: *tests}
          code: [pro_item_loinc, pro_loinc, pro_code]
          text: [pro_text, pro_item_text, pro_fullname, pro_item_fullname, pro_name, pro_item_name]
          value: [pro_response_num, pro_response, pro_response_text]
          date: {column: pro_date, time: pro_time}
  vital:
    files: ["vital*", "*_vital*"]
    known_by: [patid vitalid measure_date]
    required: [patid, measure_date]
    derive:
      answer: >-
        if(regexp_full_match(smoking, '0?[1-578]') and not coalesce(regexp_full_match(smoking || ' ' || tobacco, '0?[34] 0?1|0?4 0?3'), false),
        ltrim(smoking, '0'), 'T' || ltrim(tobacco, '0'))
    gives:
      - to: observations
        each: [ht, wt, systolic, diastolic, original_bmi]
        fields:
          person_id: patid
          encounter_id: encounterid
          system: {value: LOINC}
          code: {value: "{column}", map: {ht: 8302-2, wt: 29463-7, systolic: 8480-6, diastolic: 8462-4, original_bmi: 39156-5}}
          value: "{column}"
          unit: {value: "{column}", map: {ht: in, wt: lb, systolic: mmHg, diastolic: mmHg, original_bmi: kg/m2}}
          position:
            sql: if('{column}' like '%olic', ltrim(bp_position, '0'), null)
            map: {1: Sitting, 2: Standing, 3: Supine}
            otherwise: ""
          date: &measured {column: measure_date, time: measure_time}
      - to: observations
        when: regexp_full_match(smoking, '0?[1-578]') or regexp_full_match(tobacco, '0?[1-4]')
        fields:
          person_id: patid
          system: {value: LOINC}
          # SMOKING is about smoke alone, and TOBACCO about any tobacco. Someone who chews it is a user who never smoked.
          code: {sql: "if(answer like 'T%', '11367-0', '72166-2')"}
          value:
            column: answer
            map: {1: Current every day smoker, 2: Current some day smoker, 3: Former smoker, 4: Never smoker,
              5: "Smoker, current status unknown", 7: Heavy tobacco smoker, 8: Light tobacco smoker,
              T1: Current tobacco user, T2: Never used tobacco, T3: Former tobacco user, T4: Passive exposure}
          date: *measured
  death:
    files: [death, "*_death"]
    known_by: [patid death_date death_source]
    required: [patid, death_date]
    dates: death_date
    derive:
      died: left(death_date, case death_date_impute when 'D' then 7 when 'M' then 4 when 'B' then 4 else 10 end)
    gives:
      - to: persons
        role: describes
        fields: {person_id: patid, as_of: {value: register}, deceased: {value: Y}, death_date: died}
  death_cause:
    files: "*death_cause*"
    known_by: [patid death_cause]
    required: [patid, death_cause]
    join:
      register: {table: death, on: patid}
    gives:
      - to: observations
        fields:
          person_id: patid
          text:
            sql: coalesce(death_cause_type, 'O')
            map: {U: Underlying cause of death, I: Immediate cause of death}
            otherwise: Contributory cause of death
          value: {sql: "concat_ws(' ', case ltrim(death_cause_code, '0') when '9' then 'ICD-9' when '10' then 'ICD-10' end, death_cause)"}
          date: register.died
ignore_files:
  - files: ["*harvest*", "*provider*", "*lab_history*"]
    known_by: [networkid datamartid, providerid provider_npi, labhistoryid]
    reason: It describes the database, a laboratory or those who gave the care, and no patient.
  - files: ["*address*", "*hash_token*"]
    known_by: [addressid, patid token_01]
    reason: It says where a person lives or serves to link them, and is not submitted.
  - files: ["*pcornet_trial*", "*pat_relationship*"]
    known_by: [patid trialid, patid_1 patid_2]
    reason: It ties a person to a trial or to another person, which the datasets do not.
ignore:
  - reason: It is the source's own wording of what the standard column beside it says.
    columns: ["raw_*", result_snomed, obsclin_result_snomed, lab_px, lab_px_type]
  - reason: It says who gave the care, where, or who paid.
    columns: ["*providerid", facilityid, facility_location, facility_type, "payer_type_*", managing_org, result_loc]
  - reason: It repeats the class that the table of encounters gives.
    columns: enc_type
  - reason: It names the group by which a stay was paid, or says where the patient came from.
    columns: [drg, drg_type, admitting_source]
  - reason: It says where a record came from, or how well it was matched. It is submitted either way.
    columns: [dx_origin, px_source, condition_source, vital_source, rx_source, dispense_source, medadmin_source, extmed_source,
      vx_source, lab_result_source, lab_loinc_source, obsclin_source, obsgen_source, pro_source, death_source,
      death_match_confidence, death_cause_source, death_cause_confidence]
  - reason: It describes the person in a way for which DM has no variable.
    columns: [birth_time, sexual_orientation, pat_pref_language_spoken, biobank_flag, race_eth_missing, chart]
  - reason: It qualifies a diagnosis or a procedure in a way for which the datasets have no variable.
    columns: [dx_poa, ppx]
  - reason: It tells the pharmacy how to fill an order. Each fill has a record of its own.
    columns: [rx_refills, rx_basis, ext_basis, rx_dispense_as_written, rx_quantity_unit]
  - reason: It details a vaccine or says why it was refused, for which the datasets have no variable.
    columns: [vx_status_reason, vx_body_site, vx_manufacturer, vx_lot_num, vx_exp_date]
  - reason: It describes the order, the reporting or the manner of a measurement, and not its result.
    columns: [priority, result_time, norm_modifier_low, norm_modifier_high, tobacco_type, pro_cat, pro_method, pro_mode,
      pro_version, pro_seq, pro_item_version, "pro_measure_*"]
  - reason: It numbers the row, or points to another.
    columns: [vitalid, proceduresid, obsgen_table_modified, obsgen_id_modified]

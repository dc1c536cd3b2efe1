title: MIMIC-IV, the hosp and icu modules
lenient: true
decimal_mark: point
whole_numbers: ["*_id", "*itemid", anchor_age, anchor_year, seq_num, icd_version, ndc, hospital_expire_flag, cancelreason]
ignore:
  - columns: [admit_provider_id, order_provider_id, enter_provider_id, caregiver_id]
    reason: It says who ordered or entered the row, for which the datasets have no place.
  - columns: [storetime, storedate, entertime, verifiedtime]
    reason: It says when the row was entered, and not when the event took place.
  - columns: [poe_id, poe_seq, emar_seq, seq_num, test_seq, microevent_id, specimen_id, stay_id, orderid, linkorderid]
    reason: It numbers the row within the hospital's systems, and says nothing of the patient.
  - columns: [patientweight, isopenbag, continueinnextdept, originalamount, originalrate, ordercategorydescription,
      statusdescription, cancelreason, comments_editedby, comments_canceledby, comments_date]
    reason: It is a detail of the bedside order, and changes nothing of what was given or done.
ignore_files:
  - {known_by: [provider_id, caregiver_id], files: [provider, caregiver, demo_subject_id], reason: It only lists ids.}
  - {known_by: [code long_description short_description], files: d_hcpcs, reason: It describes the codes that hcpcsevents describes itself.}
  - {known_by: [subject_id drg_code], files: drgcodes, reason: "It names the groups by which stays were paid, which follow from their diagnoses and procedures."}
  - known_by: [poe_id ordertime, poe_id field_name]
    files: [poe, poe_detail]
    reason: It lists orders by their kind alone. The drugs, tests and procedures that came of them are in other tables.
  - known_by: [subject_id curr_service, subject_id transfer_id]
    files: [services, transfers]
    reason: Its rows are the wards and services within a stay, and the stay is submitted as a whole.
  - {known_by: [subject_id stay_id itemid amount rate], files: ingredientevents, reason: "It gives the water, calories and other contents of what inputevents lists."}
  - known_by: [subject_id stay_id itemid charttime value]
    files: [datetimeevents, outputevents]
    reason: The datasets have no domain for the dates of nursing care or for fluid output, so these are missing.
tables:
  patients:
    known_by: [subject_id anchor_year]
    required: [subject_id, anchor_year]
    ignore:
      - {columns: anchor_year_group, reason: "It hints at the true years, and the dates are submitted as shifted."}
    gives:
      - to: persons
        fields:
          person_id: subject_id
          sex: gender
          # Every age over 89 is given as 91, and so tells no year of birth.
          birth_date: {sql: "if(anchor_age = '91', null, try_cast(anchor_year as integer) - try_cast(anchor_age as integer))"}
          death_date: dod
  admissions:
    known_by: [subject_id hadm_id admittime admit_provider_id, subject_id hadm_id admittime race]
    required: [subject_id, hadm_id]
    ignore:
      - columns: [admission_location, discharge_location, insurance, language, marital_status]
        reason: The datasets have no place for where a patient came from or went, the payer, the language or the marital status.
    dates: deathtime
    join:
      patient: {table: patients, on: subject_id}
    gives:
      - to: encounters
        fields:
          person_id: subject_id
          id: hadm_id
          encounter_id: hadm_id
          class: {sql: "if(admission_type like '%OBSERVATION%', 'OBSERVATION', 'INPATIENT')"}
          text: admission_type
          start: admittime
          end: dischtime
      - to: encounters
        when: edregtime is not null
        fields: {person_id: subject_id, class: {value: EMERGENCY}, start: edregtime, end: edouttime}
      - to: persons
        role: describes
        fields:
          person_id: subject_id
          as_of: admittime
          race: {sql: "if(race like 'HISPANIC%', null, race)"}
          ethnicity: {sql: "if(race like 'HISPANIC%', 'HISPANIC OR LATINO', null)"}
          deceased: hospital_expire_flag
          death_date: {sql: "if(patient.dod is null, deathtime, null)"}
  d_icd_diagnoses: {known_by: ['icd_code=[EIJK]\d\d\w* icd_version long_title'], lookup: true}
  diagnoses_icd:
    known_by: [subject_id hadm_id icd_code icd_version]
    required: [subject_id, icd_code, icd_version]
    join:
      icd: {table: d_icd_diagnoses, on: [icd_code, icd_version]}
    gives:
      - to: conditions
        fields:
          person_id: subject_id
          encounter_id: hadm_id
          system: {column: icd_version, map: {9: ICD9CM, 10: ICD10CM}}
          code: icd_code
          text: icd.long_title
          position: {column: seq_num, map: {1: principal}, otherwise: secondary}
  d_icd_procedures: {known_by: ['icd_code=0[A-Z]\w{5} icd_version long_title'], lookup: true}
  procedures_icd:
    known_by: [subject_id hadm_id chartdate icd_code icd_version]
    required: [subject_id, icd_code, icd_version]
    join:
      icd: {table: d_icd_procedures, on: [icd_code, icd_version]}
    gives:
      - to: procedures
        fields:
          person_id: subject_id
          encounter_id: hadm_id
          system: {column: icd_version, map: {9: ICD9PROC, 10: ICD10PCS}}
          code: icd_code
          text: icd.long_title
          start: chartdate
  hcpcsevents:
    known_by: [subject_id hcpcs_cd]
    required: [subject_id, hcpcs_cd]
    gives:
      - to: procedures
        fields:
          person_id: subject_id
          encounter_id: hadm_id
          system: {value: HCPCS}
          code: hcpcs_cd
          text: short_description
          start: chartdate
  d_labitems:
    known_by: [itemid label fluid]
    lookup: true
    ignore:
      - {columns: category, reason: It names the bench that ran the test.}
  labevents:
    known_by: [subject_id labevent_id itemid]
    required: [subject_id, itemid]
    ignore:
      - {columns: priority, reason: "It says how soon the result was wanted, which does not change it."}
    join:
      item: {table: d_labitems, on: itemid}
    derive:
      # Where there is no value, the comment's first sentence is the result, unless it is about the sample or the report.
      sentence: >-
        if(coalesce(nullif(value, '___'), valuenum) is null, regexp_extract(comments, '^(.*?)[ *]*(\.\s|\.?$|  )', 1), null)
      remark: >-
        case when not regexp_matches(sentence, '(?i)^(___|hold|done|using this|verified|checked|see |note|reported|specimen|h[ae]+moly|icteric|lipemic)|available at')
        then regexp_replace(regexp_replace(sentence, '(?i)^less than ([0-9.]+)( \S+/\S+)?$', '<\1'), '(?i)^greater than ([0-9.]+)( \S+/\S+)?$', '>\1') end
      is_excuse: regexp_matches(remark, '(?i)^(unable to|not done|nd$|error|qns)')
    gives:
      - to: observations
        fields:
          person_id: subject_id
          id: labevent_id
          encounter_id: hadm_id
          system: {value: MIMIC-LAB}
          code: itemid
          text: item.label
          other_system: {value: LOINC}
          other_code: item.loinc_code
          specimen: item.fluid
          # De-identification masks values as ___.
          value: {sql: "coalesce(nullif(value, '___'), valuenum, if(is_excuse = 'true', null, remark))"}
          absent_reason: {sql: "if(coalesce(nullif(value, '___'), valuenum) is null and is_excuse = 'true', remark, null)"}
          unit: {column: valueuom, map: {N/A: ""}}
          low: ref_range_lower
          high: ref_range_upper
          flag: flag
          date: charttime
  omr:
    known_by: [subject_id result_name result_value]
    required: [subject_id, result_name, result_value]
    gives:
      - to: observations
        when: result_name like 'Blood Pressure%'
        split: {column: result_value, by: /}
        fields:
          person_id: subject_id
          system: {value: LOINC}
          code: {column: _piece, map: {1: 8480-6, 2: 8462-4}}
          position: {sql: "regexp_extract(result_name, 'Sitting|Lying|Standing')"}
          value: result_value
          unit: {value: mmHg}
          date: chartdate
      - to: observations
        when: result_name not like 'Blood Pressure%'
        fields:
          person_id: subject_id
          text: {sql: "regexp_replace(result_name, ' \\(.*\\)$', '')"}
          unit: {sql: "regexp_extract(result_name, '\\((.*)\\)$', 1)"}
          value: result_value
          date: chartdate
  pharmacy:
    known_by: [subject_id pharmacy_id proc_type]
    lookup: true
    ignore:
      - columns: [subject_id, hadm_id, starttime, stoptime, medication, route, doses_per_24_hrs, duration, duration_interval, status]
        reason: The prescription with the same pharmacy_id states it. Orders that have none, as for parenteral nutrition, are missing.
      - columns: [proc_type, disp_sched, infusion_type, expiration_value, expiration_unit, expirationdate, dispensation, fill_quantity]
        reason: It says how the pharmacy prepares and stocks the drug, and not what the patient got.
      - columns: [sliding_scale, lockout_interval, basal_rate, one_hr_max]
        reason: The datasets have no place for the settings of a sliding scale or a patient's pump.
  prescriptions:
    known_by: [subject_id pharmacy_id drug]
    required: [subject_id, drug]
    ignore:
      - columns: [formulary_drug_cd, gsn, prod_strength, form_val_disp, form_unit_disp, doses_per_24_hrs]
        reason: It says in the pharmacy's terms what the drug's NDC, dose and frequency say.
      - {columns: drug_type, reason: "It tells a drug from the fluid that carries it, and each is submitted under its own name."}
    join:
      filled: {table: pharmacy, on: pharmacy_id}
    gives:
      - to: medications
        fields:
          person_id: subject_id
          encounter_id: hadm_id
          order_id: pharmacy_id
          kind: {value: ORDERED}
          system: {value: NDC}
          code: {column: ndc, map: {0: ""}}
          text: drug
          dose: dose_val_rx
          dose_unit: dose_unit_rx
          form: form_rx
          route: [route, filled.route]
          frequency: filled.frequency
          start: starttime
          end: stoptime
  # An administration has a row with its route and rate, and a row for each tablet or vial with that one's dose.
  emar_detail:
    known_by: [emar_id parent_field_ordinal]
    lookup: true
    ignore:
      - {columns: [subject_id, parent_field_ordinal], reason: It places the row within the administration that emar_id names.}
      - columns: [dose_due, dose_due_unit, complete_dose_not_given, will_remainder_of_dose_be_given, prior_infusion_rate,
          infusion_rate_adjustment, infusion_rate_adjustment_amount]
        reason: It compares the dose or rate with what was due or ran before. What was given is submitted.
      - columns: [product_amount_given, product_unit, product_code, product_description_other]
        reason: It says in packages what the dose says in its unit.
      - columns: [administration_type, barcode_type, reason_for_no_barcode, non_formulary_visual_verification, infusion_complete,
          completion_interval, new_iv_bag_hung, continued_infusion_in_other_location, restart_interval]
        reason: It is a detail of scanning the drug or tending the infusion.
      - {columns: [side, site], reason: The datasets have no place for where on the body a drug was given.}
    derive:
      dose: >-
        case when count(dose_given) over (partition by emar_id) = 1 then nullif(dose_given, '___')
        when count(try_cast(dose_given as decimal(18, 6))) over (partition by emar_id) = count(dose_given) over (partition by emar_id)
        and min(lower(dose_given_unit)) over (partition by emar_id) is not distinct from max(lower(dose_given_unit)) over (partition by emar_id)
        then regexp_replace((sum(try_cast(dose_given as decimal(18, 6))) over (partition by emar_id))::varchar, '\.?0+$', '') end
  emar:
    known_by: [emar_id event_txt]
    required: [subject_id, emar_id, event_txt]
    ignore:
      - {columns: scheduletime, reason: It says when the dose was due. When it was given is submitted.}
    join:
      given: {table: emar_detail, on: emar_id}
      filled: {table: pharmacy, on: pharmacy_id}
    exclude:
      - {when: "regexp_matches(event_txt, 'Not (Given|Flushed|Applied|Started|Restarted|Confirmed)|Hold Dose')", rule: STATUS_NOT_DONE}
      - {when: "not regexp_matches(coalesce(event_txt, ''), 'Administered|Flushed|Started|Restarted|Applied')", rule: ROW_NO_EVENT}
    gives:
      - to: medications
        fields:
          person_id: subject_id
          id: emar_id
          encounter_id: hadm_id
          kind: {value: ADMINISTERED}
          order_id: [pharmacy_id, given.pharmacy_id]
          text: [medication, filled.medication, given.product_description]
          dose: given.dose
          dose_unit: {sql: "if(given.dose is null, null, given.dose_given_unit)"}
          rate: {sql: "nullif(given.infusion_rate, '___') || coalesce(' ' || given.infusion_rate_unit, '')"}
          route: given.route
          start: charttime
  microbiologyevents:
    known_by: [subject_id microevent_id]
    required: [subject_id, test_name]
    ignore:
      - {columns: [spec_itemid, org_itemid], reason: It is the hospital's code for the name beside it.}
      - {columns: [dilution_comparison, dilution_value], reason: It repeats a part of dilution_text.}
    derive:
      isolate: if(org_name != 'CANCELLED', concat_ws('/', subject_id, micro_specimen_id, test_itemid, isolate_num, org_name), null)
    gives:
      # An organism has a row for each antibiotic that was tried on it, and is one result.
      - to: observations
        fields:
          person_id: subject_id
          group_id: micro_specimen_id
          encounter_id: hadm_id
          category: {value: microbiology}
          system: {value: "http://mimic.mit.edu/fhir/mimic/CodeSystem/mimic-microbiology-test"}
          code: test_itemid
          text: test_name
          specimen: spec_type_desc
          value: {sql: "coalesce(nullif(org_name, 'CANCELLED'), nullif(comments, '___'))"}
          isolate: isolate
          date: &collected {sql: "coalesce(charttime, left(chartdate, 10))"}
      - to: observations
        when: ab_name is not null
        fields:
          person_id: subject_id
          encounter_id: hadm_id
          category: {value: susceptibility}
          system: {value: "http://mimic.mit.edu/fhir/mimic/CodeSystem/mimic-microbiology-antibiotic"}
          code: ab_itemid
          text: ab_name
          specimen: spec_type_desc
          value: [dilution_text, interpretation]
          flag: interpretation
          organism: org_name
          isolate: isolate
          date: *collected
  icustays:
    known_by: [subject_id stay_id first_careunit]
    required: [subject_id, stay_id]
    ignore:
      - {columns: hadm_id, reason: "It names the admission around the stay, and the datasets do not relate the two."}
      - {columns: [first_careunit, last_careunit], reason: The datasets have no place for the ward.}
      - {columns: los, reason: It follows from the start and the end.}
    gives:
      - to: encounters
        fields: {person_id: subject_id, id: stay_id, class: {value: INPATIENT}, text: {value: Intensive care}, start: intime, end: outtime}
  d_items:
    known_by: [itemid label linksto]
    lookup: true
    ignore:
      - columns: [abbreviation, linksto, category, unitname, param_type, lownormalvalue, highnormalvalue]
        reason: It sets up the item in the bedside system. Each row states its own value and unit.
  inputevents:
    known_by: [subject_id stay_id itemid amount rate ordercategoryname]
    required: [subject_id, itemid]
    ignore:
      - columns: [secondaryordercategoryname, ordercomponenttypedescription, totalamount, totalamountuom]
        reason: It describes the whole bag, of which each content has its own row and amount.
    join: &item
      item: {table: d_items, on: itemid}
    exclude:
      - &rewritten {when: "statusdescription = 'Rewritten' or cancelreason != '0'", rule: STATUS_ERROR}
      # What the patient drank, or got before the unit, is a volume for the fluid balance.
      - {when: "regexp_matches(ordercategoryname, 'Oral/Gastric Intake|Pre Admission')", rule: ROW_NO_EVENT}
    gives:
      - to: medications
        fields:
          <<: &charted {person_id: subject_id, encounter_id: hadm_id, system: {value: MIMIC-ITEM}, code: itemid, text: item.label}
          kind: {value: ADMINISTERED}
          # An amount of "1 dose" counts the administration, and is no dose.
          dose: {sql: "if(amountuom = 'dose', null, amount)"}
          dose_unit: {column: amountuom, map: {dose: ""}}
          rate: {sql: "rate || coalesce(' ' || rateuom, '')"}
          route: {sql: "if(regexp_matches(ordercategoryname, '\\(IV\\)|IV Fluid|Drips|Fluids|Blood Products|Parenteral'), 'IV', null)"}
          start: starttime
          end: endtime
  procedureevents:
    known_by: [subject_id stay_id itemid value starttime locationcategory]
    required: [subject_id, itemid]
    ignore:
      - {columns: [value, valueuom], reason: "It is the duration, which follows from the start and the end."}
      - {columns: [location, locationcategory], reason: The datasets have no place for where on the body a procedure was done.}
      - columns: [secondaryordercategoryname, totalamount, totalamountuom]
        reason: It applies to infusions, and says nothing of a procedure.
    join: *item
    exclude:
      - *rewritten
      - {when: "ordercategoryname = 'Communication'", rule: ROW_NO_EVENT}
    gives:
      - {to: procedures, fields: {<<: *charted, start: starttime, end: endtime}}
  # Only the items that a mapping knows as tests are submitted.
  chartevents:
    known_by: [subject_id stay_id itemid charttime value valuenum]
    required: [subject_id, itemid]
    ignore:
      - {columns: warning, reason: "It says that the bedside system raised an alert, which does not change the value."}
    join: *item
    gives:
      - to: observations
        fields:
          <<: *charted
          category: {value: bedside chart}
          value: {sql: "coalesce(nullif(value, '___'), valuenum)"}
          unit: valueuom
          date: charttime

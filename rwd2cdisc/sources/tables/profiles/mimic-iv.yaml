title: MIMIC-IV, the hosp module
lenient: true
decimal_mark: point
tables:
  patients:
    required: [subject_id, anchor_year]
    gives:
      - to: persons
        fields:
          person_id: subject_id
          sex: gender
          # Every age over 89 is given as 91, and so tells no year of birth.
          birth_date: {sql: "if(anchor_age = '91', null, try_cast(anchor_year as integer) - try_cast(anchor_age as integer))"}
          death_date: dod
  admissions:
    required: [subject_id, hadm_id]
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
      - to: persons
        role: describes
        fields:
          person_id: subject_id
          as_of: admittime
          race: {sql: "if(race like 'HISPANIC%', null, race)"}
          ethnicity: {sql: "if(race like 'HISPANIC%', 'HISPANIC OR LATINO', null)"}
  d_icd_diagnoses: {lookup: true}
  diagnoses_icd:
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
  d_icd_procedures: {lookup: true}
  procedures_icd:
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
  d_labitems: {lookup: true}
  labevents:
    required: [subject_id, itemid]
    join:
      item: {table: d_labitems, on: itemid}
    gives:
      - to: observations
        fields:
          person_id: subject_id
          id: labevent_id
          encounter_id: hadm_id
          system: {value: MIMIC-LAB}
          code: itemid
          text: item.label
          specimen: item.fluid
          # De-identification masks values as ___. Many qualitative results stand alone in the comments.
          value:
            sql: >-
              coalesce(nullif(value, '___'), valuenum,
              regexp_extract(comments, '^(NEG(ATIVE)?|POS(ITIVE)?|NONE|NORMAL|TR|SM|MOD|LG|RARE|OCC|FEW|MANY|[<>][0-9.]*[0-9])\*?\.?$', 1))
          unit: {column: valueuom, map: {N/A: ""}}
          low: ref_range_lower
          high: ref_range_upper
          flag: flag
          date: charttime
  omr:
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
  pharmacy: {lookup: true}
  prescriptions:
    required: [subject_id, drug]
    join:
      filled: {table: pharmacy, on: pharmacy_id}
    gives:
      - to: medications
        fields:
          person_id: subject_id
          encounter_id: hadm_id
          kind: {value: ORDERED}
          system: {value: NDC}
          code: {column: ndc, map: {0: ""}}
          text: drug
          dose: dose_val_rx
          dose_unit: dose_unit_rx
          form: form_rx
          route: route
          frequency: filled.frequency
          start: starttime
          end: stoptime
  emar_detail: {lookup: true}
  emar:
    required: [subject_id, emar_id, event_txt]
    join:
      given: {table: emar_detail, on: emar_id, where: dose_given is not null}
    exclude:
      - {when: "regexp_matches(event_txt, '^Not (Given|Flushed|Applied|Started|Confirmed)|^Hold Dose')", rule: STATUS_NOT_DONE}
      - {when: "not regexp_matches(coalesce(event_txt, ''), 'Administered|Flushed|Started|Restarted|Applied')", rule: ROW_NO_EVENT}
    gives:
      - to: medications
        fields:
          person_id: subject_id
          id: emar_id
          encounter_id: hadm_id
          kind: {value: ADMINISTERED}
          text: medication
          # A dose that was given as several products has a row for each, and no row for the whole.
          dose: {sql: "if(given._rows = 1, nullif(given.dose_given, '___'), null)"}
          dose_unit: {sql: "if(given._rows = 1, given.dose_given_unit, null)"}
          route: given.route
          start: charttime
  microbiologyevents:
    required: [subject_id, test_name]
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
          date: {sql: "coalesce(charttime, left(chartdate, 10))"}

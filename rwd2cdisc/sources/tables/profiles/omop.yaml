title: OMOP CDM 5.2 to 5.4, with or without a vocabulary
lenient: true
decimal_mark: point
whole_numbers: ["*_id", "*_of_birth"]
ignore:
  - columns: [provider_id, care_site_id, visit_detail_id]
    reason: It says who gave the care or in which unit, for which the datasets have no place.
  - columns: [period_type_concept_id, visit_type_concept_id, death_type_concept_id, note_type_concept_id]
    reason: It says from what kind of record the row was made, which changes nothing that the row states.
  - columns: [measurement_event_id, meas_event_field_concept_id, observation_event_id, obs_event_field_concept_id,
      note_event_id, note_event_field_concept_id, preceding_visit_occurrence_id]
    reason: It points to another row, and the datasets do not relate the two.
  - columns: [gender_source_concept_id, race_source_concept_id, ethnicity_source_concept_id, unit_source_concept_id,
      visit_source_value, visit_source_concept_id]
    reason: It is the source's own code for what the standard concept beside it says.
  - columns: stop_reason
    reason: The datasets have no place for the reason why a condition or a drug ended.
ignore_files:
  - known_by: [condition_era_id, drug_era_id, dose_era_id, episode_id, note_nlp_id, cohort_definition_id subject_id]
    files: [condition_era, drug_era, dose_era, episode, episode_event, note_nlp, cohort, cohort_attribute,
      "*_condition_era", "*_drug_era", "*_dose_era", "*_episode", "*_episode_event", "*_note_nlp", "*_cohort"]
    reason: Its rows are derived from those of the clinical tables.
  - known_by: [vocabulary_name, domain_name, concept_class_name, concept_id_1, relationship_name,
      concept_synonym_name, ancestor_concept_id, target_concept_id, ingredient_concept_id]
    files: ["*vocabulary", "*domain", "*concept_class", "*concept_relationship", relationship, "*concept_synonym",
      "*concept_ancestor", "*source_to_concept_map", "*drug_strength", concept_cpt4, concept_recommended]
    reason: It belongs to the vocabulary, of which only CONCEPT is needed to name a row's codes.
  - known_by: [cdm_source_name, metadata_concept_id, cohort_definition_name, attribute_name, care_site_name,
      provider_name]
    files: ["*cdm_source", "*metadata", "*cohort_definition", "*attribute_definition", "*care_site", "*provider"]
    reason: It describes the database or those who gave the care, and no patient.
  - {known_by: [cost_event_id], files: "*cost", reason: The datasets hold no costs.}
  - {known_by: [fact_id_1], files: "*fact_relationship", reason: "It relates rows to each other, which the datasets do not."}
  - known_by: [visit_detail_concept_id]
    files: "*visit_detail"
    reason: Its rows are the wards and claim lines within a visit, and the visit is submitted as a whole.
  - known_by: [payer_plan_period_start_date]
    files: "*payer_plan_period"
    reason: It names the payer. When a person could be observed is taken from OBSERVATION_PERIOD.
  - known_by: [device_concept_id]
    files: "*device_exposure"
    reason: The datasets have no domain for implants, supplies and other devices used on a patient, so these are missing.
  - known_by: [specimen_concept_id]
    files: "*specimen"
    reason: The datasets have no domain for specimens. What was found in them is taken from MEASUREMENT.
tables:
  concept:
    files: [concept, "*_concept"]
    known_by: [concept_id concept_name concept_code]
    lookup: true
    required: [concept_id, concept_name]
    ignore:
      - columns: [domain_id, concept_class_id, standard_concept, valid_start_date, valid_end_date, invalid_reason]
        reason: It describes the concept's standing in the vocabulary, which does not change what a row states.
    exclude:
      - {when: "concept_id = '0'", rule: ROW_EMPTY}
  location:
    known_by: [location_id address_1 zip]
    lookup: true
    files: [location, "*_location"]
    ignore:
      - columns: [address_1, address_2, city, state, zip, county, location_source_value, latitude, longitude]
        reason: Of a person's address only the country is submitted.
  person:
    files: [person, "*_person"]
    known_by: [person_id gender_concept_id year_of_birth]
    required: [person_id, gender_concept_id]
    ignore:
      - columns: birth_datetime
        reason: The CDM fills its unknown parts with defaults. The year, month and day of birth hold what is known.
    join:
      race: {table: concept, on: {race_concept_id: concept_id}}
      home: {table: location, on: location_id}
      nation: {table: concept, on: {home.country_concept_id: concept_id}}
    gives:
      - to: persons
        fields:
          person_id: person_id
          link_id: person_source_value
          birth_date:
            sql: >-
              year_of_birth || coalesce('-' || lpad(nullif(month_of_birth, '0'), 2, '0')
              || coalesce('-' || lpad(nullif(day_of_birth, '0'), 2, '0'), ''), '')
          sex:
            sql: coalesce(nullif(gender_concept_id, '0'), gender_source_value)
            map: {8507: Male, 8532: Female, 8551: Unknown, 8570: Ambiguous, 8521: Other}
          race:
            sql: >-
              if(race_concept_id like '8___' or race_concept_id = '1546847', race_concept_id,
              coalesce(race.concept_name, race_source_value, nullif(race_concept_id, '0')))
            map:
              8515: Asian
              8516: Black or African American
              8522: Other
              8527: White
              8552: Unknown
              8557: Native Hawaiian or Other Pacific Islander
              8657: American Indian or Alaska Native
              1546847: More than one race
          ethnicity:
            sql: coalesce(nullif(ethnicity_concept_id, '0'), ethnicity_source_value)
            map: {38003563: Hispanic or Latino, 38003564: Not Hispanic or Latino}
          country: [home.country_source_value, nation.concept_name]
          site: {column: care_site_id, map: {0: ""}}
  death:
    files: [death, "*_death"]
    known_by: [person_id death_date death_type_concept_id]
    required: person_id
    dates: death_datetime
    join:
      own: {table: concept, on: {cause_source_concept_id: concept_id}}
      standard: {table: concept, on: {cause_concept_id: concept_id}}
    derive:
      cause: >-
        coalesce(nullif(own.concept_name, 'No matching concept'), nullif(standard.concept_name, 'No matching concept'),
        nullif(cause_source_value, '0'), 'OMOP ' || nullif(cause_concept_id, '0'))
    gives:
      - to: persons
        role: describes
        fields: {person_id: person_id, deceased: {value: Y}, death_date: {column: death_date, time: death_datetime}}
      - to: observations
        when: cause is not null
        fields: {person_id: person_id, system: {value: LOINC}, code: {value: 69453-9}, value: cause, date: death_date}
  observation_period:
    files: [observation_period, "*_observation_period"]
    known_by: [person_id observation_period_start_date]
    required: person_id
    gives:
      - to: coverage
        fields:
          person_id: person_id
          id: observation_period_id
          start: observation_period_start_date
          end: observation_period_end_date
  visit_occurrence:
    files: [visit_occurrence, "*_visit_occurrence"]
    known_by: [person_id visit_occurrence_id visit_start_date]
    required: [person_id, visit_occurrence_id]
    columns: {discharged_to_concept_id: discharge_to_concept_id}
    dates: [visit_start_datetime, visit_end_datetime]
    ignore:
      - columns: [admitted_from_concept_id, admitted_from_source_value, admitting_source_concept_id, admitting_source_value,
          discharged_to_source_value, discharge_to_source_value]
        reason: The datasets have no place for where a patient came from or went.
    join:
      standard: {table: concept, on: {visit_concept_id: concept_id}}
      died: {table: death, on: person_id}
    gives:
      - to: encounters
        fields:
          person_id: person_id
          id: visit_occurrence_id
          encounter_id: visit_occurrence_id
          class:
            column: visit_concept_id
            map: {
              0: "",
              262: Inpatient, 8717: Inpatient, 8920: Inpatient, 8970: Inpatient, 8971: Inpatient, 9201: Inpatient,
              32037: Inpatient, 581379: Inpatient, 581383: Inpatient, 581384: Inpatient, 38004277: Inpatient,
              38004279: Inpatient, 38004284: Inpatient, 38004285: Inpatient,
              8716: Outpatient, 8756: Outpatient, 8761: Outpatient, 8782: Outpatient, 8883: Outpatient, 8940: Outpatient,
              8947: Outpatient, 8949: Outpatient, 8964: Outpatient, 8966: Outpatient, 8977: Outpatient, 9202: Outpatient,
              5084: Outpatient, 581380: Outpatient, 581477: Outpatient, 581479: Outpatient, 38004207: Outpatient,
              8870: Emergency, 9203: Emergency, 581381: Emergency,
              581385: Observation,
              8536: Home visit, 581476: Home visit, 38004519: Home visit,
              5083: Telehealth, 722455: Telehealth,
              8863: Skilled nursing facility,
              8546: Hospice,
              8676: Nursing facility, 42898160: Non-hospital institution, 32036: Laboratory, 581458: Pharmacy,
              581478: Ambulance,
            }
          text: standard.concept_name
          start: {column: visit_start_date, time: visit_start_datetime}
          end: &left {column: visit_end_date, time: visit_end_datetime}
      # 4216643 is "Patient died". The table of deaths knows the day better.
      - to: persons
        role: describes
        when: discharged_to_concept_id = '4216643' and died._rows is null
        fields: {person_id: person_id, deceased: {value: Y}, death_date: *left}
  condition_occurrence:
    files: [condition_occurrence, "*_condition_occurrence"]
    known_by: [person_id condition_concept_id condition_start_date]
    required: [person_id, condition_concept_id]
    dates: [condition_start_datetime, condition_end_datetime]
    join:
      own: {table: concept, on: {condition_source_concept_id: concept_id}}
      standard: {table: concept, on: {condition_concept_id: concept_id}}
    gives:
      - to: conditions
        merge_codes: true
        fields:
          person_id: person_id
          id: condition_occurrence_id
          encounter_id: visit_occurrence_id
          system:
            sql: coalesce(own.vocabulary_id, standard.vocabulary_id, if(condition_source_value is null, 'OMOP', null))
          code:
            sql: coalesce(own.concept_code, standard.concept_code, condition_source_value, nullif(condition_concept_id, '0'))
          text: &name [own.concept_name, standard.concept_name]
          other_system: &standard_system {sql: "coalesce(standard.vocabulary_id, 'OMOP')"}
          other_code: {sql: "coalesce(standard.concept_code, nullif(condition_concept_id, '0'))"}
          # Until 2020 a type concept gave the kind of claim, header or detail, and the position on it.
          setting:
            sql: >-
              case when try_cast(condition_type_concept_id as bigint) between 38000183 and 38000214
              or try_cast(condition_type_concept_id as bigint) between 44818709 and 44818713 then 'inpatient'
              when try_cast(condition_type_concept_id as bigint) between 38000215 and 38000244 then 'outpatient'
              else condition_type_concept_id end
            map: &settings {
              inpatient: inpatient, 32853: inpatient, 32854: inpatient, 32855: inpatient, 38000180: inpatient,
              outpatient: outpatient, 32859: outpatient, 32860: outpatient, 32861: outpatient,
            }
            otherwise: ""
          position:
            sql: >-
              coalesce(nullif(nullif(condition_status_concept_id, '0'), '4230359'), case
              when condition_type_concept_id in
              ('38000183', '38000184', '38000199', '38000200', '38000215', '38000230', '44786627', '44786628') then 'principal'
              when try_cast(condition_type_concept_id as bigint) between 38000185 and 38000244
              or try_cast(condition_type_concept_id as bigint) between 44818709 and 44818713
              or condition_type_concept_id = '44786629' then 'secondary'
              else regexp_extract(lower(condition_status_source_value), '^(primary|principal|secondary|admitting|admission)') end)
            map: {
              32902: principal, 32903: principal, primary: principal,
              32908: secondary, 32909: secondary,
              32890: admitting, 32901: admitting, 32907: admitting, 4203942: admitting, admission: admitting,
              32891: "", 32892: "", 32893: "", 32894: "", 32895: "", 32896: "", 32897: "", 32898: "", 32899: "", 32900: "",
              32904: "", 32905: "", 32906: "", 32910: "", 32911: "", 4033240: "",
            }
          certainty:
            sql: coalesce(nullif(condition_status_concept_id, '0'), condition_status_source_value)
            map: {
              32893: confirmed, confirmed: confirmed,
              32892: provisional, 32899: provisional, 4033240: provisional, preliminary: provisional, provisional: provisional,
              possible: provisional, probable: provisional, suspected: provisional, possible diagnosis of: provisional,
              differential: differential, rule out: differential, unconfirmed: unconfirmed,
              refuted: refuted, ruled out: refuted, entered-in-error: entered-in-error,
            }
            otherwise: ""
          start: {column: condition_start_date, time: condition_start_datetime}
          end: {column: condition_end_date, time: condition_end_datetime}
      # These statuses are the causes of death.
      - to: persons
        role: describes
        when: condition_status_concept_id in ('32891', '32894', '32895', '32897', '32911')
        fields: {person_id: person_id, deceased: {value: Y}}
  procedure_occurrence:
    files: [procedure_occurrence, "*_procedure_occurrence"]
    known_by: [person_id procedure_concept_id procedure_date]
    required: [person_id, procedure_concept_id]
    dates: [procedure_datetime, procedure_end_datetime]
    ignore:
      - columns: [quantity, modifier_concept_id, modifier_source_value, qualifier_source_value]
        reason: The datasets have no place for a procedure's billed units or its modifier.
    join:
      own: {table: concept, on: {procedure_source_concept_id: concept_id}}
      standard: {table: concept, on: {procedure_concept_id: concept_id}}
    gives:
      # The vocabulary files some diagnosis codes under other domains, such as Z51.11, a visit for chemotherapy.
      - to: conditions
        when: regexp_full_match(own.vocabulary_id, 'ICD9CM|ICD10(CM|CN|GM)?|CIM10|KCD7')
        merge_codes: true
        fields: &procedure
          person_id: person_id
          id: procedure_occurrence_id
          encounter_id: visit_occurrence_id
          system:
            sql: coalesce(own.vocabulary_id, standard.vocabulary_id, if(procedure_source_value is null, 'OMOP', null))
          code:
            sql: coalesce(own.concept_code, standard.concept_code, procedure_source_value, nullif(procedure_concept_id, '0'))
          text: *name
          other_system: *standard_system
          other_code: {sql: "coalesce(standard.concept_code, nullif(procedure_concept_id, '0'))"}
          setting:
            sql: >-
              case when try_cast(procedure_type_concept_id as bigint) between 38000248 and 38000265 then 'inpatient'
              when try_cast(procedure_type_concept_id as bigint) between 38000266 and 38000274 then 'outpatient'
              else procedure_type_concept_id end
            map: *settings
            otherwise: ""
          start: {column: procedure_date, time: procedure_datetime}
          end: {column: procedure_end_date, time: procedure_end_datetime}
      - to: procedures
        when: regexp_full_match(own.vocabulary_id, 'ICD9CM|ICD10(CM|CN|GM)?|CIM10|KCD7') is not true
        merge_codes: true
        fields: *procedure
  drug_exposure:
    files: [drug_exposure, "*_drug_exposure"]
    known_by: [person_id drug_concept_id drug_exposure_start_date]
    required: [person_id, drug_concept_id]
    dates: [drug_exposure_start_datetime, drug_exposure_end_datetime]
    ignore:
      - {columns: [refills, lot_number], reason: The datasets have no place for the refills allowed or the lot.}
      - {columns: dose_unit_source_value, reason: The CDM holds no dose that this could be the unit of.}
    join:
      own: {table: concept, on: {drug_source_concept_id: concept_id}}
      standard: {table: concept, on: {drug_concept_id: concept_id}}
      way: {table: concept, on: {route_concept_id: concept_id}}
    gives:
      - to: medications
        merge_codes: true
        fields:
          person_id: person_id
          id: drug_exposure_id
          encounter_id: visit_occurrence_id
          system:
            sql: coalesce(own.vocabulary_id, standard.vocabulary_id, if(drug_source_value is null, 'OMOP', null))
          code:
            sql: coalesce(own.concept_code, standard.concept_code, drug_source_value, nullif(drug_concept_id, '0'))
          text: *name
          other_system: *standard_system
          other_code: {sql: "coalesce(standard.concept_code, nullif(drug_concept_id, '0'))"}
          # A drug on a medical claim was given there. The last types do not tell, and are named for the sponsor to map.
          kind:
            column: drug_type_concept_id
            map: {
              0: "",
              32833: ordered, 32837: ordered, 32838: ordered, 32839: ordered, 38000177: ordered,
              32825: dispensed, 32857: dispensed, 32869: dispensed, 581452: dispensed, 38000175: dispensed,
              38000176: dispensed,
              32818: administered, 581373: administered, 38000179: administered, 38000180: administered,
              43542356: administered, 43542357: administered, 43542358: administered,
              32816: administered, 32844: administered, 32845: administered, 32846: administered, 32853: administered,
              32854: administered, 32855: administered, 32859: administered, 32860: administered, 32861: administered,
              32871: administered, 32872: administered, 32873: administered,
              32830: reported, 32862: reported, 32865: reported, 38000178: reported, 44787730: reported,
              32809: Case report form, 32810: Claim, 32817: EHR, 32821: EHR billing record, 32827: EHR encounter record,
              32831: EHR note, 32858: NLP, 32879: Registry,
            }
          setting: {column: drug_type_concept_id, map: *settings, otherwise: ""}
          route:
            sql: coalesce(way.concept_name, route_source_value, nullif(route_concept_id, '0'))
            map: {4132161: Oral, 4171047: Intravenous, 4142048: Subcutaneous, 4302612: Intramuscular, 4263689: Topical}
          as_needed: {sql: "if(regexp_matches(sig, '(?i)\\bprn\\b|\\b(as|if|when) (needed|required)'), 'Y', null)"}
          instruction: sig
          quantity: quantity
          days_supply: days_supply
          start: {column: drug_exposure_start_date, time: drug_exposure_start_datetime}
          end: {column: [drug_exposure_end_date, verbatim_end_date], time: drug_exposure_end_datetime}
  measurement:
    files: [measurement, "*_measurement"]
    known_by: [person_id measurement_concept_id]
    required: [person_id, measurement_concept_id]
    dates: measurement_datetime
    numbers: value_as_number
    join:
      own: {table: concept, on: {measurement_source_concept_id: concept_id}}
      standard: {table: concept, on: {measurement_concept_id: concept_id}}
      unit: {table: concept, on: {unit_concept_id: concept_id}}
      answer: {table: concept, on: {value_as_concept_id: concept_id}}
    # A billed code says that a test was done, or what it showed, and is no result.
    derive:
      holds: >-
        case when value_as_number is not null then 'result'
        when regexp_full_match(own.vocabulary_id, 'ICD9CM|ICD10(CM|CN|GM)?|CIM10|KCD7') then 'diagnosis'
        when own.vocabulary_id in ('CPT4', 'HCPCS', 'ICD9Proc', 'ICD10PCS')
        and coalesce(nullif(value_as_concept_id, '0'), value_source_value) is null then 'procedure'
        else 'result' end
    gives:
      - to: observations
        when: holds = 'result'
        fields:
          person_id: person_id
          id: measurement_id
          encounter_id: visit_occurrence_id
          system: {sql: "coalesce(standard.vocabulary_id, own.vocabulary_id, if(measurement_concept_id != '0', 'OMOP', null))"}
          code: {sql: "coalesce(standard.concept_code, own.concept_code, nullif(measurement_concept_id, '0'))"}
          text: [standard.concept_name, own.concept_name, measurement_source_value]
          other_system: own.vocabulary_id
          other_code: own.concept_code
          unit: &unit
            sql: coalesce(unit.concept_code, unit_source_value, nullif(unit_concept_id, '0'))
            map: {8554: "%", 8582: cm, 8713: g/dL, 8749: umol/L, 8753: mmol/L, 8840: mg/dL, 8876: "mm[Hg]", 9529: kg, 9531: kg/m2}
          date: &measured {column: measurement_date, time: [measurement_datetime, measurement_time]}
          # The number has lost what the source wrote around it: the < of <0.2, or the rest of 1:40, 2+ and 3-5.
          value:
            sql: >-
              coalesce(if(regexp_full_match(value_source_value, '[<>=]* ?\d+ ?(\+|[:-] ?\d+)'), value_source_value, null),
              case operator_concept_id when '4171756' then '<' when '4171754' then '<=' when '4172704' then '>'
              when '4171755' then '>=' else case
              when regexp_matches(value_source_value, '^(<=|=<|≤)') then '<='
              when regexp_matches(value_source_value, '^(>=|=>|≥)') then '>='
              when regexp_matches(value_source_value, '(?i)^(<|less than [\d.])') then '<'
              when regexp_matches(value_source_value, '(?i)^(>|(greater|more) than [\d.])') then '>'
              when operator_concept_id not in ('0', '4172703') then 'OMOP ' || operator_concept_id || ': '
              else '' end end || value_as_number,
              answer.concept_name, value_source_value, 'OMOP ' || nullif(value_as_concept_id, '0'))
            map: &answers {
              OMOP 9191: Positive, OMOP 45884084: Positive, OMOP 9189: Negative, OMOP 45878583: Negative,
              OMOP 4126681: Detected, OMOP 45877985: Detected, OMOP 9190: Not detected, OMOP 45880296: Not detected,
              OMOP 4181412: Present, OMOP 4132135: Absent, OMOP 4188539: "Yes", OMOP 4188540: "No",
              OMOP 4069590: Normal, OMOP 4135493: Abnormal, OMOP 4328749: High, OMOP 4267416: Low,
            }
          flag:
            sql: if(value_as_number is null, null, coalesce(answer.concept_name, value_as_concept_id))
            map: {
              4069590: Normal, 4135493: Abnormal, 4328749: High, 4267416: Low,
              normal: Normal, abnormal: Abnormal, high: High, low: Low,
            }
            otherwise: ""
          low: range_low
          high: range_high
      - to: conditions
        when: holds = 'diagnosis'
        merge_codes: true
        fields: &billed_test
          person_id: person_id
          id: measurement_id
          encounter_id: visit_occurrence_id
          system: own.vocabulary_id
          code: own.concept_code
          text: own.concept_name
          other_system: standard.vocabulary_id
          other_code: standard.concept_code
          setting: {column: measurement_type_concept_id, map: *settings, otherwise: ""}
          start: *measured
      - {to: procedures, when: holds = 'procedure', merge_codes: true, fields: *billed_test}
  observation:
    files: [observation, "*_observation"]
    known_by: [person_id observation_concept_id]
    required: [person_id, observation_concept_id]
    dates: observation_datetime
    numbers: value_as_number
    join:
      own: {table: concept, on: {observation_source_concept_id: concept_id}}
      standard: {table: concept, on: {observation_concept_id: concept_id}}
      unit: {table: concept, on: {unit_concept_id: concept_id}}
      answer: {table: concept, on: {value_as_concept_id: concept_id}}
      qualifier: {table: concept, on: {qualifier_concept_id: concept_id}}
    # "History of event" and "Allergy to drug" have the disease or the drug as their value.
    # A row with a number, or with another answer than yes, is a question, and states no condition.
    derive:
      is_question: >-
        value_as_number is not null or value_as_concept_id in ('4188540', '4132135', '9189', '45878245', '45878583')
        or standard.vocabulary_id in ('LOINC', 'PPI', 'UK Biobank')
        or regexp_full_match(coalesce(if(answer.domain_id in ('Meas Value', 'Observation'), answer.concept_name, null),
        value_as_string, value_source_value, qualifier.concept_name, qualifier_source_value),
        '(?i)n|no|none|never|false|0|absent|negative|denie[sd]|unknown|not .*')
      holds: >-
        case
        when regexp_full_match(own.vocabulary_id, 'ICD9CM|ICD10(CM|CN|GM)?|CIM10|KCD7') then
        if(regexp_matches(standard.concept_name, '(?i)^(allergy to|allergic disposition)'), 'allergy',
        if(regexp_matches(own.concept_name, '(?i)history|status'), 'history', 'diagnosis'))
        when observation_concept_id in ('4167217', '4210989')
        or regexp_matches(standard.concept_name, '(?i)^(family history|fh:|(maternal|paternal) history)')
        or regexp_matches(coalesce(qualifier.concept_name, qualifier_source_value),
        '(?i)\b(mother|father|parent|sister|brother|sibling|son|daughter|grand(mother|father|parent)|aunt|uncle|family member)\b')
        then 'relative'
        when is_question = 'true' then 'answer'
        when observation_concept_id in ('439224', '43530807') or regexp_matches(standard.concept_name,
        '(?i)^(allergy|intolerance|hypersensitivity|propensity to adverse reactions?) to |^allergic disposition|\w allergy$')
        then 'allergy'
        when observation_concept_id in ('1340204', '4214956')
        or regexp_matches(standard.concept_name, '(?i)^((past |personal )?history of|h/o:)') then 'history'
        when coalesce(nullif(value_as_concept_id, '0'), value_as_string, value_source_value) is not null
        and not regexp_full_match(coalesce(answer.concept_name, value_as_string, value_source_value, value_as_concept_id),
        '(?i)y|yes|true|present|4188539|4181412') then 'answer'
        when coalesce(own.vocabulary_id, standard.vocabulary_id) in ('CPT4', 'HCPCS', 'ICD9Proc', 'ICD10PCS') then 'procedure'
        when standard.concept_class_id in ('Clinical Finding', 'Disorder', 'Event', 'Morph Abnormality') then 'diagnosis'
        else 'answer' end
    exclude:
      - {when: holds = 'relative', rule: ABOUT_RELATIVE}
    gives:
      - to: observations
        when: holds = 'answer'
        fields:
          person_id: person_id
          id: observation_id
          encounter_id: visit_occurrence_id
          system: {sql: "coalesce(standard.vocabulary_id, own.vocabulary_id, if(observation_concept_id != '0', 'OMOP', null))"}
          code: {sql: "coalesce(standard.concept_code, own.concept_code, nullif(observation_concept_id, '0'))"}
          text: [standard.concept_name, own.concept_name, observation_source_value]
          other_system: own.vocabulary_id
          other_code: own.concept_code
          unit: *unit
          date: &observed {column: observation_date, time: observation_datetime}
          category: {value: observation}
          value:
            sql: >-
              coalesce(value_as_number, value_as_string, answer.concept_name, value_source_value,
              'OMOP ' || nullif(value_as_concept_id, '0'))
            map: *answers
      - to: conditions
        when: holds = 'diagnosis'
        merge_codes: true
        fields: &observed_event
          <<: &observed_code
            person_id: person_id
            id: observation_id
            encounter_id: visit_occurrence_id
            system:
              sql: coalesce(own.vocabulary_id, standard.vocabulary_id, if(observation_source_value is null, 'OMOP', null))
            code: [own.concept_code, standard.concept_code, observation_source_value, observation_concept_id]
            text: *name
            other_system: *standard_system
            other_code: {sql: "coalesce(standard.concept_code, nullif(observation_concept_id, '0'))"}
          setting: {column: observation_type_concept_id, map: *settings, otherwise: ""}
          start: *observed
      - {to: procedures, when: holds = 'procedure', merge_codes: true, fields: *observed_event}
      # The row's date is when it was noted. The disease is no code of the row, or a past one would count as an outcome.
      - to: conditions
        when: holds in ('history', 'allergy')
        merge_codes: true
        fields:
          <<: *observed_code
          text:
            sql: >-
              coalesce(if(own.concept_name is distinct from standard.concept_name or own.vocabulary_id like 'ICD%', own.concept_name, null),
              if(holds = 'allergy', 'Allergy to ', 'History of ') || nullif(regexp_replace(
              coalesce(answer.concept_name, value_as_string, value_source_value), '(?i)^(y|yes|true|1|present)$', ''), ''),
              standard.concept_name)
          category: {sql: "if(holds = 'allergy', 'ALLERGY', null)"}
          recorded: *observed
  note:
    files: [note, "*_note"]
    known_by: [person_id note_text]
    required: person_id
    dates: note_datetime
    ignore:
      - columns: [note_class_concept_id, note_title, note_source_value, encoding_concept_id, language_concept_id]
        reason: It describes the note, of which only the text is searched.
    gives:
      - to: notes
        fields:
          person_id: person_id
          id: note_id
          encounter_id: visit_occurrence_id
          date: {column: note_date, time: note_datetime}
          text: note_text

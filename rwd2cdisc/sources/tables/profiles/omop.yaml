title: OMOP CDM 5.2 to 5.4, with or without a vocabulary
lenient: true
decimal_mark: point
# Many ETLs pad a date with midnight to fill *_datetime, so a time of midnight counts as no time.
tables:
  concept:
    files: [concept, "*_concept"]
    lookup: true
    required: [concept_id, concept_name]
    exclude:
      - {when: "concept_id = '0'", rule: ROW_EMPTY}
  location: {lookup: true, files: [location, "*_location"]}
  person:
    files: [person, "*_person"]
    required: [person_id, gender_concept_id]
    join:
      race: {table: concept, on: {race_concept_id: concept_id}}
      home: {table: location, on: location_id}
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
              if(race_concept_id like '8___', race_concept_id,
              coalesce(race.concept_name, race_source_value, nullif(race_concept_id, '0')))
            map:
              8515: Asian
              8516: Black or African American
              8522: Other
              8527: White
              8552: Unknown
              8557: Native Hawaiian or Other Pacific Islander
              8657: American Indian or Alaska Native
          ethnicity:
            sql: coalesce(nullif(ethnicity_concept_id, '0'), ethnicity_source_value)
            map: {38003563: Hispanic or Latino, 38003564: Not Hispanic or Latino}
          country: home.country_source_value
          site: care_site_id
  death:
    files: [death, "*_death"]
    required: person_id
    dates: [death_date, death_datetime]
    gives:
      - to: persons
        role: describes
        fields:
          person_id: person_id
          deceased: {value: Y}
          death_date: {sql: "if(death_datetime not like '%00:00:00%', death_datetime, coalesce(death_date, left(death_datetime, 10)))"}
  observation_period:
    files: [observation_period, "*_observation_period"]
    required: person_id
    gives:
      - to: coverage
        fields: {person_id: person_id, start: observation_period_start_date, end: observation_period_end_date}
  visit_occurrence:
    files: [visit_occurrence, "*_visit_occurrence"]
    required: [person_id, visit_occurrence_id]
    dates: [visit_start_date, visit_start_datetime, visit_end_date, visit_end_datetime]
    join:
      standard: {table: concept, on: {visit_concept_id: concept_id}}
    gives:
      - to: encounters
        fields:
          person_id: person_id
          id: visit_occurrence_id
          encounter_id: visit_occurrence_id
          class:
            column: visit_concept_id
            map:
              0: ""
              262: Inpatient
              9201: Inpatient
              8883: Outpatient
              9202: Outpatient
              581477: Outpatient
              38004207: Outpatient
              8870: Emergency
              9203: Emergency
              581385: Observation
              581476: Home visit
              5083: Telehealth
          text: standard.concept_name
          start: {sql: "if(visit_start_datetime not like '%00:00:00%', visit_start_datetime, coalesce(visit_start_date, left(visit_start_datetime, 10)))"}
          end: {sql: "if(visit_end_datetime not like '%00:00:00%', visit_end_datetime, coalesce(visit_end_date, left(visit_end_datetime, 10)))"}
  condition_occurrence:
    files: [condition_occurrence, "*_condition_occurrence"]
    required: [person_id, condition_concept_id]
    dates: [condition_start_date, condition_start_datetime, condition_end_date, condition_end_datetime]
    join:
      own: {table: concept, on: {condition_source_concept_id: concept_id}}
      standard: {table: concept, on: {condition_concept_id: concept_id}}
    gives:
      - to: conditions
        fields:
          person_id: person_id
          id: condition_occurrence_id
          encounter_id: visit_occurrence_id
          system:
            sql: coalesce(own.vocabulary_id, standard.vocabulary_id, if(condition_source_value is null, 'OMOP', null))
          code:
            sql: coalesce(own.concept_code, standard.concept_code, condition_source_value, nullif(condition_concept_id, '0'))
          text: [own.concept_name, standard.concept_name]
          start: {sql: "if(condition_start_datetime not like '%00:00:00%', condition_start_datetime, coalesce(condition_start_date, left(condition_start_datetime, 10)))"}
          end: {sql: "if(condition_end_datetime not like '%00:00:00%', condition_end_datetime, coalesce(condition_end_date, left(condition_end_datetime, 10)))"}
  procedure_occurrence:
    files: [procedure_occurrence, "*_procedure_occurrence"]
    required: [person_id, procedure_concept_id]
    dates: [procedure_date, procedure_datetime, procedure_end_date, procedure_end_datetime]
    join:
      own: {table: concept, on: {procedure_source_concept_id: concept_id}}
      standard: {table: concept, on: {procedure_concept_id: concept_id}}
    gives:
      - to: procedures
        fields:
          person_id: person_id
          id: procedure_occurrence_id
          encounter_id: visit_occurrence_id
          system:
            sql: coalesce(own.vocabulary_id, standard.vocabulary_id, if(procedure_source_value is null, 'OMOP', null))
          code:
            sql: coalesce(own.concept_code, standard.concept_code, procedure_source_value, nullif(procedure_concept_id, '0'))
          text: [own.concept_name, standard.concept_name]
          start: {sql: "if(procedure_datetime not like '%00:00:00%', procedure_datetime, coalesce(procedure_date, left(procedure_datetime, 10)))"}
          end: {sql: "if(procedure_end_datetime not like '%00:00:00%', procedure_end_datetime, coalesce(procedure_end_date, left(procedure_end_datetime, 10)))"}
  drug_exposure:
    files: [drug_exposure, "*_drug_exposure"]
    required: [person_id, drug_concept_id]
    dates: [drug_exposure_start_date, drug_exposure_start_datetime, drug_exposure_end_date, drug_exposure_end_datetime]
    join:
      own: {table: concept, on: {drug_source_concept_id: concept_id}}
      standard: {table: concept, on: {drug_concept_id: concept_id}}
      way: {table: concept, on: {route_concept_id: concept_id}}
    gives:
      - to: medications
        fields:
          person_id: person_id
          id: drug_exposure_id
          encounter_id: visit_occurrence_id
          system:
            sql: coalesce(own.vocabulary_id, standard.vocabulary_id, if(drug_source_value is null, 'OMOP', null))
          code:
            sql: coalesce(own.concept_code, standard.concept_code, drug_source_value, nullif(drug_concept_id, '0'))
          text: [own.concept_name, standard.concept_name]
          kind:
            column: drug_type_concept_id
            map:
              32833: ordered
              32838: ordered
              38000177: ordered
              32825: dispensed
              32869: dispensed
              38000175: dispensed
              38000176: dispensed
              32818: administered
              38000179: administered
              38000180: administered
              32830: reported
              32865: reported
              38000178: reported
              44787730: reported
            otherwise: ""
          route: [way.concept_name, route_source_value]
          quantity: quantity
          days_supply: days_supply
          start: {sql: "if(drug_exposure_start_datetime not like '%00:00:00%', drug_exposure_start_datetime, coalesce(drug_exposure_start_date, left(drug_exposure_start_datetime, 10)))"}
          end: {sql: "if(drug_exposure_end_datetime not like '%00:00:00%', drug_exposure_end_datetime, coalesce(drug_exposure_end_date, left(drug_exposure_end_datetime, 10)))"}
  measurement:
    files: [measurement, "*_measurement"]
    required: [person_id, measurement_concept_id]
    dates: [measurement_date, measurement_datetime]
    numbers: value_as_number
    join:
      own: {table: concept, on: {measurement_source_concept_id: concept_id}}
      standard: {table: concept, on: {measurement_concept_id: concept_id}}
      unit: {table: concept, on: {unit_concept_id: concept_id}}
      answer: {table: concept, on: {value_as_concept_id: concept_id}}
    gives:
      - to: observations
        fields:
          person_id: person_id
          id: measurement_id
          encounter_id: visit_occurrence_id
          system: {sql: "coalesce(standard.vocabulary_id, own.vocabulary_id, if(measurement_concept_id != '0', 'OMOP', null))"}
          code: {sql: "coalesce(standard.concept_code, own.concept_code, nullif(measurement_concept_id, '0'))"}
          text: [standard.concept_name, own.concept_name, measurement_source_value]
          unit: [unit.concept_code, unit_source_value]
          date: {sql: "if(measurement_datetime not like '%00:00:00%', measurement_datetime, coalesce(measurement_date, left(measurement_datetime, 10)))"}
          value:
            sql: >-
              coalesce(case operator_concept_id when '4171756' then '<' when '4171754' then '<=' when '4172704' then '>'
              when '4171755' then '>=' else '' end || value_as_number, answer.concept_name, value_source_value)
          low: range_low
          high: range_high
  observation:
    files: [observation, "*_observation"]
    required: [person_id, observation_concept_id]
    dates: [observation_date, observation_datetime]
    numbers: value_as_number
    join:
      own: {table: concept, on: {observation_source_concept_id: concept_id}}
      standard: {table: concept, on: {observation_concept_id: concept_id}}
      unit: {table: concept, on: {unit_concept_id: concept_id}}
      answer: {table: concept, on: {value_as_concept_id: concept_id}}
    gives:
      - to: observations
        fields:
          person_id: person_id
          id: observation_id
          encounter_id: visit_occurrence_id
          system: {sql: "coalesce(standard.vocabulary_id, own.vocabulary_id, if(observation_concept_id != '0', 'OMOP', null))"}
          code: {sql: "coalesce(standard.concept_code, own.concept_code, nullif(observation_concept_id, '0'))"}
          text: [standard.concept_name, own.concept_name, observation_source_value]
          unit: [unit.concept_code, unit_source_value]
          date: {sql: "if(observation_datetime not like '%00:00:00%', observation_datetime, coalesce(observation_date, left(observation_datetime, 10)))"}
          category: {value: observation}
          value: [value_as_number, value_as_string, answer.concept_name, value_source_value]
  note:
    files: note
    required: person_id
    gives:
      - {to: notes, fields: {person_id: person_id, id: note_id, encounter_id: visit_occurrence_id, date: note_date, text: note_text}}

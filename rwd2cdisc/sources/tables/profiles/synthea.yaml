title: Synthea's CSV export
lenient: true
decimal_mark: point
tables:
  patients:
    required: [id, birthdate, gender]
    gives:
      - to: persons
        fields:
          person_id: id
          birth_date: birthdate
          death_date: deathdate
          sex: gender
          race: {column: race, map: {native: American Indian or Alaska Native}}
          ethnicity: ethnicity
  encounters:
    required: [id, patient]
    gives:
      - to: encounters
        fields:
          person_id: patient
          id: id
          encounter_id: id
          class: encounterclass
          system: {value: SNOMED}
          code: code
          text: description
          start: start
          end: stop
  conditions:
    required: patient
    gives:
      - to: conditions
        fields: &event
          person_id: patient
          encounter_id: encounter
          system: {sql: "coalesce(nullif(system, 'Unknown'), 'SNOMED')"}
          code: code
          text: description
          start: start
          end: stop
  allergies:
    required: patient
    gives:
      - {to: conditions, fields: {<<: *event, category: {value: ALLERGY}}}
  procedures:
    required: patient
    columns: {start: date}
    gives:
      - {to: procedures, fields: *event}
  medications:
    required: patient
    gives:
      - {to: medications, fields: {<<: *event, system: {value: RXNORM}, kind: {value: ORDERED}}}
  immunizations:
    required: patient
    columns: {start: date}
    gives:
      - {to: medications, fields: {<<: *event, system: {value: CVX}, kind: {value: ADMINISTERED}}}
  observations:
    required: patient
    gives:
      - to: observations
        fields:
          person_id: patient
          encounter_id: encounter
          # The quality-of-life scores are Synthea's own, and have no category.
          category: {sql: "if(code in ('QALY', 'DALY', 'QOLS'), 'survey', category)"}
          system: {sql: "if(code like '%-_', 'LOINC', 'SYNTHEA')"}
          code: code
          text: description
          value: value
          unit: units
          date: date
  payers: {lookup: true}
  payer_transitions:
    required: patient
    columns: {start_date: start_year, end_date: end_year}
    join:
      plan: {table: payers, on: {payer: id}}
    gives:
      - to: coverage
        when: plan.name is distinct from 'NO_INSURANCE'
        fields: {person_id: patient, start: start_date, end: end_date}

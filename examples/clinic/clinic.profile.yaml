rules:
  TEST_PATIENT:
    rationale: The clinic's staff enter these patients to try out the system.
    impact: None.

tables:
  patients:
    files: pat_*
    columns: {born: date_of_birth}
    exclude:
      - {when: "pat_no like 'T%'", rule: TEST_PATIENT}
    gives:
      - to: persons
        fields:
          person_id: pat_no
          birth_date: born
          sex: {column: sex, map: {1: Male, 2: Female}}

  visits:
    join:
      patient: {table: patients, on: pat_no}
    exclude:
      - {when: "status = 'void'", rule: STATUS_ERROR}
    gives:
      - to: encounters
        fields: {person_id: pat_no, id: visit_no, encounter_id: visit_no, class: {value: OUTPATIENT}, start: seen}
      - to: conditions
        each: dx{n}
        fields: {person_id: pat_no, encounter_id: visit_no, system: {value: ICD10CM}, code: "{column}"}
      - to: observations
        split: {column: bp, by: /}
        fields:
          person_id: pat_no
          system: {value: LOINC}
          code: {column: _piece, map: {1: 8480-6, 2: 8462-4}}
          value: bp
          unit: {value: mmHg}
          date: seen

  formulary: {lookup: true}

  orders:
    numbers: grams
    join:
      visit: {table: visits, on: visit_no}
      drug: {table: formulary, on: {item: item_no}}
    gives:
      - to: medications
        fields:
          person_id: visit.pat_no
          kind: {value: ORDERED}
          text: drug.name
          dose: {sql: "try_cast(grams as decimal(9, 3)) * 1000"}
          dose_unit: {value: mg}
          start: visit.seen

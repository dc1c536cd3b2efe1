title: Synthea's CSV export
lenient: true
decimal_mark: point
ignore:
  - columns: [base_cost, base_encounter_cost, cost, total_claim_cost, totalcost, payer_coverage, healthcare_expenses, healthcare_coverage]
    reason: The datasets hold no costs.
  - columns: [organization, provider, payer, secondary_payer]
    reason: It says who gave the care or paid for it, for which the datasets have no place.
  - columns: [reasoncode, reasondescription]
    reason: The datasets have no place for an indication. The condition that it names has a row of its own.
ignore_files:
  - {known_by: [id name revenue utilization, id organization speciality], files: [organizations, providers], reason: "It describes those who gave the care, and no patient."}
  - {known_by: [patientid primarypatientinsuranceid, patientid chargeid, patient_id healthcare_expenses year], files: [claims, claims_transactions, patient_expenses], reason: It bills the care that the other tables list.}
  - {known_by: [id start stop patient encounter code description], files: careplans, reason: "It lists plans, and not what was done."}
  - {known_by: [patient modality_code], files: imaging_studies, reason: It lists the images that were taken in a procedure.}
  - known_by: [start stop patient encounter code description udi, date patient encounter code description quantity]
    files: [devices, supplies]
    reason: The datasets have no domain for implants, supplies and other devices used on a patient, so these are missing.
tables:
  patients:
    known_by: [id birthdate gender]
    required: [id, birthdate, gender]
    ignore:
      - {columns: [prefix, suffix], reason: It is part of a person's name.}
      - {columns: [state, county, fips, lat, lon], reason: Where a person lives within the country is not submitted.}
      - {columns: [marital, income], reason: The datasets have no place for marital status or income.}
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
    known_by: [id patient start encounterclass]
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
    known_by: [start stop patient encounter code description]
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
    known_by: [start stop patient encounter code description reaction1]
    required: patient
    ignore:
      - columns: [type, category, "reaction{n}", "description{n}", "severity{n}"]
        reason: The datasets have no place for an allergy's kind or its reactions.
    gives:
      - {to: conditions, fields: {<<: *event, category: {value: ALLERGY}}}
  procedures:
    known_by: [patient encounter code description base_cost reasoncode reasondescription]
    required: patient
    columns: {start: date}
    gives:
      - {to: procedures, fields: *event}
  medications:
    known_by: [start stop patient encounter code description base_cost dispenses totalcost]
    required: patient
    ignore:
      - {columns: dispenses, reason: "It counts the fills without dating them, and the datasets have no place for that count."}
    gives:
      - {to: medications, fields: {<<: *event, system: {value: RXNORM}, kind: {value: ORDERED}}}
  immunizations:
    known_by: [date patient encounter code description base_cost]
    required: patient
    columns: {start: date}
    gives:
      - {to: medications, fields: {<<: *event, system: {value: CVX}, kind: {value: ADMINISTERED}}}
  observations:
    known_by: [date patient code description value units]
    required: patient
    ignore:
      - {columns: type, reason: "It says whether the value is a number, which the value shows."}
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
  payers:
    known_by: [id name amount_covered]
    lookup: true
    ignore:
      - columns: [ownership, address, city, state_headquartered, zip, phone, amount_covered, amount_uncovered, revenue, covered_*,
          uncovered_*, unique_customers, qols_avg, member_months]
        reason: It describes the payer, and no patient.
  payer_transitions:
    known_by: [patient payer ownership]
    required: patient
    columns: {start_date: start_year, end_date: end_year}
    identifiers: {memberid: number, owner_name: contact}
    ignore:
      - {columns: [ownership, plan_ownership], reason: "It says whose name the policy is in, which does not change who is covered."}
    join:
      plan: {table: payers, on: {payer: id}}
    gives:
      - to: coverage
        when: plan.name is distinct from 'NO_INSURANCE'
        fields: {person_id: patient, start: start_date, end: end_date}

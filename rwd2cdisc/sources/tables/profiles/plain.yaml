title: Files named and laid out like the intermediary model
lenient: true
tables:
  persons:
    files: [persons*, person]
    columns: {sex: gender}
    required: person_id
    gives:
      - to: persons
        fields:
          person_id: person_id
          birth_date: birth_date
          sex: sex
          birth_sex: birth_sex
          gender_identity: gender_identity
          race: race
          ethnicity: ethnicity
          death_date: death_date
          country: country
          site: site
          link_id: link_id
  encounters:
    files: [encounters*, encounter]
    columns: &dates {start: start_date, end: end_date}
    required: person_id
    gives:
      - to: encounters
        fields: {person_id: person_id, id: encounter_id, encounter_id: encounter_id, class: class, start: start, end: end}
  conditions:
    files: [conditions*, condition]
    columns: *dates
    required: person_id
    gives:
      - to: conditions
        fields: &event {person_id: person_id, encounter_id: encounter_id, system: system, code: code, text: text, start: start, end: end}
  procedures:
    files: [procedures*, procedure]
    columns: *dates
    required: person_id
    gives:
      - {to: procedures, fields: *event}
  medications:
    files: [medications*, medication]
    columns: *dates
    required: person_id
    gives:
      - to: medications
        fields:
          <<: *event
          kind: kind
          dose: dose
          dose_unit: dose_unit
          form: form
          route: route
          frequency: frequency
          quantity: quantity
          days_supply: days_supply
  observations:
    files: [observations*, observation]
    required: person_id
    gives:
      - to: observations
        fields:
          person_id: person_id
          encounter_id: encounter_id
          system: system
          code: code
          text: text
          value: value
          unit: unit
          low: low
          high: high
          flag: flag
          specimen: specimen
          date: date
  coverage:
    files: coverage*
    columns: *dates
    required: person_id
    gives:
      - {to: coverage, fields: {person_id: person_id, start: start, end: end}}
  notes:
    files: [notes, note]
    required: person_id
    gives:
      - {to: notes, fields: {person_id: person_id, encounter_id: encounter_id, date: date, text: text}}

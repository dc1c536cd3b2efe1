title: Files named and laid out like the intermediary model
lenient: true
tables:
  persons:
    files: [persons*, person]
    columns: {sex: gender, birth_date: date_of_birth, death_date: date_of_death}
    required: person_id
    dates: as_of
    gives:
      - to: persons
        fields:
          person_id: person_id
          link_id: link_id
          as_of: as_of
          birth_date: birth_date
          age: age
          sex: sex
          birth_sex: birth_sex
          gender_identity: gender_identity
          race: race
          ethnicity: ethnicity
          deceased: deceased
          death_date: death_date
          dying_date: dying_date
          country: country
          site: site
  encounters:
    files: [encounters*, encounter]
    columns: &dates {start: start_date, end: end_date, recorded: recorded_date}
    required: person_id
    gives:
      - to: encounters
        fields:
          <<: &fact
            person_id: person_id
            id: id
            group_id: group_id
            encounter_id: encounter_id
            system: system
            code: code
            text: text
            other_system: other_system
            other_code: other_code
          id: [id, encounter_id]
          encounter_id: [encounter_id, id]
          class: class
          start: start
          end: end
  conditions:
    files: [conditions*, condition]
    columns: *dates
    required: person_id
    gives:
      - to: conditions
        fields:
          <<: &event {<<: *fact, start: start, end: end, recorded: recorded, setting: setting}
          category: category
          position: {column: position, map: {1: principal, primary: principal, admission: admitting}}
          certainty:
            column: certainty
            map: {suspected: provisional, preliminary: provisional, rule out: differential, ruled out: refuted}
          histology: histology
          laterality: laterality
          clinical_stage: clinical_stage
          pathological_stage: pathological_stage
          summary_stage: summary_stage
          treated: treated
          clinical_status: clinical_status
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
          order_id: order_id
          dose: dose
          dose_unit: dose_unit
          form: form
          route: route
          frequency: frequency
          rate: rate
          as_needed: {column: as_needed, map: {"yes": Y, "true": Y, 1: Y, prn: Y, y: Y, "no": "", "false": "", 0: "", n: ""}}
          quantity: quantity
          days_supply: days_supply
          instruction: instruction
          line_of_therapy: line_of_therapy
  observations:
    files: [observations*, observation]
    columns: {value: result, date: [start, start_date], end: end_date}
    required: person_id
    gives:
      - to: observations
        fields:
          <<: *fact
          value: value
          unit: unit
          low: low
          high: high
          flag: flag
          specimen: specimen
          position: position
          category: category
          absent_reason: absent_reason
          date: date
          end: end
          interval: interval
          occasion: occasion
          activity: activity
          organism: organism
          isolate: isolate
          tumour: tumour
          tumour_site: tumour_site
          device: device
          device_maker: device_maker
          device_model: device_model
          device_id: device_id
  coverage:
    files: coverage*
    columns: *dates
    required: person_id
    gives:
      - {to: coverage, fields: {person_id: person_id, id: id, kind: kind, start: start, end: end}}
  notes:
    files: [notes, note]
    required: person_id
    gives:
      - {to: notes, fields: {person_id: person_id, id: id, encounter_id: encounter_id, date: date, text: text}}

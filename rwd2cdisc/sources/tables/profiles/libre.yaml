title: A FreeStyle Libre export from LibreView
kind: device
lenient: true
one_person: true
tables:
  readings:
    files: "*"
    columns:
      time: [Device Timestamp, Meter Timestamp]
      historic_mg: Historic Glucose mg/dL
      historic_mmol: Historic Glucose mmol/L
      scan_mg: Scan Glucose mg/dL
      scan_mmol: Scan Glucose mmol/L
      strip_mg: Strip Glucose mg/dL
      strip_mmol: Strip Glucose mmol/L
      rapid: Rapid-Acting Insulin (units)
      long: [Long-Acting Insulin (units), Long-Acting Insulin Value (units)]
      device: meter
    required: [time, record_type]
    gives:
      - {to: persons, role: fallback, fields: {person_id: person_id}}
      - to: observations
        each: [historic_mg, historic_mmol, scan_mg, scan_mmol, strip_mg, strip_mmol]
        fields:
          person_id: person_id
          group_id: {value: readings}
          system: {value: LOINC}
          code: {sql: "if('{column}' like 'strip%', '41653-7', '99504-3')"}
          value: "{column}"
          unit: {sql: "if('{column}' like '%mmol', 'mmol/L', 'mg/dL')"}
          date: time
          device: {value: Continuous glucose monitor}
          device_maker: {value: Abbott}
          device_model: {sql: "coalesce(device, 'FreeStyle Libre')"}
          device_id: serial_number
      - to: medications
        each: [rapid, long]
        fields:
          person_id: person_id
          kind: {value: REPORTED}
          text: {value: "Insulin, {column}-acting"}
          dose: "{column}"
          dose_unit: {value: U}
          start: time

title: The Sentinel Common Data Model, versions 7 and 8
kind: claims
lenient: true
missing: ["NULL", \N, ".", ".S", ".U"]
decimal_mark: point
tables:
  demographic:
    files: ["demographic*", "*_demographic*", dem, "*_dem"]
    known_by: [patid birth_date sex hispanic race]
    required: [patid, birth_date]
    gives:
      - to: persons
        fields:
          person_id: patid
          birth_date: birth_date
          sex: {column: sex, map: {A: Ambiguous}}
          race:
            column: race
            map: {0: Unknown, 1: American Indian or Alaska Native, 2: Asian, 3: Black or African American,
              4: Native Hawaiian or Other Pacific Islander, 5: White, M: Multiple}
          ethnicity: {column: hispanic, map: {Y: Hispanic, N: Not Hispanic, U: Unknown}}
  enrollment:
    files: ["enrollment*", "*_enrollment*", enr, "*_enr"]
    known_by: [patid enr_start medcov]
    required: [patid, enr_start]
    gives:
      # Cover for ambulatory care alone shows no stays.
      - to: coverage
        fields: &period {person_id: patid, start: enr_start, end: enr_end, kind: {column: medcov, map: {Y: medical}, otherwise: other}}
        when: medcov is not null
      - {to: coverage, when: drugcov = 'Y', fields: {<<: *period, kind: {value: pharmacy}}}
  encounter:
    files: ["encounter*", "*_encounter*", enc, "*_enc"]
    known_by: [patid encounterid adate ddate enctype]
    required: [patid, encounterid, adate]
    gives:
      - to: encounters
        fields:
          person_id: patid
          id: encounterid
          encounter_id: encounterid
          class: {column: enctype, map: {AV: Outpatient, OA: Outpatient, ED: Emergency, IP: Inpatient, IS: Skilled nursing facility}}
          text: {column: enctype, map: {OA: Other ambulatory visit, IS: Non-acute institutional stay}, otherwise: ""}
          start: adate
          end: ddate
      - to: persons
        role: describes
        when: discharge_disposition = 'E' or discharge_status = 'EX'
        fields: {person_id: patid, deceased: {value: Y}, death_date: ddate}
  diagnosis:
    files: ["diagnosis*", "*_diagnosis*", dia, "*_dia"]
    known_by: [patid adate dx dx_codetype]
    required: [patid, dx, dx_codetype]
    gives:
      - to: conditions
        fields:
          person_id: patid
          encounter_id: encounterid
          group_id: encounterid
          system: {column: dx_codetype, map: {"09": ICD9CM, 9: ICD9CM, 10: ICD10CM, 11: ICD11, SM: SNOMED, SK: SNOMED, C9: ICD9CA, OT: LOCAL}}
          code: dx
          position: {column: pdx, map: {P: principal, S: secondary, X: ""}}
          recorded: adate
  procedure:
    files: ["procedure*", "*_procedure*", pro, "*_pro"]
    known_by: [patid adate px px_codetype]
    required: [patid, px, px_codetype]
    exclude:
      - {when: px_codetype = 'RE', rule: PAYMENT_GROUP}
    gives:
      - to: procedures
        fields:
          person_id: patid
          encounter_id: encounterid
          group_id: encounterid
          system:
            column: px_codetype
            map: {"09": ICD9PROC, 9: ICD9PROC, 10: ICD10PCS, 11: ICD11, C2: CPT, C3: CPT, C4: CPT, CP: CCP, CX: CCI, H3: LOCAL,
              HC: HCPCS, LC: LOINC, LO: LOCAL, ND: NDC, OT: LOCAL, SM: SNOMED, SK: SNOMED}
          code: px
          recorded: adate
  dispensing:
    files: ["dispensing*", "*_dispensing*", dis, "*_dis"]
    known_by: [patid rxdate rxsup]
    required: [patid, rxdate]
    gives:
      - to: medications
        fields:
          person_id: patid
          kind: {value: DISPENSED}
          system: &drug_system
            sql: coalesce(rx_codetype, if(ndc is null, null, 'ND'))
            map: {ND: NDC, RN: RXNORM, SN: SNOMED, SK: SNOMED, DM: DMD, DI: DIN, AT: ATC, GP: GPI}
          code: [rx, ndc]
          days_supply: rxsup
          quantity: rxamt
          start: rxdate
  prescribing:
    files: ["prescribing*", "*_prescribing*"]
    known_by: [patid prescribingid orderdate]
    required: [patid, orderdate]
    gives:
      - to: medications
        fields:
          person_id: patid
          id: prescribingid
          encounter_id: encounterid
          kind: {value: ORDERED}
          system: *drug_system
          code: rx
          dose: rxdosequantity
          dose_unit: {column: rxdoseunit, map: &flavours {NI: "", UN: "", OT: ""}}
          form: {column: rxdoseform, map: *flavours}
          route: {column: rxroute, map: *flavours}
          frequency: {sql: "rxfreqquantity || ' per 1 ' || map {'D': 'd', 'W': 'wk', 'M': 'mo'}[rxfrequnit]"}
          as_needed: {column: rxprnflag, map: {U: ""}}
          days_supply: rxsup
          quantity: rxamt
          start: orderdate
  inpatient_pharmacy:
    files: "*inpatient_pharmacy*"
    known_by: [patid rxadate ndc]
    required: [patid, rxadate]
    gives:
      - to: medications
        fields:
          person_id: patid
          id: rxid
          encounter_id: encounterid
          kind: {value: ADMINISTERED}
          system: {value: NDC}
          code: ndc
          dose: rxdose
          dose_unit: rxuom
          route: rxroute
          start: {column: rxadate, time: rxatime}
  transfusion:
    files: "*transfusion*"
    known_by: [patid transid transcode]
    required: [patid, transid]
    gives:
      - to: procedures
        fields:
          person_id: patid
          id: transid
          encounter_id: encounterid
          system: {column: transcode_type, map: {CD: CODABAR, IS: ISBT}}
          code: transcode
          text: {sql: "concat_ws(' of ', 'Transfusion', orig_transprod)"}
          start: {column: tdate_start, time: ttime_start}
          end: {column: tdate_end, time: ttime_end}
  laboratory:
    files: ["lab*", "*_lab*"]
    known_by: [patid ms_test_name]
    required: [patid, ms_test_name]
    numbers: ms_result_n
    gives:
      # The range is in the unit of the original result.
      - to: observations
        fields:
          person_id: patid
          id: labid
          category: {value: laboratory}
          system: {sql: "if(loinc is null, 'SENTINEL', 'LOINC')"}
          code: [loinc, ms_test_name]
          text: {sql: "concat_ws(' ', ms_test_name, nullif(ms_test_sub_category, 'NS'), if(fast_ind = 'F', 'fasting', null))"}
          value:
            sql: >-
              if(regexp_matches(orig_result, '^[<>]'), '', coalesce(map {'LT': '<', 'LE': '<=', 'GT': '>', 'GE': '>='}[modifier], ''))
              || coalesce(orig_result, ms_result_n, replace(ms_result_c, '|', '-'))
          unit: {sql: "if(orig_result is null, ms_result_unit, coalesce(std_result_unit, orig_result_unit))"}
          low: {sql: "if(orig_result is null, null, norm_range_low)"}
          high: {sql: "if(orig_result is null, null, norm_range_high)"}
          flag: {column: abn_ind, map: {AB: A, CR: A, AH: H, CH: H, AL: L, CL: L, NL: N, IN: "", UN: ""}}
          specimen:
            column: specimen_source
            map: {SR_PLS: Serum or plasma, PPP: Platelet poor plasma, CSF: Cerebrospinal fluid, BAL: Lavage fluid, BALBX: Tissue,
              NPH: Swab, NSWAB: Swab, THRT: Swab, NPWASH: Lavage fluid, NWASH: Lavage fluid, UNK: "", OTHER: ""}
          date: {column: [lab_dt, result_dt, order_dt], time: lab_tm}
  vital_signs:
    files: ["vital*", "*_vital*", vit]
    known_by: [patid measure_date ht wt]
    required: [patid, measure_date]
    gives:
      - to: observations
        each: [ht, wt, systolic, diastolic]
        fields: &measured
          person_id: patid
          encounter_id: encounterid
          system: {value: LOINC}
          code: {value: "{column}", map: {ht: 8302-2, wt: 29463-7, systolic: 8480-6, diastolic: 8462-4}}
          value: "{column}"
          unit: {value: "{column}", map: {ht: in, wt: lb, systolic: mmHg, diastolic: mmHg}}
          position: {sql: "if('{column}' like '%olic', position, null)", map: {1: Sitting, 2: Standing, 3: Supine}, otherwise: ""}
          date: &when {column: measure_date, time: measure_time}
      - to: observations
        when: tobacco in ('1', '2', '3', '4', '5')
        fields:
          person_id: patid
          system: {value: LOINC}
          code: {value: 11367-0}
          value:
            column: tobacco
            map: {1: Current tobacco user, 2: Never used tobacco, 3: Former tobacco user, 4: Passive exposure, 5: Environmental exposure}
          date: *when
  death:
    files: [death, "*_death", dth, "*_dth"]
    known_by: [patid deathdt]
    required: [patid, deathdt]
    dates: deathdt
    derive:
      died: left(deathdt, case dtimpute when 'D' then 7 when 'M' then 4 when 'B' then 4 else 10 end)
    gives:
      - to: persons
        role: describes
        fields: {person_id: patid, as_of: {value: register}, deceased: {value: Y}, death_date: died}
  cause_of_death:
    files: ["*cause_of_death*", cod, "*_cod"]
    known_by: [patid cod causetype]
    required: [patid, cod]
    join:
      register: {table: death, on: patid}
    gives:
      - to: observations
        fields:
          person_id: patid
          text:
            sql: coalesce(causetype, 'O')
            map: {U: Underlying cause of death, I: Immediate cause of death}
            otherwise: Contributory cause of death
          value: {sql: "concat_ws(' ', case ltrim(codetype, '0') when '9' then 'ICD-9' when '10' then 'ICD-10' end, cod)"}
          date: register.died
ignore_files:
  - {files: ["*facility*", "*provider*"], known_by: [facilityid facility_location, providerid specialty], reason: "It describes those who gave the care, and no patient."}
  - {files: ["*mother_infant*", mil], known_by: [mpatid cpatid], reason: "It links mothers to infants, which the datasets do not."}
ignore:
  - reason: It says who gave the care, or where.
    columns: [providerid, provider, facilityid, facility_code, facility_location, order_dept, pt_loc, result_loc]
  - reason: It says where the person lives, which is not submitted.
    columns: [postalcode, postalcode_date, zip, zip_date]
  - reason: It describes the plan, or says whether charts can be had.
    columns: [chart, plantype, payertype]
  - reason: It repeats the class that the table of encounters gives.
    columns: enctype
  - reason: It names the group by which a stay was paid, or says where the patient came from.
    columns: [drg, drg_type, admitting_source]
  - reason: It is the source's own code for what the standard code beside it says.
    columns: [origdx, origpx, local_cd, battery_cd, px, px_codetype]
  - reason: It says whether a diagnosis was present on admission, for which the datasets have no variable.
    columns: padmit
  - reason: It says where a record came from, or how well it was matched. It is submitted either way.
    columns: [source, confidence, rxsource, imputedrace, imputedhispanic]
  - reason: It tells the pharmacy how to fill an order. Each fill has a record of its own.
    columns: [rxrefills, rxdaw]
  - reason: It describes the order, the reporting or the manner of a measurement, and not its result.
    columns: [result_type, stat, result_tm, modifier_low, modifier_high, bp_type, tobacco_type, bloodtype]

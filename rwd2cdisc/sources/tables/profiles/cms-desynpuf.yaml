title: CMS DE-SynPUF
kind: claims
lenient: true
decimal_mark: point
tables:
  beneficiaries:
    files: "*beneficiary_summary*"
    required: [desynpuf_id, bene_birth_dt]
    derive:
      year: regexp_extract(_file, '20[0-9][0-9]')
    gives:
      - to: persons
        fields:
          person_id: desynpuf_id
          as_of: year
          birth_date: bene_birth_dt
          death_date: bene_death_dt
          sex: {column: bene_sex_ident_cd, map: {1: Male, 2: Female}}
          # Code 5 is an ethnicity and says nothing of race.
          race: {column: bene_race_cd, map: {1: White, 2: Black, 3: Other, 5: ""}}
          ethnicity: {column: bene_race_cd, map: {5: Hispanic}, otherwise: ""}
      # The file counts the covered months without naming them. They are known for a whole year, or up to a death.
      - to: coverage
        when: >-
          try_cast(bene_hmo_cvrage_tot_mons as integer) = 0
          and try_cast(bene_hi_cvrage_tot_mons as integer) >= coalesce(month(try_cast(bene_death_dt as date)), 12)
        fields:
          person_id: desynpuf_id
          start: {sql: "year || '-01-01'"}
          end: {sql: "coalesce(bene_death_dt, year || '-12-31')"}
  inpatient:
    files: "*inpatient_claims*"
    required: [desynpuf_id, clm_id]
    dates: [clm_from_dt, clm_thru_dt, clm_admsn_dt, nch_bene_dschrg_dt]
    # A claim's second segment continues the first, often without dates. A stay may have several claims.
    derive:
      began: min(coalesce(clm_admsn_dt, clm_from_dt)) over (partition by desynpuf_id, clm_id)
      visit: concat_ws('|', prvdr_num, coalesce(began, clm_id))
      ended: max(coalesce(nch_bene_dschrg_dt, clm_thru_dt)) over (partition by desynpuf_id, visit)
    gives:
      - to: encounters
        fields: &visit
          {person_id: desynpuf_id, encounter_id: visit, group_id: visit, class: {value: INPATIENT}, start: began, end: ended}
      - &diagnoses
        to: conditions
        each: ["icd9_dgns_cd_{n}", "line_icd9_dgns_cd_{n}"]
        fields: &coded
          person_id: desynpuf_id
          encounter_id: visit
          group_id: visit
          system: {value: ICD9CM}
          code: "{column}"
          recorded: began
      - &operations {to: procedures, each: "icd9_prcdr_cd_{n}", fields: {<<: *coded, system: {value: ICD9PROC}}}
      - &services {to: procedures, each: "hcpcs_cd_{n}", fields: {<<: *coded, system: {value: HCPCS}}}
  outpatient: &outpatient
    files: "*outpatient_claims*"
    required: [desynpuf_id, clm_id]
    dates: [clm_from_dt, clm_thru_dt]
    derive:
      visit: clm_id
      began: min(clm_from_dt) over (partition by desynpuf_id, clm_id)
      ended: max(clm_thru_dt) over (partition by desynpuf_id, clm_id)
    gives:
      - {to: encounters, fields: {<<: *visit, class: {value: OUTPATIENT}}}
      - *diagnoses
      - *operations
      - *services
  carrier:
    <<: *outpatient
    files: "*carrier_claims*"
    gives:
      - {to: encounters, fields: {<<: *visit, class: {value: PROFESSIONAL}}}
      - *diagnoses
      - *services
  drugs:
    files: "*prescription_drug_events*"
    required: [desynpuf_id, prod_srvc_id]
    gives:
      - to: medications
        fields:
          person_id: desynpuf_id
          id: pde_id
          kind: {value: DISPENSED}
          system: {value: NDC}
          code: prod_srvc_id
          quantity: qty_dspnsd_num
          days_supply: days_suply_num
          start: srvc_dt

title: CMS DE-SynPUF
kind: claims
lenient: true
decimal_mark: point
tables:
  beneficiaries:
    files: "*beneficiary_summary*"
    known_by: [desynpuf_id bene_birth_dt]
    required: [desynpuf_id, bene_birth_dt]
    derive:
      year: regexp_extract(_file, '(^|[^0-9])(2008|2009|2010)([^0-9]|$)', 2)
      months: coalesce(month(try_cast(bene_death_dt as date)), 12)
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
        when: greatest(try_cast(bene_hi_cvrage_tot_mons as integer), try_cast(bene_smi_cvrage_tot_mons as integer)) >= months::integer
        exclude: &unnamed [{when: year is null, rule: COVERAGE_YEAR_UNKNOWN}]
        fields: &year
          person_id: desynpuf_id
          # Only Parts A and B together, outside Medicare Advantage, show all visits.
          kind:
            sql: >-
              if(try_cast(bene_hmo_cvrage_tot_mons as integer) = 0 and try_cast(bene_hi_cvrage_tot_mons as integer) >= months::integer
              and try_cast(bene_smi_cvrage_tot_mons as integer) >= months::integer, 'medical', 'other')
          start: {sql: "year || '-01-01'"}
          end: {sql: "coalesce(bene_death_dt, year || '-12-31')"}
      - to: coverage
        when: try_cast(plan_cvrg_mos_num as integer) >= months::integer
        exclude: *unnamed
        fields: {<<: *year, kind: {value: pharmacy}}
  inpatient:
    files: "*inpatient_claims*"
    known_by: [desynpuf_id clm_id prvdr_num clm_admsn_dt]
    required: [desynpuf_id, clm_id]
    dates: [clm_from_dt, clm_thru_dt, clm_admsn_dt, nch_bene_dschrg_dt]
    # A claim's second segment continues the first, often without dates. A stay may have several claims.
    derive:
      began: min(coalesce(clm_admsn_dt, clm_from_dt)) over (partition by desynpuf_id, clm_id)
      visit: concat_ws('|', prvdr_num, coalesce(began, clm_id))
      ended: max(coalesce(nch_bene_dschrg_dt, clm_thru_dt)) over (partition by desynpuf_id, visit)
      principal: &principal arg_min(icd9_dgns_cd_1, coalesce(segment, '1')) over (partition by desynpuf_id, clm_id)
    gives:
      - to: encounters
        fields: &visit
          {person_id: desynpuf_id, encounter_id: visit, group_id: visit, class: {value: INPATIENT}, start: began, end: ended}
      - &diagnoses
        to: conditions
        each: "icd9_dgns_cd_{n}"
        fields: &diagnosis
          <<: &coded {person_id: desynpuf_id, encounter_id: visit, group_id: visit, code: "{column}", recorded: began}
          system: {value: ICD9CM}
          position: {sql: "if({column} = principal, 'principal', 'secondary')"}
      - &operations {to: procedures, each: "icd9_prcdr_cd_{n}", fields: {<<: *coded, system: {value: ICD9PROC}}}
      - &services {to: procedures, each: "hcpcs_cd_{n}", fields: {<<: *coded, system: {value: HCPCS}}}
      - &admitting {to: conditions, each: admtng_icd9_dgns_cd, fields: {<<: *diagnosis, position: {value: admitting}}}
  outpatient: &outpatient
    files: "*outpatient_claims*"
    known_by: [desynpuf_id clm_id prvdr_num]
    required: [desynpuf_id, clm_id]
    dates: [clm_from_dt, clm_thru_dt]
    derive:
      visit: clm_id
      began: min(clm_from_dt) over (partition by desynpuf_id, clm_id)
      ended: max(clm_thru_dt) over (partition by desynpuf_id, clm_id)
      principal: *principal
    gives:
      - {to: encounters, fields: {<<: *visit, class: {value: OUTPATIENT}}}
      - *diagnoses
      - *operations
      - *services
      - *admitting
  carrier:
    <<: *outpatient
    files: "*carrier_claims*"
    known_by: [desynpuf_id clm_id line_icd9_dgns_cd_1]
    # One denied line leaves its claim standing. A claim whose lines are all denied is denied.
    exclude:
      - when: >-
          regexp_full_match(concat(
          line_prcsg_ind_cd_1, line_prcsg_ind_cd_2, line_prcsg_ind_cd_3, line_prcsg_ind_cd_4, line_prcsg_ind_cd_5,
          line_prcsg_ind_cd_6, line_prcsg_ind_cd_7, line_prcsg_ind_cd_8, line_prcsg_ind_cd_9,
          line_prcsg_ind_cd_10, line_prcsg_ind_cd_11, line_prcsg_ind_cd_12, line_prcsg_ind_cd_13), '[CDILMNOP]+')
        rule: CLAIM_DENIED
    gives:
      - {to: encounters, fields: {<<: *visit, class: {value: PROFESSIONAL}}}
      - *diagnoses
      - to: conditions
        each: "line_icd9_dgns_cd_{n}"
        exclude: &denied
          - {when: "line_prcsg_ind_cd_{n} in ('C', 'D', 'I', 'L', 'M', 'N', 'O', 'P')", rule: CLAIM_DENIED}
        fields: *diagnosis
      - {<<: *services, exclude: *denied}
  drugs:
    files: "*prescription_drug_events*"
    known_by: [desynpuf_id prod_srvc_id]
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
ignore:
  - reason: It is a charge, a payment or a rate, and costs are not submitted.
    columns: [medreimb_ip, benres_ip, pppymt_ip, medreimb_op, benres_op, pppymt_op, medreimb_car, benres_car,
      pppymt_car, clm_pmt_amt, nch_prmry_pyr_clm_pd_amt, clm_pass_thru_per_diem_amt, nch_bene_ip_ddctbl_amt,
      nch_bene_pta_coinsrnc_lblty_am, nch_bene_blood_ddctbl_lblty_am, nch_bene_ptb_ddctbl_amt,
      nch_bene_ptb_coinsrnc_amt, "line_nch_pmt_amt_{n}", "line_bene_ptb_ddctbl_amt_{n}",
      "line_bene_prmry_pyr_pd_amt_{n}", "line_coinsrnc_amt_{n}", "line_alowd_chrg_amt_{n}", ptnt_pay_amt,
      tot_rx_cst_amt]
  - reason: It names or describes a provider or the place of care, and not the care itself.
    columns: [prvdr_num, at_physn_npi, op_physn_npi, ot_physn_npi, "prf_physn_npi_{n}", "tax_num_{n}"]
  - reason: It says where the person lives, which is not submitted.
    columns: [sp_state_code, bene_county_cd]
  - reason: CMS derives it from the year's claims, which are read themselves.
    columns: [sp_alzhdmta, sp_chf, sp_chrnkidn, sp_cncr, sp_copd, sp_depressn, sp_diabetes, sp_ischmcht, sp_osteoprs,
      sp_ra_oa, sp_strketia]
  - reason: It marks an entitlement through kidney failure, and is no dated diagnosis.
    columns: [bene_esrd_ind]
  - reason: It groups the stay or counts its days for payment. The codes and the dates are read.
    columns: [clm_drg_cd, clm_utlztn_day_cnt]

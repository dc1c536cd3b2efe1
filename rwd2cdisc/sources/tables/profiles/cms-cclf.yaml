title: CMS's Claim and Claim Line Feed, as tables with headers
kind: claims
lenient: true
missing: ["NULL", \N, "~", "1000-01-01"]
decimal_mark: point
tables:
  crosswalk:
    files: ["*cclf9*", "*zc9*", beneficiary_xref*]
    known_by: [crnt_num prvs_num]
    lookup: true
    required: [crnt_num, prvs_num]
  beneficiaries:
    files: ["*cclf8*", "*zc8*", beneficiary_demographics*]
    known_by: [bene_mbi_id bene_dob bene_sex_cd]
    required: [bene_mbi_id, bene_dob]
    identifiers: {bene_1st_name: given, bene_midl_name: given, bene_last_name: family, bene_line_1_adr: street, bene_line_2_adr: street,
      geo_zip_plc_name: city, bene_zip_cd: postal_code, geo_zip5_cd: postal_code, bene_hic_num: number}
    join: &renumbered
      newer: {table: crosswalk, on: {bene_mbi_id: prvs_num}}
    derive: &person
      person: coalesce(newer.crnt_num, bene_mbi_id)
    gives:
      - to: persons
        fields:
          person_id: person
          as_of: [file_date, _file]
          birth_date: bene_dob
          death_date: bene_death_dt
          sex: {column: bene_sex_cd, map: {0: Unknown, 1: Male, 2: Female}}
          # Code 5 is an ethnicity and says nothing of race.
          race: {column: bene_race_cd, map: {0: Unknown, 1: White, 2: Black, 3: Other, 4: Asian, 5: "", 6: North American Native}}
          ethnicity: {column: bene_race_cd, map: {5: Hispanic}, otherwise: ""}
  # The feed does not say when a person was attributed. This table is the receiver's own.
  enrollment:
    files: enrollment*
    known_by: [current_bene_mbi_id enrollment_start_date]
    required: [current_bene_mbi_id, enrollment_start_date]
    gives:
      - {to: coverage, fields: {person_id: current_bene_mbi_id, start: enrollment_start_date, end: enrollment_end_date}}
  institutional:
    files: ["*cclf1*", "*zc1*", parta_claims_header*]
    known_by: [cur_clm_uniq_id prncpl_dgns_cd]
    required: [cur_clm_uniq_id, bene_mbi_id]
    dates: [clm_from_dt, clm_thru_dt, clm_efctv_dt]
    join: *renumbered
    derive:
      <<: *person
      visit: concat_ws('|', prvdr_oscar_num, clm_from_dt, clm_thru_dt)
      # Of a claim's versions, the last stands. On one day an adjustment (2) follows the cancellation (1) of the original (0).
      standing: &standing concat(clm_efctv_dt, ltrim(clm_adjsmt_type_cd, '0'), ' ', lpad(cur_clm_uniq_id, 13, '0'))
    exclude:
      - &void {when: "ltrim(clm_adjsmt_type_cd, '0') = '1'", rule: CLAIM_VOID}
      - {when: "standing < max(standing) over (partition by person, visit)", rule: CLAIM_REPLACED}
      - {when: "clm_mdcr_npmt_rsn_cd in ('C', 'N', 'R')", rule: CLAIM_DENIED}
    gives:
      - to: encounters
        fields:
          person_id: person
          encounter_id: visit
          group_id: visit
          class:
            sql: if(clm_type_cd = '40' and clm_op_srvc_type_cd = '1', 'ED', clm_type_cd)
            map: {10: Home health, 20: Skilled nursing facility, 30: Skilled nursing facility, 40: Outpatient, ED: Emergency, 50: Hospice,
              60: Inpatient, 61: Inpatient}
          start: clm_from_dt
          end: clm_thru_dt
      - to: conditions
        each: [prncpl_dgns_cd, admtg_dgns_cd]
        fields: &diagnosis
          person_id: person
          encounter_id: visit
          group_id: visit
          system: {column: dgns_prcdr_icd_ind, map: {0: ICD10CM, 9: ICD9CM, U: ""}}
          code: "{column}"
          position: {sql: "if({column} = prncpl_dgns_cd, 'principal', 'admitting')"}
          recorded: clm_from_dt
      - to: persons
        role: describes
        when: bene_ptnt_stus_cd in ('20', '40', '41', '42')
        fields: {person_id: person, deceased: {value: Y}, death_date: clm_thru_dt}
  diagnoses:
    files: ["*cclf4*", "*zc4*", parta_diagnosis*]
    known_by: [cur_clm_uniq_id clm_dgns_cd]
    required: [cur_clm_uniq_id, clm_dgns_cd]
    join: &of_a_claim
      <<: *renumbered
      claim: {table: institutional, on: cur_clm_uniq_id}
    derive: &claimed
      <<: *person
      visit: coalesce(claim.visit, cur_clm_uniq_id)
    gives:
      - to: conditions
        each: clm_dgns_cd
        fields: {<<: *diagnosis, position: {sql: "if(clm_dgns_cd = claim.prncpl_dgns_cd, 'principal', 'secondary')"}}
  procedures:
    files: ["*cclf3*", "*zc3*", parta_procedure*]
    known_by: [cur_clm_uniq_id clm_prcdr_cd]
    required: [cur_clm_uniq_id, clm_prcdr_cd]
    join: *of_a_claim
    derive: *claimed
    gives:
      - to: procedures
        fields:
          <<: &billed {person_id: person, encounter_id: visit, group_id: visit, recorded: clm_from_dt}
          system: {column: dgns_prcdr_icd_ind, map: {0: ICD10PCS, 9: ICD9PROC, U: ""}}
          code: clm_prcdr_cd
          start: clm_prcdr_prfrm_dt
  revenue_centres:
    files: ["*cclf2*", "*zc2*", parta_claims_revenue*]
    known_by: [cur_clm_uniq_id clm_line_prod_rev_ctr_cd]
    required: [cur_clm_uniq_id, clm_line_prod_rev_ctr_cd]
    join: *of_a_claim
    derive: *claimed
    exclude:
      - {when: "ltrim(clm_line_prod_rev_ctr_cd, '0') in ('22', '23', '24')", rule: PAYMENT_GROUP}
    gives:
      - &service
        to: procedures
        each: clm_line_hcpcs_cd
        # Stopped before anaesthesia, a discarded amount of a drug, or a quality measure's "not performed".
        exclude:
          - when: >-
              list_has_any([hcpcs_1_mdfr_cd, hcpcs_2_mdfr_cd, hcpcs_3_mdfr_cd, hcpcs_4_mdfr_cd, hcpcs_5_mdfr_cd], ['73', 'JW', '1P', '2P', '3P', '8P'])
            rule: STATUS_NOT_DONE
        fields: {<<: *billed, system: {value: HCPCS}, code: clm_line_hcpcs_cd, start: [clm_line_instnl_rev_ctr_dt, clm_line_from_dt]}
  physicians: &part_b
    files: ["*cclf5*", "*zc5*", partb_physicians*]
    known_by: [cur_clm_uniq_id clm_line_dgns_cd]
    required: [cur_clm_uniq_id, bene_mbi_id]
    dates: clm_efctv_dt
    join: *renumbered
    derive:
      <<: *person
      visit: coalesce(clm_cntl_num, cur_clm_uniq_id)
      standing: *standing
    exclude:
      - *void
      - {when: "standing < max(standing) over (partition by person, visit, clm_line_num)", rule: CLAIM_REPLACED}
      - {when: "clm_prcsg_ind_cd in ('C', 'D', 'I', 'L', 'M', 'N', 'O', 'P') or clm_carr_pmt_dnl_cd in ('0', 'D', 'P')", rule: CLAIM_DENIED}
    gives:
      - to: encounters
        fields: &seen {person_id: person, encounter_id: visit, group_id: visit, class: {value: PROFESSIONAL}, start: clm_from_dt, end: clm_thru_dt}
      - to: conditions
        each: ["clm_dgns_{n}_cd", clm_line_dgns_cd]
        fields: {<<: *diagnosis, position: {sql: "if({column} = clm_dgns_1_cd, 'principal', 'secondary')"}}
      - *service
  equipment:
    <<: *part_b
    files: ["*cclf6*", "*zc6*", partb_dme*]
    known_by: [cur_clm_uniq_id payto_prvdr_npi_num]
    gives:
      - {to: encounters, fields: {<<: *seen, class: {value: MEDICAL EQUIPMENT}}}
      - *service
  part_d:
    files: ["*cclf7*", "*zc7*", partd_claims*]
    known_by: [cur_clm_uniq_id clm_line_ndc_cd]
    required: [bene_mbi_id, clm_line_ndc_cd]
    dates: [clm_efctv_dt, clm_line_from_dt]
    join: *renumbered
    derive:
      <<: *person
      standing: *standing
      fill: >-
        concat_ws('|', clm_line_from_dt, clm_srvc_prvdr_gnrc_id_num, clm_dspnsng_stus_cd,
        coalesce(clm_line_rx_srvc_rfrnc_num, clm_line_ndc_cd), clm_line_rx_fill_num)
    exclude:
      - *void
      - {when: "standing < max(standing) over (partition by person, fill)", rule: CLAIM_REPLACED}
    gives:
      - to: medications
        fields:
          person_id: person
          id: cur_clm_uniq_id
          kind: {value: DISPENSED}
          system: {value: NDC}
          code: clm_line_ndc_cd
          quantity: clm_line_srvc_unit_qty
          days_supply: clm_line_days_suply_qty
          start: clm_line_from_dt
ignore_files:
  - {files: ["*cclf0*", "*zc0*", "*cclfa*", "*zca*", "*cclfb*", "*zcb*"], reason: "It counts the feed's records, or lists a payment model's adjustments."}
ignore:
  - reason: It is an amount of money, or says how and when the claim was processed.
    columns: ["*_amt", dgns_drg_cd, clm_rev_apc_hipps_cd, "*prmry_pyr_cd", clm_idr_ld_dt, clm_query_cd, clm_disp_cd, clm_bill_freq_cd,
      clm_cntl_num, clm_org_cntl_num, clm_cntrctr_num]
  - reason: It says who gave the care, or where.
    columns: ["*npi_num", "*oscar_num", "*fips_st_cd", "*qlfyr_cd", clm_prsbng_prvdr_gnrc_id_num, clm_rndrg_prvdr_tax_num, rndrg_prvdr_type_cd,
      clm_prvdr_spclty_cd, clm_pos_cd, clm_phrmcy_srvc_type_cd]
  - reason: It is an earlier number of the person's, or says where they live.
    columns: [bene_hic_num, bene_eqtbl_bic_hicn_num, bene_rrb_num, hicn_mbi_xref_ind, prvs_id_efctv_dt, prvs_id_obslt_dt, "bene_fips_*",
      "bene_line_{n}_adr", "geo_*"]
  - reason: It says why or since when the person has Medicare, and not when their claims are in the feed.
    columns: [bene_mdcr_stus_cd, bene_dual_stus_cd, bene_orgnl_entlmt_rsn_cd, bene_entlmt_buyin_ind, bene_part_a_enrlmt_bgn_dt,
      bene_part_b_enrlmt_bgn_dt, bene_rng_bgn_dt, bene_rng_end_dt, bene_age, bene_member_month]
  - reason: It classes or counts a service whose code is read, or repeats its claim's kind and dates.
    columns: [clm_type_cd, clm_bill_fac_type_cd, clm_bill_clsfctn_cd, clm_admsn_type_cd, clm_admsn_src_cd, clm_fed_type_srvc_cd, hcpcs_betos_cd,
      clm_line_srvc_unit_qty, clm_line_num, clm_val_sqnc_num, clm_prod_type_cd, clm_thru_dt, clm_line_thru_dt, clm_daw_prod_slctn_cd]
  - reason: It says whether a diagnosis was present on admission, for which the datasets have no variable.
    columns: clm_poa_ind
  - reason: It names the monthly file that held the row.
    columns: [file_name, file_date]

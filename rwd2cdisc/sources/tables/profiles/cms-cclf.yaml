# The positions and the rules for related claims are those of CMS's information packet, versions 36 to 38.
title: CMS's Claim and Claim Line Feed, in fixed width or as tables with headers
kind: claims
lenient: true
missing: ["NULL", \N, "~", "1000-01-01"]
decimal_mark: point
tables:
  crosswalk:
    files: ["*cclf9*", "*zc9*", beneficiary_xref*]
    fixed_width:
      - length: 55
        may_vary: true
        fields: {hicn_mbi_xref_ind: 1, crnt_num: 2-12, prvs_num: 13-23, prvs_id_efctv_dt: 24-33, prvs_id_obslt_dt: 34-43,
          bene_rrb_num: 44-55}
    known_by: [crnt_num prvs_num]
    lookup: true
    required: [crnt_num, prvs_num]
    # Each monthly file repeats the earlier numbers. Whichever successor is taken, following it leads to the latest.
    exclude:
      - {when: "crnt_num = prvs_num", rule: VERSION_SUPERSEDED}
      - {when: "crnt_num < max(nullif(crnt_num, prvs_num)) over (partition by prvs_num)", rule: VERSION_SUPERSEDED}
  beneficiaries:
    files: ["*cclf8*", "*zc8*", beneficiary_demographics*]
    fixed_width:
      - length: 549
        may_vary: true
        fields: {bene_mbi_id: 1-11, bene_hic_num: 12-22, bene_fips_state_cd: 23-24, bene_fips_cnty_cd: 25-27, bene_zip_cd: 28-32,
          bene_dob: 33-42, bene_sex_cd: 43, bene_race_cd: 44, bene_age: 45-47, bene_mdcr_stus_cd: 48-49, bene_dual_stus_cd: 50-51,
          bene_death_dt: 52-61, bene_rng_bgn_dt: 62-71, bene_rng_end_dt: 72-81, bene_1st_name: 82-111, bene_midl_name: 112-126,
          bene_last_name: 127-166, bene_orgnl_entlmt_rsn_cd: 167, bene_entlmt_buyin_ind: 168, bene_part_a_enrlmt_bgn_dt: 169-178,
          bene_part_b_enrlmt_bgn_dt: 179-188, bene_line_1_adr: 189-233, bene_line_2_adr: 234-278, bene_line_3_adr: 279-318,
          bene_line_4_adr: 319-358, bene_line_5_adr: 359-398, bene_line_6_adr: 399-438, geo_zip_plc_name: 439-538,
          geo_usps_state_cd: 539-540, geo_zip5_cd: 541-545, geo_zip4_cd: 546-549}
    known_by: [bene_mbi_id bene_dob bene_sex_cd]
    required: [bene_mbi_id, bene_dob]
    identifiers: {bene_1st_name: given, bene_midl_name: given, bene_last_name: family, bene_line_1_adr: street, bene_line_2_adr: street,
      geo_zip_plc_name: city, bene_zip_cd: postal_code, geo_zip5_cd: postal_code, bene_hic_num: number}
    join: &renumbered
      newer: {table: crosswalk, on: {bene_mbi_id: prvs_num}}
      second: {table: crosswalk, on: {newer.crnt_num: prvs_num}}
      third: {table: crosswalk, on: {second.crnt_num: prvs_num}}
    derive: &person
      person: coalesce(third.crnt_num, second.crnt_num, newer.crnt_num, bene_mbi_id)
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
    fixed_width:
      - length: 437
        may_vary: true
        fields: {cur_clm_uniq_id: 1-13, prvdr_oscar_num: 14-19, bene_mbi_id: 20-30, bene_hic_num: 31-41, clm_type_cd: 42-43,
          clm_from_dt: 44-53, clm_thru_dt: 54-63, clm_bill_fac_type_cd: 64, clm_bill_clsfctn_cd: 65, prncpl_dgns_cd: 66-72,
          admtg_dgns_cd: 73-79, clm_mdcr_npmt_rsn_cd: 80-81, clm_pmt_amt: 82-98, clm_nch_prmry_pyr_cd: 99,
          prvdr_fac_fips_st_cd: 100-101, bene_ptnt_stus_cd: 102-103, dgns_drg_cd: 104-107, clm_op_srvc_type_cd: 108,
          fac_prvdr_npi_num: 109-118, oprtg_prvdr_npi_num: 119-128, atndg_prvdr_npi_num: 129-138, othr_prvdr_npi_num: 139-148,
          clm_adjsmt_type_cd: 149-150, clm_efctv_dt: 151-160, clm_idr_ld_dt: 161-170, bene_eqtbl_bic_hicn_num: 171-181,
          clm_admsn_type_cd: 182-183, clm_admsn_src_cd: 184-185, clm_bill_freq_cd: 186, clm_query_cd: 187,
          dgns_prcdr_icd_ind: 188, clm_mdcr_instnl_tot_chrg_amt: 189-203, clm_mdcr_ip_pps_cptl_ime_amt: 204-218,
          clm_oprtnl_ime_amt: 219-240, clm_mdcr_ip_pps_dsprprtnt_amt: 241-255, clm_hipps_uncompd_care_amt: 256-270,
          clm_oprtnl_dsprprtnt_amt: 271-292, clm_blg_prvdr_oscar_num: 293-312, clm_blg_prvdr_npi_num: 313-322,
          clm_oprtg_prvdr_npi_num: 323-332, clm_atndg_prvdr_npi_num: 333-342, clm_othr_prvdr_npi_num: 343-352,
          clm_cntl_num: 353-392, clm_org_cntl_num: 393-432, clm_cntrctr_num: 433-437}
    known_by: [cur_clm_uniq_id prncpl_dgns_cd]
    required: [cur_clm_uniq_id, bene_mbi_id]
    dates: [clm_from_dt, clm_thru_dt, clm_efctv_dt]
    join: *renumbered
    derive:
      <<: *person
      visit: concat_ws('|', coalesce(prvdr_oscar_num, clm_blg_prvdr_oscar_num), clm_from_dt, clm_thru_dt)
      related: concat_ws('|', person, visit)
      billed: concat_ws('|', prncpl_dgns_cd, admtg_dgns_cd, clm_type_cd)
      version: &version coalesce(nullif(ltrim(clm_adjsmt_type_cd, '0'), ''), '0')
      # On one day an adjustment (2) follows the cancellation (1) of the original (0).
      standing: &standing concat(clm_efctv_dt, ltrim(clm_adjsmt_type_cd, '0'), ' ', lpad(cur_clm_uniq_id, 13, '0'))
      # Each cancellation undoes one earlier related claim: the first that bills the same, or else the first of any.
      is_matched: &is_matched >-
        version != '1' and standing < max(if(version = '1', standing, null)) over (partition by related, billed)
        and dense_rank() over (partition by related, billed, version = '1' order by standing)
        <= count(distinct if(version = '1', standing, null)) over (partition by related, billed)
      # An adjustment undoes one too, while its cancellation is yet to come.
      is_undone: &is_undone >-
        is_matched = 'true' or version != '1' and standing < max(if(version != '0', standing, null)) over (partition by related)
        and dense_rank() over (partition by related, version = '1' or is_matched is not distinct from 'true' order by standing)
        <= greatest(count(distinct if(version = '1', standing, null)) over (partition by related),
        count(distinct if(version = '2', standing, null)) over (partition by related))
        - count(distinct if(is_matched = 'true', standing, null)) over (partition by related)
    exclude:
      - &void {when: "ltrim(clm_adjsmt_type_cd, '0') = '1'", rule: CLAIM_VOID}
      - &undone {when: is_undone = 'true', rule: CLAIM_REPLACED}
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
              60: Inpatient, 61: Inpatient, 62: Inpatient, 63: Inpatient, 64: Inpatient}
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
    fixed_width:
      - length: 112
        may_vary: true
        fields: {cur_clm_uniq_id: 1-13, bene_mbi_id: 14-24, bene_hic_num: 25-35, clm_type_cd: 36-37, clm_prod_type_cd: 38,
          clm_val_sqnc_num: 39-40, clm_dgns_cd: 41-47, bene_eqtbl_bic_hicn_num: 48-58, prvdr_oscar_num: 59-64, clm_from_dt: 65-74,
          clm_thru_dt: 75-84, clm_poa_ind: 85-91, dgns_prcdr_icd_ind: 92, clm_blg_prvdr_oscar_num: 93-112}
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
    fixed_width:
      - length: 114
        may_vary: true
        fields: {cur_clm_uniq_id: 1-13, bene_mbi_id: 14-24, bene_hic_num: 25-35, clm_type_cd: 36-37, clm_val_sqnc_num: 38-39,
          clm_prcdr_cd: 40-46, clm_prcdr_prfrm_dt: 47-56, bene_eqtbl_bic_hicn_num: 57-67, prvdr_oscar_num: 68-73,
          clm_from_dt: 74-83, clm_thru_dt: 84-93, dgns_prcdr_icd_ind: 94, clm_blg_prvdr_oscar_num: 95-114}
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
    fixed_width:
      - length: 199
        may_vary: true
        fields: {cur_clm_uniq_id: 1-13, clm_line_num: 14-23, bene_mbi_id: 24-34, bene_hic_num: 35-45, clm_type_cd: 46-47,
          clm_line_from_dt: 48-57, clm_line_thru_dt: 58-67, clm_line_prod_rev_ctr_cd: 68-71, clm_line_instnl_rev_ctr_dt: 72-81,
          clm_line_hcpcs_cd: 82-86, bene_eqtbl_bic_hicn_num: 87-97, prvdr_oscar_num: 98-103, clm_from_dt: 104-113,
          clm_thru_dt: 114-123, clm_line_srvc_unit_qty: 124-147, clm_line_cvrd_pd_amt: 148-164, hcpcs_1_mdfr_cd: 165-166,
          hcpcs_2_mdfr_cd: 167-168, hcpcs_3_mdfr_cd: 169-170, hcpcs_4_mdfr_cd: 171-172, hcpcs_5_mdfr_cd: 173-174,
          clm_rev_apc_hipps_cd: 175-179, clm_fac_prvdr_oscar_num: 180-199}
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
    fixed_width:
      - length: 388
        may_vary: true
        fields: {cur_clm_uniq_id: 1-13, clm_line_num: 14-23, bene_mbi_id: 24-34, bene_hic_num: 35-45, clm_type_cd: 46-47,
          clm_from_dt: 48-57, clm_thru_dt: 58-67, rndrg_prvdr_type_cd: 68-70, rndrg_prvdr_fips_st_cd: 71-72,
          clm_prvdr_spclty_cd: 73-74, clm_fed_type_srvc_cd: 75, clm_pos_cd: 76-77, clm_line_from_dt: 78-87,
          clm_line_thru_dt: 88-97, clm_line_hcpcs_cd: 98-102, clm_line_cvrd_pd_amt: 103-117, clm_line_prmry_pyr_cd: 118,
          clm_line_dgns_cd: 119-125, clm_rndrg_prvdr_tax_num: 126-135, rndrg_prvdr_npi_num: 136-145, clm_carr_pmt_dnl_cd: 146-147,
          clm_prcsg_ind_cd: 148-149, clm_adjsmt_type_cd: 150-151, clm_efctv_dt: 152-161, clm_idr_ld_dt: 162-171,
          clm_cntl_num: 172-211, bene_eqtbl_bic_hicn_num: 212-222, clm_line_alowd_chrg_amt: 223-239,
          clm_line_srvc_unit_qty: 240-263, hcpcs_1_mdfr_cd: 264-265, hcpcs_2_mdfr_cd: 266-267, hcpcs_3_mdfr_cd: 268-269,
          hcpcs_4_mdfr_cd: 270-271, hcpcs_5_mdfr_cd: 272-273, clm_disp_cd: 274-275, clm_dgns_1_cd: 276-282,
          clm_dgns_2_cd: 283-289, clm_dgns_3_cd: 290-296, clm_dgns_4_cd: 297-303, clm_dgns_5_cd: 304-310, clm_dgns_6_cd: 311-317,
          clm_dgns_7_cd: 318-324, clm_dgns_8_cd: 325-331, dgns_prcdr_icd_ind: 332, clm_dgns_9_cd: 333-339,
          clm_dgns_10_cd: 340-346, clm_dgns_11_cd: 347-353, clm_dgns_12_cd: 354-360, hcpcs_betos_cd: 361-363,
          clm_rndrg_prvdr_npi_num: 364-373, clm_rfrg_prvdr_npi_num: 374-383, clm_cntrctr_num: 384-388}
    known_by: [cur_clm_uniq_id clm_line_dgns_cd]
    required: [cur_clm_uniq_id, bene_mbi_id]
    dates: clm_efctv_dt
    join: *renumbered
    derive:
      <<: *person
      visit: coalesce(clm_cntl_num, cur_clm_uniq_id)
      related: concat_ws('|', person, visit, ltrim(clm_line_num, '0'))
      billed: concat_ws('|', clm_line_hcpcs_cd, clm_line_dgns_cd, clm_line_from_dt)
      version: *version
      standing: *standing
      is_matched: *is_matched
      is_undone: *is_undone
    exclude:
      - *void
      - *undone
      - {when: "clm_prcsg_ind_cd in ('C', 'D', 'I', 'L', 'M', 'N', 'O', 'P') or clm_carr_pmt_dnl_cd in ('0', '00', 'D', 'P')", rule: CLAIM_DENIED}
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
    fixed_width:
      - length: 247
        may_vary: true
        fields: {cur_clm_uniq_id: 1-13, clm_line_num: 14-23, bene_mbi_id: 24-34, bene_hic_num: 35-45, clm_type_cd: 46-47,
          clm_from_dt: 48-57, clm_thru_dt: 58-67, clm_fed_type_srvc_cd: 68, clm_pos_cd: 69-70, clm_line_from_dt: 71-80,
          clm_line_thru_dt: 81-90, clm_line_hcpcs_cd: 91-95, clm_line_cvrd_pd_amt: 96-110, clm_prmry_pyr_cd: 111,
          payto_prvdr_npi_num: 112-121, ordrg_prvdr_npi_num: 122-131, clm_carr_pmt_dnl_cd: 132-133, clm_prcsg_ind_cd: 134-135,
          clm_adjsmt_type_cd: 136-137, clm_efctv_dt: 138-147, clm_idr_ld_dt: 148-157, clm_cntl_num: 158-197,
          bene_eqtbl_bic_hicn_num: 198-208, clm_line_alowd_chrg_amt: 209-225, clm_disp_cd: 226-227,
          clm_blg_prvdr_npi_num: 228-237, clm_rfrg_prvdr_npi_num: 238-247}
    known_by: [cur_clm_uniq_id payto_prvdr_npi_num]
    gives:
      - {to: encounters, fields: {<<: *seen, class: {value: MEDICAL EQUIPMENT}}}
      - *service
  part_d:
    files: ["*cclf7*", "*zc7*", partd_claims*]
    fixed_width:
      - length: 195
        may_vary: true
        fields: {cur_clm_uniq_id: 1-13, bene_mbi_id: 14-24, bene_hic_num: 25-35, clm_line_ndc_cd: 36-46, clm_type_cd: 47-48,
          clm_line_from_dt: 49-58, prvdr_srvc_id_qlfyr_cd: 59-60, clm_srvc_prvdr_gnrc_id_num: 61-80, clm_dspnsng_stus_cd: 81,
          clm_daw_prod_slctn_cd: 82, clm_line_srvc_unit_qty: 83-106, clm_line_days_suply_qty: 107-115,
          prvdr_prsbng_id_qlfyr_cd: 116-117, clm_prsbng_prvdr_gnrc_id_num: 118-137, clm_line_bene_pmt_amt: 138-150,
          clm_adjsmt_type_cd: 151-152, clm_efctv_dt: 153-162, clm_idr_ld_dt: 163-172, clm_line_rx_srvc_rfrnc_num: 173-184,
          clm_line_rx_fill_num: 185-193, clm_phrmcy_srvc_type_cd: 194-195}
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
    # In Part D each version takes the place of all before it.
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
          quantity: {sql: "regexp_replace(clm_line_srvc_unit_qty, '^(-?)0+(\\d)', '\\1\\2')"}
          days_supply: {sql: "regexp_replace(clm_line_days_suply_qty, '^(-?)0+(\\d)', '\\1\\2')"}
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

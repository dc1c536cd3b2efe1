# `columns` lists the CCW's short SAS names, and older long ones, beside those that the SQL uses.
title: CMS Research Identifiable Files
kind: claims
lenient: true
decimal_mark: point
tables:
  beneficiaries:
    files: [beneficiary*, "mbsf*"]
    known_by: [bene_id bene_birth_dt]
    required: bene_id
    columns:
      bene_birth_dt: bene_dob
      bene_sex_ident_cd: [sex_ident_cd, sex]
      bene_race_cd: race
      death_dt: bene_death_dt
      rfrnc_yr: bene_enrollmt_ref_yr
    exclude:
      - {when: "dml_ind = 'DELETE'", rule: VERSION_DELETED}
    gives:
      - to: persons
        fields:
          person_id: bene_id
          as_of: rfrnc_yr
          birth_date: bene_birth_dt
          death_date: [death_dt, ndi_dod]
          sex: {column: bene_sex_ident_cd, map: {0: Unknown, 1: Male, 2: Female}}
          # Code 5 is an ethnicity and says nothing of race.
          race:
            column: bene_race_cd
            map: {0: Unknown, 1: White, 2: Black, 3: Other, 4: Asian, 5: "", 6: North American Native}
          ethnicity: {column: bene_race_cd, map: {5: Hispanic}, otherwise: ""}
      - to: observations
        when: icd_code is not null
        fields:
          person_id: bene_id
          group_id: {value: cause}
          system: {value: LOINC}
          code: {value: 79378-6}
          value: {sql: "concat_ws(' ', 'ICD-10', icd_code, icd_title)"}
          date: [ndi_dod, death_dt]
      # Codes 3 and C are Parts A and B together. In Medicare Advantage the claims go to the plan.
      - to: coverage
        each: ["mdcr_entlmt_buyin_{n}_ind", "mdcr_entlmt_buyin_ind_{n}", "bene_mdcr_entlmt_buyin_ind_{n}", "buyin{n}"]
        when: "{column} != '0'"
        fields: &month
          person_id: bene_id
          kind:
            sql: >-
              if({column} in ('3', 'C') and coalesce(hmo_{n}_ind, hmo_ind_{n}, bene_hmo_ind_{n}, '0') in ('0', '4'),
              'medical', 'other')
          start: {sql: "try(make_date(rfrnc_yr::integer, {n}, 1))"}
          end: {sql: "try(last_day(make_date(rfrnc_yr::integer, {n}, 1)))"}
      - to: coverage
        each: ["ptd_cntrct_id_{n}", "ptdcntrct{n}", "cntrct{n}"]
        when: &has_part_d "{column} not in ('0', 'N', 'X')"
        fields: {<<: *month, kind: {value: pharmacy}}
      - to: coverage
        each: [
          ptd_cntrct_jan_id, ptd_cntrct_feb_id, ptd_cntrct_mar_id, ptd_cntrct_apr_id, ptd_cntrct_may_id,
          ptd_cntrct_jun_id, ptd_cntrct_jul_id, ptd_cntrct_aug_id, ptd_cntrct_sept_id, ptd_cntrct_oct_id,
          ptd_cntrct_nov_id, ptd_cntrct_dec_id]
        when: *has_part_d
        fields:
          person_id: bene_id
          kind: {value: pharmacy}
          start: {sql: "try_strptime(rfrnc_yr || substr('{column}', 12, 3), '%Y%b')::date"}
          end: {sql: "last_day(try_strptime(rfrnc_yr || substr('{column}', 12, 3), '%Y%b'))"}
  # A row is a claim with one of its lines, or, as the CCW delivers them, a claim, a line or a code alone.
  # Either way the rows of a claim share its CLM_ID, and each takes from the others what it lacks.
  claims:
    files: [inpatient*, snf*, hospice*, hha*, outpatient*, carrier*, bcarrier*, dme*]
    known_by: [bene_id clm_id nch_clm_type_cd]
    required: [bene_id, clm_id]
    columns:
      nch_clm_type_cd: clm_type
      prvdr_num: provider
      clm_from_dt: from_dt
      clm_thru_dt: thru_dt
      clm_admsn_dt: admsn_dt
      nch_bene_dschrg_dt: dschrgdt
      nch_wkly_proc_dt: wkly_dt
      clm_freq_cd: freq_cd
      claim_query_code: query_cd
      carr_clm_entry_cd: entry_cd
      clm_disp_cd: disp_cd
      fi_clm_actn_cd: actioncd
      carr_clm_pmt_dnl_cd: pmtdnlcd
      clm_mdcr_non_pmt_rsn_cd: nopay_cd
      ptnt_dschrg_stus_cd: stus_cd
      nch_ptnt_status_ind_cd: [nch_ptnt_stus_ind_cd, ptntstus]
      line_prcsg_ind_cd: prcngind
      line_1st_expns_dt: expnsdt1
      line_last_expns_dt: expnsdt2
      line_ndc_cd: lnndccd
      line_hct_hgb_type_cd: hcthgbtp
      line_hct_hgb_rslt_num: hcthgbrs
      hcpcs_1st_mdfr_cd: mdfr_cd1
      hcpcs_2nd_mdfr_cd: mdfr_cd2
      hcpcs_3rd_mdfr_cd: mdfr_cd3
      hcpcs_4th_mdfr_cd: mdfr_cd4
      rev_cntr_dt: rev_dt
      rev_cntr_1st_ansi_cd: revansi1
      rev_cntr_2nd_ansi_cd: revansi2
      rev_cntr_3rd_ansi_cd: revansi3
      rev_cntr_4th_ansi_cd: revansi4
      rev_cntr_ide_ndc_upc_num: idendc
      clm_rlt_ocrnc_cd: ocrnc_cd
      clm_rlt_ocrnc_dt: ocrncdt
      clm_val_cd: val_cd
      clm_val_amt: val_amt
    dates: [
      clm_from_dt, clm_thru_dt, clm_admsn_dt, nch_bene_dschrg_dt, nch_wkly_proc_dt, line_1st_expns_dt, line_last_expns_dt,
      rev_cntr_dt]
    derive:
      setting: >-
        case
        when nch_clm_type_cd like '6_' or _file like 'inpatient%' then 'INPATIENT'
        when nch_clm_type_cd in ('20', '30') or _file like 'snf%' then 'SKILLED NURSING FACILITY'
        when nch_clm_type_cd = '50' or _file like 'hospice%' then 'HOSPICE'
        when nch_clm_type_cd = '10' or _file like 'hha%' then 'HOME HEALTH'
        when nch_clm_type_cd = '40' or _file like 'outpatient%' then 'OUTPATIENT'
        when nch_clm_type_cd like '8_' or _file like 'dme%' then 'MEDICAL EQUIPMENT'
        else 'PROFESSIONAL' end
      claim: concat_ws('|', bene_id, setting, clm_id)
      admitted: >-
        if(setting in ('INPATIENT', 'SKILLED NURSING FACILITY'),
        coalesce(clm_admsn_dt, max(clm_admsn_dt) over (partition by claim)), null)
      # The interim claims of one stay share its provider and its date of admission.
      visit: if(admitted is null, clm_id, concat_ws('|', setting, max(prvdr_num) over (partition by claim), admitted))
      began: >-
        coalesce(admitted, clm_from_dt, max(clm_from_dt) over (partition by claim),
        min(coalesce(line_1st_expns_dt, rev_cntr_dt)) over (partition by claim))
      principal: coalesce(max(prncpal_dgns_cd) over (partition by claim), max(icd_dgns_cd1) over (partition by claim))
      # The versions of one claim share a CLM_GRP_ID. The final one sorts last, or else the one processed last.
      versions: coalesce(clm_grp_id, max(clm_grp_id) over (partition by claim), clm_id)
      standing: >-
        concat(if(coalesce(final_action, min(final_action) over (partition by claim)) = 'F', 1, 0),
        coalesce(nch_wkly_proc_dt, max(nch_wkly_proc_dt) over (partition by claim)))
      # A blank version means what was in force on the claim's last day.
      usual_version: if(coalesce(clm_thru_dt, max(clm_thru_dt) over (partition by claim), began) >= '2015-10', '0', '9')
      # A line that another payer must pay first, or that is bundled or beyond the benefits, is not denied.
      # A revenue centre's adjustment reason 18 marks a duplicate.
      is_denied: >-
        coalesce(line_prcsg_ind_cd in ('C', 'D', 'I', 'L', 'M', 'N', 'O', 'P'), false) or regexp_matches(concat_ws(',',
        rev_cntr_1st_ansi_cd, rev_cntr_2nd_ansi_cd, rev_cntr_3rd_ansi_cd, rev_cntr_4th_ansi_cd), '(CO|CR|OA|PI|PR)[ 0]?18(,|$)')
      # Stopped before anaesthesia, a discarded amount of a drug, or a quality measure's "not performed".
      is_undone: >-
        list_has_any([hcpcs_1st_mdfr_cd, hcpcs_2nd_mdfr_cd, hcpcs_3rd_mdfr_cd, hcpcs_4th_mdfr_cd],
        ['73', 'JW', '1P', '2P', '3P', '8P'])
    exclude:
      - when: >-
          bool_or(dml_ind = 'DELETE' or clm_freq_cd = '8' or claim_query_code = '0' or carr_clm_entry_cd = '3'
          or ltrim(clm_disp_cd, '0') = '3' or fi_clm_actn_cd in ('2', '4', '6')) over (partition by claim)
        rule: CLAIM_VOID
      # A reversal that comes last leaves no version standing.
      - when: >-
          coalesce(final_action, min(final_action) over (partition by claim)) = 'N' or rank() over (
          partition by bene_id, setting, versions order by standing desc, abs(try_cast(clm_id as hugeint)) desc) > 1
        rule: CLAIM_REPLACED
      # One denied line leaves its claim standing. A claim whose lines are all denied is denied.
      - when: >-
          is_denied::boolean
          or bool_or(carr_clm_pmt_dnl_cd in ('0', 'D', 'P') or clm_mdcr_non_pmt_rsn_cd in ('C', 'N', 'R')
          or fi_clm_actn_cd = '8') over (partition by claim)
          or bool_and(is_denied::boolean) filter (coalesce(line_prcsg_ind_cd, hcpcs_cd, line_ndc_cd, rev_cntr) is not null)
          over (partition by claim)
        rule: CLAIM_DENIED
      # A row that also states its claim stands for the claim's sake.
      - when: ltrim(rev_cntr, '0') in ('22', '23', '24') and coalesce(clm_from_dt, clm_admsn_dt, prncpal_dgns_cd, icd_dgns_cd1) is null
        rule: PAYMENT_GROUP
    gives:
      - to: encounters
        when: not regexp_matches(_file, '_(condition|occur[a-z]*|span|value|demo)_codes')
        fields:
          person_id: bene_id
          encounter_id: visit
          group_id: visit
          class:
            sql: >-
              case when setting != 'OUTPATIENT' then setting
              when bool_or(regexp_full_match(rev_cntr, '0?(45[0-9]|981)')) over (partition by claim) then 'EMERGENCY'
              when bool_or(ltrim(rev_cntr, '0') = '762') over (partition by claim) then 'OBSERVATION'
              else setting end
          start: began
          end:
            sql: >-
              coalesce(max(if(admitted is null, null, nch_bene_dschrg_dt)) over (partition by bene_id, visit),
              max(clm_thru_dt) over (partition by bene_id, visit))
      - to: conditions
        each: "icd_dgns_cd{n}"
        fields: &diagnosis
          person_id: bene_id
          encounter_id: visit
          group_id: visit
          system: {column: ["icd_dgns_vrsn_cd{n}", usual_version], map: &versions {0: ICD10CM, 9: ICD9CM}}
          code: "{column}"
          position: {sql: "if({column} = principal, 'principal', 'secondary')"}
          recorded: began
      - to: conditions
        each: "icd_dgns_e_cd{n}"
        fields: {<<: *diagnosis, system: {column: ["icd_dgns_e_vrsn_cd{n}", usual_version], map: *versions}}
      - to: conditions
        each: prncpal_dgns_cd
        fields: {<<: *diagnosis, system: {column: [prncpal_dgns_vrsn_cd, usual_version], map: *versions}}
      - to: conditions
        each: line_icd_dgns_cd
        fields: {<<: *diagnosis, system: {column: [line_icd_dgns_vrsn_cd, usual_version], map: *versions}}
      - to: procedures
        each: "icd_prcdr_cd{n}"
        fields: &operation
          person_id: bene_id
          encounter_id: visit
          group_id: visit
          system: {column: ["icd_prcdr_vrsn_cd{n}", usual_version], map: &operations {0: ICD10PCS, 9: ICD9PROC}}
          code: "{column}"
          start: "prcdr_dt{n}"
      - to: procedures
        each: hcpcs_cd
        exclude:
          - {when: "ltrim(rev_cntr, '0') in ('22', '23', '24')", rule: PAYMENT_GROUP}
          - &undone {when: is_undone::boolean, rule: STATUS_NOT_DONE}
        fields:
          <<: *operation
          system: {value: HCPCS}
          start: [line_1st_expns_dt, rev_cntr_dt]
          end: {sql: "nullif(line_last_expns_dt, line_1st_expns_dt)"}
      - to: conditions
        each: fst_dgns_e_cd
        fields: {<<: *diagnosis, system: {column: [fst_dgns_e_vrsn_cd, usual_version], map: *versions}}
      - to: conditions
        each: admtg_dgns_cd
        fields: &admitting
          <<: *diagnosis
          system: {column: [admtg_dgns_vrsn_cd, usual_version], map: *versions}
          position: {value: admitting}
      # An outpatient's reason for the visit is what an inpatient's admitting diagnosis is.
      - to: conditions
        each: "rsn_visit_cd{n}"
        fields: {<<: *admitting, system: {column: ["rsn_visit_vrsn_cd{n}", usual_version], map: *versions}}
      - to: medications
        each: line_ndc_cd
        when: ltrim(line_ndc_cd, '0') != ''
        exclude: [*undone]
        fields:
          person_id: bene_id
          encounter_id: visit
          kind: {sql: "if(setting = 'MEDICAL EQUIPMENT', 'DISPENSED', 'ADMINISTERED')"}
          system: {value: NDC}
          code: line_ndc_cd
          start: [line_1st_expns_dt, began]
      # The column may instead hold a product's 12-digit UPC or, beside revenue centre 0624, a device's number.
      - to: medications
        each: rev_cntr_ide_ndc_upc_num
        when: >-
          regexp_full_match({column}, '(N4)?([0-9]{7,11}|[0-9]+-[0-9]+-[0-9]+)') and ltrim({column}, '0') != ''
          and ltrim(rev_cntr, '0') is distinct from '624'
        exclude: [*undone]
        fields:
          person_id: bene_id
          encounter_id: visit
          kind: {sql: "if(setting = 'HOSPICE' or ltrim(rev_cntr, '0') = '253', 'DISPENSED', 'ADMINISTERED')"}
          system: {value: NDC}
          code: {sql: "regexp_replace({column}, '^N4', '')"}
          # UN counts tablets or vials. Any other qualifier is the unit of an amount.
          dose: {sql: "if(rev_cntr_ndc_qty_qlfr_cd != 'UN', rev_cntr_ndc_qty, null)"}
          dose_unit: {column: rev_cntr_ndc_qty_qlfr_cd, map: {F2: IU, GR: g, ME: mg, ML: mL, UN: ""}}
          quantity: {sql: "if(rev_cntr_ndc_qty_qlfr_cd != 'UN', null, rev_cntr_ndc_qty)"}
          start: rev_cntr_dt
      # Zero and 99.9 stand for no result.
      - to: observations
        each: line_hct_hgb_type_cd
        when: try_cast(line_hct_hgb_rslt_num as double) > 0 and try_cast(line_hct_hgb_rslt_num as double) < 99.9
        fields: &reading
          person_id: bene_id
          encounter_id: visit
          group_id: visit
          system: {value: LOINC}
          code: {column: "{column}", map: {R1: 718-7, R2: 20570-8, 48: 718-7, 49: 20570-8, A8: 29463-7, A9: 8302-2}}
          value: line_hct_hgb_rslt_num
          unit: {column: "{column}", map: {R1: g/dL, R2: "%", 48: g/dL, 49: "%", A8: kg, A9: cm}}
          date: [line_1st_expns_dt, began]
      - to: observations
        each: clm_val_cd
        when: >-
          try_cast(clm_val_amt as double) > 0
          and (clm_val_cd in ('A8', 'A9') or (clm_val_cd in ('48', '49') and try_cast(clm_val_amt as double) < 99.9))
        fields: {<<: *reading, value: clm_val_amt}
      - to: persons
        role: describes
        when: ptnt_dschrg_stus_cd in ('20', '40', '41', '42') or nch_ptnt_status_ind_cd = 'B'
        fields: {person_id: bene_id, deceased: {value: Y}, death_date: [nch_bene_dschrg_dt, clm_thru_dt]}
      - to: persons
        role: describes
        when: clm_rlt_ocrnc_cd = '55'
        fields: {person_id: bene_id, deceased: {value: Y}, death_date: clm_rlt_ocrnc_dt}
  # One row per stay, which has the key that its claims have.
  medpar:
    files: medpar*
    known_by: [bene_id medpar_id admsn_dt]
    required: bene_id
    columns:
      nch_clm_type_cd: clm_type
      ss_ls_snf_ind_cd: sslssnf
      prvdr_num: prvdrnum
      bene_dschrg_stus_cd: dschrgcd
      dschrg_dstntn_cd: dstntncd
      bene_death_dt: deathdt
      admtg_dgns_cd: ad_dgns
      dgns_1_cd: [dgnscd1, dgns_cd01]
    dates: [admsn_dt, dschrg_dt]
    derive:
      setting: if(ss_ls_snf_ind_cd = 'N' or nch_clm_type_cd in ('20', '30'), 'SKILLED NURSING FACILITY', 'INPATIENT')
      visit: concat_ws('|', setting, prvdr_num, coalesce(admsn_dt, medpar_id))
      usual_version: if(coalesce(dschrg_dt, admsn_dt) >= '2015-10', '0', '9')
    gives:
      - to: encounters
        fields: {person_id: bene_id, encounter_id: visit, group_id: visit, class: setting, start: admsn_dt, end: dschrg_dt}
      - to: conditions
        each: ["dgns_{n}_cd", "dgnscd{n}"]
        fields: &of_stay
          <<: *diagnosis
          system: {column: ["dgns_vrsn_cd_{n}", dgns_vrsn_cd, usual_version], map: *versions}
          position: {sql: "if({column} = dgns_1_cd, 'principal', 'secondary')"}
          recorded: admsn_dt
      - to: conditions
        each: ["dgns_e_{n}_cd", "dgns_e_cd{n}"]
        fields: {<<: *of_stay, system: {column: ["dgns_e_vrsn_cd_{n}", dgns_e_vrsn_cd, usual_version], map: *versions}}
      - to: conditions
        each: admtg_dgns_cd
        fields: {<<: *admitting, recorded: admsn_dt}
      - to: procedures
        each: ["srgcl_prcdr_{n}_cd", "prcdrcd{n}"]
        fields:
          <<: *operation
          system: {column: ["srgcl_prcdr_vrsn_cd_{n}", srgcl_prcdr_vrsn_cd, usual_version], map: *operations}
          start: ["srgcl_prcdr_prfrm_{n}_dt", "prcdrdt{n}"]
      - to: persons
        role: describes
        when: bene_death_dt is not null or bene_dschrg_stus_cd = 'B' or dschrg_dstntn_cd in ('20', '40', '41', '42')
        fields: {person_id: bene_id, deceased: {value: Y}, death_date: [bene_death_dt, dschrg_dt]}
  pde:
    files: pde*
    known_by: [bene_id prod_srvc_id srvc_dt]
    required: [bene_id, prod_srvc_id]
    columns:
      prod_srvc_id: prdsrvid
      qty_dspnsd_num: qtydspns
      days_suply_num: dayssply
      adjstmt_dltn_cd: adjdelcd
      rx_srvc_rfrnc_num: srvrfnum
      dspnsng_stus_cd: dspnstcd
    dates: pd_dt
    derive:
      # Without a CLM_GRP_ID, an adjustment or a deletion names its original by repeating these.
      fill: >-
        concat_ws('|', bene_id, srvc_prvdr_id, coalesce(rx_srvc_rfrnc_num, prod_srvc_id), srvc_dt, fill_num, dspnsng_stus_cd)
      # A resubmission follows a deletion, and either follows whatever was paid.
      standing: >-
        concat(if(final_action = 'F', 1, 0), case adjstmt_dltn_cd when 'R' then 2 when 'D' then 1 else 0 end,
        coalesce(pd_dt, '0'), if(adjstmt_dltn_cd is null, 0, 1))
    exclude:
      - {when: "bool_or(dml_ind = 'DELETE') over (partition by bene_id, pde_id) or adjstmt_dltn_cd = 'D'", rule: CLAIM_VOID}
      - when: >-
          final_action = 'N' or rank() over (
          partition by bene_id, coalesce(clm_grp_id, pde_id, _record_id)
          order by standing desc, abs(try_cast(pde_id as hugeint)) desc) > 1
        rule: CLAIM_REPLACED
      - when: >-
          clm_grp_id is null and count(adjstmt_dltn_cd) over (partition by fill) > 0
          and rank() over (partition by fill order by standing desc, abs(try_cast(pde_id as hugeint)) desc) > 1
        rule: CLAIM_REPLACED
    gives:
      - to: medications
        fields:
          person_id: bene_id
          id: pde_id
          kind: {value: DISPENSED}
          system: {value: NDC}
          code: prod_srvc_id
          text: [gnn, bn]
          form: gcdf_desc
          quantity: qty_dspnsd_num
          days_supply: days_suply_num
          start: srvc_dt
ignore_files:
  - {known_by: [bene_id carrier_claims], files: export_summary, reason: It counts the claims that the other files hold.}
ignore:
  - reason: It says whether a diagnosis was present on admission, for which the datasets have no variable.
    columns: ["clm_e_poa_ind_sw{n}", "clm_poa_ind_sw{n}", dgns_poa, dgns_poa_cd, poa_dgns_cd_cnt, poa_dgns_e_cd_cnt,
      "poa_dgns_e_{n}_ind_cd", "poa_dgns_{n}_ind_cd"]
  - reason: It comes from a death certificate, of which the date and the underlying cause are read.
    columns: [death_cert_num, "entity_cond_{n}", icd_code_113, "icd_code_{n}", ndi_state_death_cd,
      "record_cond_{n}"]
  - reason: It says whether the day of death was verified. The date is submitted as given either way.
    columns: [bene_death_dt_vrfy_cd, bene_valid_death_dt_sw, deathcd, v_dod_sw, valid_death_dt_sw]
  - reason: It is computed or imputed from other fields, or repeats on a claim what the beneficiary file says.
    columns: [admsn_death_day_cnt, age, age_at_end_ref_yr, age_cnt, bene_age_at_end_ref_yr, bene_age_cnt, bene_race_cd,
      bene_sex_cd, deathday, dob_dt, gndr_cd, race, race_cd, rti_race_cd, sex]
  - reason: The CCW's algorithms derive it from the claims, which are read themselves.
    columns: [acp_medicare, acp_medicare_ever, acute_cov_days, acute_stays, alzh, alzhdmta, alzhdmte, alzhdmtm, alzhe,
      alzhm, ami, amie, amim, anemia, anemia_ever, anemia_mid, anes_events, anxi_medicare, anxi_medicare_ever,
      asc_events, asthma, asthma_ever, asthma_mid, atrialfb, atrialfe, atrialfm, autism_medicare, autism_medicare_ever,
      bipl_medicare, bipl_medicare_ever, brainj_medicare, brainj_medicare_ever, cataract, catarcte, catarctm,
      cerpal_medicare, cerpal_medicare_ever, chf, chfe, chfm, chrnkdne, chrnkdnm, chrnkidn, cncendme, cncendmm,
      cncrbrse, cncrbrsm, cncrbrst, cncrclrc, cncrclre, cncrclrm, cncrendm, cncrlnge, cncrlngm, cncrlung, cncrprse,
      cncrprsm, cncrprst, copd, copde, copdm, cysfib_medicare, cysfib_medicare_ever, depressn, deprssne, deprssnm,
      depsn_medicare, depsn_medicare_ever, diabetes, diabtese, diabtesm, dialys_events, dme_events, em_events,
      epilep_medicare, epilep_medicare_ever, fibro_medicare, fibro_medicare_ever, glaucmae, glaucmam, glaucoma,
      hearim_medicare, hearim_medicare_ever, hepviral_medicare, hepviral_medicare_ever, hh_visits, hipfrac, hipfrace,
      hipfracm, hivaids_medicare, hivaids_medicare_ever, hop_er_visits, hop_visits, hos_cov_days, hos_stays, hyperl,
      hyperl_ever, hyperl_mid, hyperp, hyperp_ever, hyperp_mid, hypert, hypert_ever, hypert_mid, hypoth, hypoth_ever,
      hypoth_mid, img_events, intdis_medicare, intdis_medicare_ever, ip_er_visits, ischmche, ischmchm, ischmcht,
      leadis_medicare, leadis_medicare_ever, leuklymph_medicare, leuklymph_medicare_ever, liver_medicare,
      liver_medicare_ever, migraine_medicare, migraine_medicare_ever, mobimp_medicare, mobimp_medicare_ever,
      mulscl_medicare, mulscl_medicare_ever, musdys_medicare, musdys_medicare_ever, obesity_medicare,
      obesity_medicare_ever, oip_cov_days, oip_stays, oproc_events, osteopre, osteoprm, osteoprs, othc_events,
      othdel_medicare, othdel_medicare_ever, phys_events, psds_medicare, psds_medicare_ever, ptb_drug_events,
      ptd_events, ptd_fill_cnt, ptra_medicare, ptra_medicare_ever, pvd_medicare, pvd_medicare_ever, ra_oa, ra_oa_e,
      ra_oa_m, readmissions, schi_medicare, schi_medicare_ever, schiot_medicare, schiot_medicare_ever, snf_cov_days,
      snf_stays, spibif_medicare, spibif_medicare_ever, spiinj_medicare, spiinj_medicare_ever, strketia, strktiae,
      strktiam, test_events, toba_medicare, toba_medicare_ever, ulcers_medicare, ulcers_medicare_ever, visual_medicare,
      visual_medicare_ever]
  - reason: It is a charge, a payment or a rate, and costs are not submitted.
    columns: [acmdtns, acmdtns_tot_chrg_amt, acute_bene_pmt, acute_mdcr_pmt, alowchrg, amblnc, amblnc_chrg_amt,
      anes_bene_pmt, anes_mdcr_pmt, ansthsa, ansthsa_chrg_amt, asc_bene_pmt, asc_mdcr_pmt, base_oprtg_drg_amt,
      bene_blood_ddctbl_amt, bene_ip_ddctbl_amt, bene_prmry_pyr_amt, bene_pta_coinsrnc_amt, benepmt, bldadmin, blddedam,
      blood_admin_chrg_amt, blood_chrg_amt, bloodamt, bndld_model_dscnt_pct, carr_clm_cash_ddctbl_apld_amt,
      carr_clm_prmry_pyr_pd_amt, carr_line_cl_chrg_amt, clm_base_oprtg_drg_amt, clm_bene_pd_amt,
      clm_bndld_adjstmt_pmt_amt, clm_bndld_model_1_dscnt_pct, clm_full_std_pymt_amt, clm_hrr_adjstmt_pct,
      clm_hrr_adjstmt_pmt_amt, clm_ip_low_vol_pmt_amt, clm_op_bene_pmt_amt, clm_op_prvdr_pmt_amt,
      clm_pass_thru_per_diem_amt, clm_pmt_amt, clm_pps_cptl_drg_wt_num, clm_pps_cptl_dsprprtnt_shr_amt,
      clm_pps_cptl_excptn_amt, clm_pps_cptl_fsp_amt, clm_pps_cptl_ime_amt, clm_pps_cptl_outlier_amt,
      clm_pps_old_cptl_hld_hrmls_amt, clm_site_ntrl_pymt_cst_amt, clm_site_ntrl_pymt_ipps_amt,
      clm_ss_outlier_std_pymt_amt, clm_tot_chrg_amt, clm_tot_pps_cptl_amt, clm_uncompd_care_pmt_amt,
      clm_vbp_adjstmt_pct, clm_vbp_adjstmt_pmt_amt, clnc_amt, clnc_visit_chrg_amt, coinamt, cpp_amt, cptl_exp, cptl_fsp,
      cptloutl, crdc_cathrztn_amt, crdlgy, crdlgy_chrg_amt, crnry_care_chrg_amt, crnryamt, cvrchrg, cvrd_d_plan_pd_amt,
      ded_amt, dedapply, dialys_bene_pmt, dialys_mdcr_pmt, disp_shr, dme_amt, dme_bene_pmt, dme_chrg_amt, dme_mdcr_pmt,
      dme_purc, dmerc_line_scrn_svgs_amt, dprtmntl, dprtmntl_tot_chrg_amt, drg_outlier_pmt_amt, drg_price_amt, drgprice,
      drgwtamt, dsh_op, dsh_op_clm_val_amt, ehr_pymt_adjstmt_amt, em_bene_pmt, em_mdcr_pmt, er_amt, er_chrg_amt,
      esrd_rev_setg_chrg_amt, finl_std_amt, gapdscnt, gdc_abv_oopt_amt, gdc_blw_oopt_amt, gdcaoopt, gdcboopt,
      hh_mdcr_pmt, hldhrmls, hop_bene_pmt, hop_mdcr_pmt, hos_mdcr_pmt, hrr_adjstmt_pct, icareamt, ime_amt, ime_op,
      ime_op_clm_val_amt, img_bene_pmt, img_mdcr_pmt, incdnt_dgnstc_srvcs_amt, incdnt_rdlgy_amt, inhltamt,
      inhltn_thrpy_chrg_amt, intnsv_care_chrg_amt, intraocular_lens_amt, invstgtnl_dvc_amt, ip_dsprprtnt_shr_amt,
      ip_low_vol_pymt_amt, lab_amt, lab_chrg_amt, lalowchg, lbenpmt, ldedamt, lics_amt, line_alowd_chrg_amt,
      line_bene_pmt_amt, line_bene_prmry_pyr_pd_amt, line_bene_ptb_ddctbl_amt, line_coinsrnc_amt,
      line_dme_prchs_price_amt, line_nch_pmt_amt, "line_othr_apld_amt{n}", line_prmry_alowd_chrg_amt,
      line_prvdr_pmt_amt, line_sbmtd_chrg_amt, linepmt, lprpdamt, lprvpmt, lsbmtchg, lthtrpsy, lthtrpsy_chrg_amt,
      mdcl_srgcl_drsng_amt, mdcl_srgcl_gnrl_amt, mdcl_srgcl_misc_amt, mdcl_srgcl_nstrl_amt, mdcl_srgcl_pcmkr_amt,
      mdcl_srgcl_strl_amt, mdcl_suply_chrg_amt, mdcr_pmt_amt, mri_amt, mri_chrg_amt, ncchgamt,
      nch_bene_blood_ddctbl_lblty_am, nch_bene_ip_ddctbl_amt, nch_bene_pta_coinsrnc_lblty_am, nch_bene_ptb_coinsrnc_amt,
      nch_bene_ptb_ddctbl_amt, nch_carr_clm_alowd_amt, nch_carr_clm_sbmtd_chrg_amt, nch_clm_bene_pmt_amt,
      nch_clm_prvdr_pmt_amt, nch_drg_outlier_aprvd_pmt_amt, nch_ip_ncvrd_chrg_amt, nch_ip_tot_ddctn_amt,
      nch_prmry_pyr_clm_pd_amt, nch_profnl_cmpnt_chrg_amt, ncvrd_plan_pd_amt, new_tchnlgy_add_on_amt, npp_amt, ocptlamt,
      ocptnl_thrpy_chrg_amt, oip_bene_pmt, oip_mdcr_pmt, op_srvc_chrg_amt, oproc_bene_pmt, oproc_mdcr_pmt,
      oprtg_hsp_amt, oprtg_room_amt, oprtg_room_chrg_amt, opsrvc, or_labor_dlvry_amt, orgn_acqstn_chrg_amt, orgnamt,
      oroomamt, othc_bene_pmt, othc_mdcr_pmt, othr_implants_amt, othr_srvc_chrg_amt, othr_suplies_dvc_amt,
      othr_troop_amt, othramt, othtroop, outlramt, outlrpmt, oxygn_take_home_amt, pass_thru_amt, passthru, pcchgamt,
      per_diem, phrmcamt, phrmcy_chrg_amt, phys_bene_pmt, phys_mdcr_pmt, phys_thrpy_chrg_amt, phythamt, plro_amt,
      pmt_amt, pps_cptl, pps_std_val_pymt_amt, proffees, profnl_fees_chrg_amt, prov_pmt, prpayamt, prpyalow,
      prsthtc_orthtc_amt, prvdrpmt, prvt_room_chrg_amt, prvtamt, ptb_coin, ptb_ded, ptb_drug_bene_pmt,
      ptb_drug_mdcr_pmt, ptd_bene_pmt, ptd_mdcr_pmt, ptd_total_rx_cst, ptnt_pay_amt, ptntresp, ptpayamt, rbenepmt,
      rc_ptnt_add_on_pymt_amt, rdcdcoin, rdlgy_chrg_amt, rdlgy_ct_scan_amt, rdlgy_dgnstc_amt, rdlgy_nuclr_mdcn_amt,
      rdlgy_oncology_amt, rdlgy_othr_imgng_amt, rdlgy_thrptc_amt, rdlgyamt, rev_chrg, rev_cntr_1st_msp_pd_amt,
      rev_cntr_2nd_msp_pd_amt, rev_cntr_bene_pmt_amt, rev_cntr_blood_ddctbl_amt, rev_cntr_cash_ddctbl_amt,
      rev_cntr_coinsrnc_wge_adjstd_c, rev_cntr_ncvrd_chrg_amt, rev_cntr_pmt_amt_amt, rev_cntr_prvdr_pmt_amt,
      rev_cntr_ptnt_rspnsblty_pmt, rev_cntr_rate_amt, rev_cntr_rdcd_coinsrnc_amt, rev_cntr_tot_chrg_amt, "rev_msp{n}",
      rev_ncvr, rev_rate, revblood, revdctbl, revpmt, rprvdpmt, rptd_gap_dscnt_num, sbmtchrg, scrnsvgs,
      semiprvt_room_chrg_amt, snf_bene_pmt, snf_mdcr_pmt, spch_amt, spch_pthlgy_chrg_amt, sprvtamt, suplyamt,
      take_home_amt, tdedamt, test_bene_pmt, test_mdcr_pmt, tot_chrg, tot_chrg_amt, tot_cvr_chrg_amt, tot_pps_cptl_amt,
      tot_rx_cst_amt, totalcst, trnstnl_drug_add_on_pymt_amt, udme_amt, used_dme_chrg_amt, vbp_adjstmt_pct, wageadj,
      ward_chrg_amt, wardamt]
  - reason: It names or describes a provider, a pharmacy or the place of care, and not the care itself.
    columns: [aco_id_num, at_npi, at_physn_npi, at_physn_spclty_cd, at_physn_upin, at_upin, carr_clm_blg_npi_num,
      carr_clm_rfrng_pin_num, carr_clm_sos_npi_num, carr_line_clia_lab_num, carr_line_mdpp_npi_num,
      carr_line_prvdr_type_cd, carr_prfrng_pin_num, ccw_pharm_id, ccw_prscrbr_id, clm_fac_type_cd,
      clm_rndrng_physn_npi_num, clm_rndrng_physn_spclty_cd, clm_srvc_clsfctn_type_cd, clm_srvc_fac_zip_cd,
      cpo_org_npi_num, cpo_prvdr_num, dmerc_line_frgn_adr_ind, dmerc_line_supplr_type_cd, fac_type, hcfaspcl,
      line_place_of_srvc_cd, line_prvdr_vldtn_type_cd, ncpdp_id, op_npi, op_physn_npi, op_physn_spclty_cd,
      op_physn_upin, op_upin, org_npi_num, orgnpinm, ot_npi, ot_physn_npi, ot_physn_spclty_cd, ot_physn_upin, ot_upin,
      pde_prscrbr_id_frmt_cd, phrmcy_srvc_type_cd, physn_zip_cd, plcsrvc, prf_physn_npi, prf_physn_upin, prf_prfl,
      prf_upin, prfnpi, prgrpnpi, provzip, prscrbr_id, prscrbr_id_qlfyr_cd, prstate, prtcptg, prtcptng_ind_cd, prv_type,
      prvdr_npi, prvdr_num_spcl_unit_cd, prvdr_spclty, prvdr_state_cd, prvdr_vldtn_type_cd, prvdr_zip, prvstate,
      rev_cntr_physn_spclty_cd, rev_cntr_rndrng_physn_npi_num, rfr_npi, rfr_physn_npi, rfr_physn_spclty_cd,
      rfr_physn_upin, rfr_prfl, rfr_upin, rfrg_npi, rfrg_spclty_cd, rndrng_physn_npi, rndrng_physn_spclty_cd,
      rndrng_physn_upin, spclunit, srvc_loc_npi_num, srvc_prvdr_id_qlfyr_cd, sup_npi, sup_type, suplrnum, tax_num,
      typesrvc]
  - reason: It says where the person lives, which is not submitted.
    columns: [bene_cnty_cd, bene_county_cd, bene_mlg_cntct_zip_cd, bene_rsdnc_ssa_cnty_cd, bene_rsdnc_ssa_state_cd,
      bene_state_cd, bene_zip, bene_zip_cd, city_name, cnty_cd, county_cd, "drvd_line_{n}_adr", fips_state_cnty_apr_cd,
      fips_state_cnty_aug_cd, fips_state_cnty_dec_cd, fips_state_cnty_feb_cd, fips_state_cnty_jan_cd,
      fips_state_cnty_jul_cd, fips_state_cnty_jun_cd, fips_state_cnty_mar_cd, fips_state_cnty_may_cd,
      fips_state_cnty_nov_cd, fips_state_cnty_oct_cd, fips_state_cnty_sept_cd, ptnt_rsdnc_cd, state_cd,
      "state_cnty_fips_cd_{n}", state_cnty_zip_cd, state_code, zip_cd]
  - reason: It gives the grounds, the plan or a total of enrolment. The monthly indicators say who is covered.
    columns: [a_mo_cnt, a_trm_cd, b_mo_cnt, b_trm_cd, bene_entlmt_rsn_curr, bene_entlmt_rsn_orig, bene_esrd_ind,
      bene_hi_cvrage_tot_mons, bene_hmo_cvrage_tot_mons, bene_ident_cd, bene_mdcr_status_cd, bene_mdcr_stus_cd,
      bene_pta_trmntn_cd, bene_ptb_trmntn_cd, bene_smi_cvrage_tot_mons, bene_state_buyin_tot_mons, bic, buyin_mo,
      buyin_mo_cnt, covstart, crdcovsw, crdtbl_cvrg_sw, crec, crnt_bic, crnt_bic_cd, cst_shr_grp_apr_cd,
      cst_shr_grp_aug_cd, "cst_shr_grp_cd_{n}", cst_shr_grp_dec_cd, cst_shr_grp_feb_cd, cst_shr_grp_jan_cd,
      cst_shr_grp_jul_cd, cst_shr_grp_jun_cd, cst_shr_grp_mar_cd, cst_shr_grp_may_cd, cst_shr_grp_nov_cd,
      cst_shr_grp_oct_cd, cst_shr_grp_sept_cd, "cstshr{n}", dual_elgbl_mons, dual_elgbl_mos_num, dual_mo, dual_mo_cnt,
      "dual_stus_cd_{n}", "dual_{n}", efctv_bgn_dt, efctv_end_dt, enrl_src, entlmt_rsn_curr, entlmt_rsn_orig, eq_bic,
      eqtbl_bic_cd, esrd_ind, hmo_mo, hmo_mo_cnt, "mdcr_status_code_{n}", mdcr_stus_apr_cd, mdcr_stus_aug_cd,
      "mdcr_stus_cd_{n}", mdcr_stus_dec_cd, mdcr_stus_feb_cd, mdcr_stus_jan_cd, mdcr_stus_jul_cd, mdcr_stus_jun_cd,
      mdcr_stus_mar_cd, mdcr_stus_may_cd, mdcr_stus_nov_cd, mdcr_stus_oct_cd, mdcr_stus_sept_cd,
      meta_dual_elgbl_stus_apr_cd, meta_dual_elgbl_stus_aug_cd, meta_dual_elgbl_stus_dec_cd,
      meta_dual_elgbl_stus_feb_cd, meta_dual_elgbl_stus_jan_cd, meta_dual_elgbl_stus_jul_cd,
      meta_dual_elgbl_stus_jun_cd, meta_dual_elgbl_stus_mar_cd, meta_dual_elgbl_stus_may_cd,
      meta_dual_elgbl_stus_nov_cd, meta_dual_elgbl_stus_oct_cd, meta_dual_elgbl_stus_sept_cd, ms_cd, orec, "pbpid{n}",
      plan_cntrct_rec_id, plan_cvrg_mo_cnt, plan_cvrg_mos_num, plan_pbp_rec_num, plncntrc, plncovmo, plnpbprc,
      pta_cvrg_end_dt, pta_cvrg_strt_dt, ptb_cvrg_end_dt, ptb_cvrg_strt_dt, ptc_cntrct_apr_id, ptc_cntrct_aug_id,
      ptc_cntrct_dec_id, ptc_cntrct_feb_id, "ptc_cntrct_id_{n}", ptc_cntrct_jan_id, ptc_cntrct_jul_id,
      ptc_cntrct_jun_id, ptc_cntrct_mar_id, ptc_cntrct_may_id, ptc_cntrct_nov_id, ptc_cntrct_oct_id, ptc_cntrct_sept_id,
      ptc_pbp_apr_id, ptc_pbp_aug_id, ptc_pbp_dec_id, ptc_pbp_feb_id, "ptc_pbp_id_{n}", ptc_pbp_jan_id, ptc_pbp_jul_id,
      ptc_pbp_jun_id, ptc_pbp_mar_id, ptc_pbp_may_id, ptc_pbp_nov_id, ptc_pbp_oct_id, ptc_pbp_sept_id,
      ptc_plan_type_apr_cd, ptc_plan_type_aug_cd, "ptc_plan_type_cd_{n}", ptc_plan_type_dec_cd, ptc_plan_type_feb_cd,
      ptc_plan_type_jan_cd, ptc_plan_type_jul_cd, ptc_plan_type_jun_cd, ptc_plan_type_mar_cd, ptc_plan_type_may_cd,
      ptc_plan_type_nov_cd, ptc_plan_type_oct_cd, ptc_plan_type_sept_cd, ptd_cvrg_end_dt, ptd_cvrg_strt_dt, ptd_mo,
      ptd_pbp_apr_id, ptd_pbp_aug_id, ptd_pbp_dec_id, ptd_pbp_feb_id, "ptd_pbp_id_{n}", ptd_pbp_jan_id, ptd_pbp_jul_id,
      ptd_pbp_jun_id, ptd_pbp_mar_id, ptd_pbp_may_id, ptd_pbp_nov_id, ptd_pbp_oct_id, ptd_pbp_sept_id,
      ptd_plan_cvrg_mons, ptd_sgmt_apr_id, ptd_sgmt_aug_id, ptd_sgmt_dec_id, ptd_sgmt_feb_id, "ptd_sgmt_id_{n}",
      ptd_sgmt_jan_id, ptd_sgmt_jul_id, ptd_sgmt_jun_id, ptd_sgmt_mar_id, ptd_sgmt_may_id, ptd_sgmt_nov_id,
      ptd_sgmt_oct_id, ptd_sgmt_sept_id, rds_apr_ind, rds_aug_ind, rds_cvrg_mons, rds_cvrg_mos_num, rds_dec_ind,
      rds_feb_ind, "rds_ind_{n}", rds_jan_ind, rds_jul_ind, rds_jun_ind, rds_mar_ind, rds_may_ind, rds_mo, rds_mo_cnt,
      rds_nov_ind, rds_oct_ind, rds_sept_ind, rdscovmo, "sgmtid{n}"]
  - reason: It counts the days or units that were billed, for which the datasets have no variable.
    columns: [bene_hospc_prd_cnt, bene_lrd_use_cnt, bene_lrd_used_cnt, bene_tot_coinsrnc_days_cnt, bldfrnsh,
      blood_pt_frnsh_qty, carr_line_ansthsa_unit_cnt, carr_line_asnthsa_unit_cnt, carr_line_mtus_cd, carr_line_mtus_cnt,
      clm_hha_tot_visit_cnt, clm_non_utlztn_days_cnt, clm_utlztn_day_cnt, coin_day, crnry_care_day_cnt, dme_unit,
      dmerc_line_mtus_cd, dmerc_line_mtus_cnt, hospcprd, icarecnt, intnsv_care_day_cnt, intrnl_use_ssi_day_cnt,
      line_srvc_cnt, los_day_cnt, loscnt, lrd_use, mcccnt, mtus_cnt, mtus_ind, nch_blood_pnts_frnshd_qty, nutilday,
      outlier_day_cnt, outlrday, prvt_room_day_cnt, prvtday, rev_cntr_unit_cnt, rev_unit, semiprvt_room_day_cnt,
      sprvtday, srvc_cnt, ssiday, tot_coinsrnc_day_cnt, unit_ind, util_day, utlztn_day_cnt, visitcnt, ward_day_cnt,
      wardday]
  - reason: It groups or flags the billed services, whose own codes are read.
    columns: [apchipps, betos, betos_cd, clm_drg_cd, clm_drg_outlier_stay_cd, clm_ip_initl_ms_drg_cd, crnry_care_ind_cd,
      crnry_cd, ctscansw, dgnstcsw, drg_cd, drg_outlier_stay_cd, esrd_cd, esrd_cond_cd, "esrd_setg_ind_{n}_cd",
      esrdsetg, esrdstg, icuindcd, imgng_sw, line_cms_type_srvc_cd, nuclr_sw, obsrvtn_sw, onclgysw, op_srvc_ind_cd,
      opsrvccd, orgn_acqstn_ind_cd, orgncd, outlr_cd, phrmcy_ind_cd, phrmcycd, prcdrsw, rdlgy_ct_scan_ind_sw,
      rdlgy_dgnstc_ind_sw, rdlgy_nuclr_mdcn_ind_sw, rdlgy_onclgy_ind_sw, rdlgy_othr_imgng_ind_sw, rdlgy_thrptc_ind_sw,
      rev_cntr_apc_hipps_cd, srgcl_prcdr_ind_sw, thrptcsw, trnsplnt, trnsplnt_ind_cd, typsrvcb]
  - reason: It says how the stay began, for which the datasets have no variable.
    columns: [admsn_day_cd, admsnday, clm_hha_rfrl_cd, clm_ip_admsn_type_cd, clm_src_ip_admsn_cd, hha_rfrl,
      ip_admsn_type_cd, src_adms, src_ip_admsn_cd, type_adm]
  - reason: It dates the claim's processing or a period of benefits, and not the care that is billed.
    columns: [acrtndt, bene_mdcr_bnft_exhst_dt, carethru, clm_hospc_start_dt_id, clm_span_from_dt, clm_span_thru_dt,
      cvrd_lvl_care_thru_dt, cvrlvldt, exhst_dt, fi_clm_proc_dt, hhstrtdt, hspcstrt, ltst_clm_acrtn_dt,
      nch_actv_or_cvrd_lvl_care_thru, nch_bene_mdcr_bnfts_exhtd_dt_i, nch_qlfyd_stay_from_dt, nch_qlfyd_stay_thru_dt,
      nch_vrfd_ncvrd_stay_from_dt, nch_vrfd_ncvrd_stay_thru_dt, ncovfrom, ncovthru, qlfyfrom, qlfythru,
      snf_qualn_from_dt, snf_qualn_thru_dt, spanfrom, spanthru]
  - reason: It is a condition or span code, which tells the payer of circumstances that bear on payment.
    columns: [clm_rlt_cond_cd, clm_span_cd, rlt_cond, span_cd]
  - reason: It describes the product that the NDC names. A strength is no dose.
    columns: [brnd_gnrc_cd, brndgncd, cmpnd_cd, gcdf, str]
  - reason: It is a number by which CMS files, counts or samples the record.
    columns: [actv_xref_ind, bene_link_key, carr_clm_cntl_num, carr_line_rx_num, carr_num, carrxnum, ccltrnum,
      clm_clncl_tril_num, clm_line_num, clm_ln, clm_mdcl_rec, clm_trtmt_authrztn_num, demo_id_num, demo_id_sqnc_num,
      dgns_cd_cnt, dgns_e_cd_cnt, dgnscnt, efivepct, enhanced_five_percent_flag, faclmcnt, fi_doc_clm_cntl_num, fi_num,
      fi_orig_clm_cntl_num, ficarr, ficarr_ident_num, five_percent_flag, fivepct, formulary_id, frmlry_rx_id,
      intrnl_use_smpl_size_cd, line_num, medpar_yr_num, nch_near_line_rec_ident_cd, prcdrcnt, prcdtcnt, ric_cd,
      rlt_cond_cd_seq, rlt_ocrnc_cd_seq, rlt_span_cd_seq, rlt_val_cd_seq, rltcndsq, rltocrsq, rltspnsq, rltvalsq,
      sample_group, slct_rsn_cd, smplsize, srgcl_prcdr_cd_cnt, srgcl_prcdr_dt_cnt, stay_finl_actn_clm_cnt, tier_id]
  - reason: It tells the payer how to price or process the claim.
    columns: [asgmntcd, astnt_cd, bene_prmry_pyr_cd, benefit_phase, bnftphas, carr_clm_hcpcs_yr_cd,
      carr_clm_prvdr_asgnmt_ind_sw, carr_line_prcng_lclty_cd, carr_line_rdcd_pmt_phys_astn_c, catcovcd,
      clm_bene_id_type_cd, "clm_care_imprvmt_model_cd{n}", clm_hha_lupa_ind_cd, clm_hrr_prtcpnt_ind_cd, clm_mco_pd_sw,
      clm_model_4_readmsn_ind_cd, "clm_next_gnrtn_aco_ind_cd{n}", "clm_next_gnrtn_aco_ind_{n}_cd", clm_op_esrd_mthd_cd,
      clm_op_trans_type_cd, clm_pps_ind_cd, clm_prcr_rtrn_cd, clm_ptnt_rltnshp_cd, clm_rp_ind_cd, clm_rsdl_pymt_ind_cd,
      clm_vbp_prtcpnt_ind_cd, cred_rcvd_rplcd_dvc_sw, ctstrphc_cvrg_cd, daw_prod_slctn_cd, dawps_cd, ded_sw,
      demo_info_txt, dmerc_line_prcng_state_cd, drcvstcd, drug_cvrg_stus_cd, dscntind, ehr_pgm_rdctn_ind_sw, fildtcd,
      ghopdcd, hac_pgm_rdctn_ind_sw, hcpcs_yr, hpsa_scrcty_ind_cd, hpsasccd, hrr_prtcpnt_ind_cd, infrmtl_enctr_ind_sw,
      intrnl_use_fil_dt_cd, intrnl_use_ipsb_cd, intrnl_use_ssi_data, intrnl_use_ssi_ind_cd, ipsbcd, lclty_cd,
      line_bene_prmry_pyr_cd, "line_other_apld_ind_cd{n}", "line_othr_apld_ind_cd{n}", line_pmt_80_100_cd,
      line_rp_ind_cd, line_rr_brd_exclsn_ind_sw, line_rsdl_pymt_ind_cd, line_service_deductible, lprpaycd, lupaind,
      ma_tching_ind_sw, mcopdsw, nch_prmry_pyr_cd, nstd_frmt_cd, nstfmtcd, otaf_1, packgind, pmtindsw, pmtmthd, pps_ind,
      pps_ind_cd, prauthyn, prcgexcd, prcng_excptn_cd, prcng_st, prior_authorization_yn, prod_rplcmt_lifecyc_sw,
      prod_rplcmt_rcll_sw, prpay_cd, rev_cntr_ddctbl_coinsrnc_cd, rev_cntr_dscnt_ind_cd, rev_cntr_otaf_pmt_cd,
      rev_cntr_packg_ind_cd, rev_cntr_pmt_mthd_ind_cd, rev_cntr_prcng_ind_cd, rev_cntr_rp_ind_cd, rev_cntr_stus_ind_cd,
      rev_pricng_ind_cd, revdedcd, revstind, rr_brd_exclsn_ind_sw, rx_orgn_cd, ssicd, step, submsn_clr_cd,
      "thrpy_cap_ind_cd{n}", vbp_prtcpnt_ind_cd, wrng_ind_cd, wrngcd]

title: CMS Research Identifiable Files, with one row per claim line
kind: claims
lenient: true
decimal_mark: point
tables:
  beneficiaries:
    files: [beneficiary*, "mbsf*"]
    required: [bene_id, bene_birth_dt]
    columns: {bene_sex_ident_cd: sex_ident_cd, death_dt: bene_death_dt, rfrnc_yr: bene_enrollmt_ref_yr}
    exclude:
      - {when: "dml_ind = 'DELETE'", rule: VERSION_DELETED}
    gives:
      - to: persons
        fields:
          person_id: bene_id
          as_of: rfrnc_yr
          birth_date: bene_birth_dt
          death_date: death_dt
          sex: {column: bene_sex_ident_cd, map: {0: Unknown, 1: Male, 2: Female}}
          # Code 5 is an ethnicity and says nothing of race.
          race:
            column: bene_race_cd
            map: {0: Unknown, 1: White, 2: Black, 3: Other, 4: Asian, 5: "", 6: North American Native}
          ethnicity: {column: bene_race_cd, map: {5: Hispanic}, otherwise: ""}
      # A month in Medicare Advantage is not covered here: its claims go to the plan.
      - to: coverage
        each: "mdcr_entlmt_buyin_{n}_ind"
        when: "{column} != '0' and coalesce(hmo_{n}_ind, '0') in ('0', '4')"
        fields: &month
          person_id: bene_id
          start: {sql: "try(make_date(rfrnc_yr::integer, {n}, 1))"}
          end: {sql: "try(last_day(make_date(rfrnc_yr::integer, {n}, 1)))"}
      - to: coverage
        each: "mdcr_entlmt_buyin_ind_{n}"
        when: "{column} != '0' and coalesce(hmo_ind_{n}, '0') in ('0', '4')"
        fields: *month
  claims:
    files: [inpatient*, snf*, hospice*, hha*, outpatient*, carrier*, dme*]
    required: [bene_id, clm_id]
    dates: [clm_from_dt, clm_thru_dt, clm_admsn_dt, nch_bene_dschrg_dt, nch_wkly_proc_dt]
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
      is_stay: setting in ('INPATIENT', 'SKILLED NURSING FACILITY') and clm_admsn_dt is not null
      # The interim claims of one stay share its provider and its date of admission.
      visit: if(is_stay::boolean, concat_ws('|', setting, prvdr_num, clm_admsn_dt), clm_id)
      began: if(is_stay::boolean, clm_admsn_dt, clm_from_dt)
      is_void: coalesce(clm_freq_cd = '8' or claim_query_code = '0' or carr_clm_entry_cd = '3', false)
      # A blank version means what was in force on the claim's last day.
      usual_version: if(clm_thru_dt >= '2015-10', '0', '9')
    exclude:
      - {when: "bool_or(dml_ind = 'DELETE') over (partition by bene_id, clm_id) or is_void::boolean", rule: CLAIM_VOID}
      # The versions of one claim share a CLM_GRP_ID. A reversal that comes last leaves none standing.
      - when: >-
          final_action = 'N' or rank() over (
          partition by bene_id, setting, coalesce(clm_grp_id, clm_id)
          order by final_action = 'F' desc, nch_wkly_proc_dt desc nulls last, abs(try_cast(clm_id as hugeint)) desc) > 1
        rule: CLAIM_REPLACED
    gives:
      - to: encounters
        fields:
          person_id: bene_id
          encounter_id: visit
          group_id: visit
          class: setting
          start: began
          end: {sql: "max(coalesce(if(is_stay::boolean, nch_bene_dschrg_dt, null), clm_thru_dt)) over (partition by bene_id, visit)"}
      - to: conditions
        each: "icd_dgns_cd{n}"
        fields: &diagnosis
          person_id: bene_id
          encounter_id: visit
          group_id: visit
          system: {column: ["icd_dgns_vrsn_cd{n}", usual_version], map: &versions {0: ICD10CM, 9: ICD9CM}}
          code: "{column}"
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
        fields:
          person_id: bene_id
          encounter_id: visit
          group_id: visit
          system: {column: ["icd_prcdr_vrsn_cd{n}", usual_version], map: {0: ICD10PCS, 9: ICD9PROC}}
          code: "{column}"
          start: "prcdr_dt{n}"
      - to: procedures
        each: hcpcs_cd
        fields:
          person_id: bene_id
          encounter_id: visit
          group_id: visit
          system: {value: HCPCS}
          code: hcpcs_cd
          start: [line_1st_expns_dt, rev_cntr_dt]
  pde:
    files: pde*
    required: [bene_id, prod_srvc_id]
    dates: pd_dt
    exclude:
      - {when: "bool_or(dml_ind = 'DELETE') over (partition by bene_id, pde_id) or adjstmt_dltn_cd = 'D'", rule: CLAIM_VOID}
      - when: >-
          final_action = 'N' or rank() over (
          partition by bene_id, coalesce(clm_grp_id, pde_id, _record_id)
          order by final_action = 'F' desc, coalesce(adjstmt_dltn_cd = 'D', false) desc, pd_dt desc nulls last,
          adjstmt_dltn_cd is not null desc, abs(try_cast(pde_id as hugeint)) desc) > 1
        rule: CLAIM_REPLACED
    gives:
      - to: medications
        fields:
          person_id: bene_id
          id: pde_id
          kind: {value: DISPENSED}
          system: {value: NDC}
          code: prod_srvc_id
          quantity: qty_dspnsd_num
          days_supply: days_suply_num
          start: srvc_dt

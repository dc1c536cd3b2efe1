title: Optum's Clinformatics Data Mart
kind: claims
lenient: true
# These fill the columns of codes that a claim does not use.
missing: ["NULL", \N, ".", NONE, "0000000", "-------"]
date_order: mdy
decimal_mark: point
tables:
  members:
    files: [member_enrollment*, member_detail*, "*mbr_enroll*"]
    known_by: [patid pat_planid eligeff eligend]
    required: [patid, eligeff]
    dates: eligend
    gives:
      - to: persons
        fields: &person
          person_id: patid
          as_of: eligend
          birth_date: {sql: "nullif(yrdob, '0')"}
          sex: gdr_cd
          # Code H is an ethnicity and says nothing of race.
          race: {column: [race, d_race_code], map: {W: White, B: Black, A: Asian, U: Unknown, H: ""}}
          ethnicity: {sql: "coalesce(ethnicity, if(coalesce(race, d_race_code) = 'H', 'H', null))", map: {H: Hispanic, N: Not Hispanic, U: Unknown}}
      # The database holds only members with both medical and pharmacy cover.
      - &covered {to: coverage, fields: {person_id: patid, start: eligeff, end: eligend}}
  continuous_enrollment:
    files: [member_continuous*, "*mbr_co_enroll*"]
    known_by: [patid eligeff eligend]
    required: [patid, eligeff]
    dates: eligend
    gives:
      - {to: persons, role: fallback, fields: *person}
      - *covered
  death:
    files: [death, "*mbrwdeath*"]
    known_by: [patid ymdod]
    required: [patid, ymdod]
    gives:
      - to: persons
        role: describes
        fields: {person_id: patid, deceased: {value: Y}, death_date: ymdod}
  confinement:
    files: [inpatient_confinement*, confinement*, "*_c20[0-9][0-9]*"]
    known_by: [patid conf_id admit_date disch_date]
    required: [patid, conf_id]
    derive:
      visit: "'stay ' || conf_id"
    gives:
      - to: encounters
        fields:
          person_id: patid
          encounter_id: visit
          group_id: visit
          class: {sql: "if(tos_cd like '%SNF%' or pos in ('31', '32'), 'SKILLED NURSING FACILITY', 'INPATIENT')"}
          start: admit_date
          end: disch_date
      - to: conditions
        each: "diag{n}"
        fields: &diagnosis
          person_id: patid
          encounter_id: visit
          group_id: visit
          system: {column: icd_flag, map: {9: ICD9CM, 10: ICD10CM, 0: ICD10CM}}
          code: "{column}"
          position: {sql: "if({column} = diag1, 'principal', 'secondary')"}
          recorded: admit_date
      # These columns are for ICD's procedures. Five characters are none of those, and are read as the billing code that they are.
      - to: procedures
        each: "proc{n}"
        fields: &operation
          person_id: patid
          encounter_id: visit
          group_id: visit
          system: &operations
            sql: if(regexp_full_match({column}, '\w{5}'), if(regexp_matches({column}, '^\d'), 'CPT', 'HCPCS'), icd_flag)
            map: {9: ICD9PROC, 10: ICD10PCS, 0: ICD10PCS}
          code: "{column}"
          recorded: admit_date
      - to: persons
        role: describes
        when: &died dstatus in ('20', '40', '41', '42')
        fields: {person_id: patid, deceased: {value: Y}, death_date: disch_date}
  claims:
    files: [medical_claims*, "*_m20[0-9][0-9]*"]
    known_by: [patid clmid clmseq fst_dt]
    required: [patid, clmid, fst_dt]
    dates: [fst_dt, lst_dt]
    derive:
      stay: max(conf_id) over (partition by patid, clmid)
      began: min(fst_dt) over (partition by patid, clmid)
      setting: >-
        case when bool_or(pos = '23' or regexp_full_match(rvnu_cd, '0?(45\d|981)')) over (partition by patid, clmid) then 'EMERGENCY'
        else coalesce(map {'21': 'INPATIENT', '51': 'INPATIENT', '31': 'SKILLED NURSING FACILITY', '34': 'HOSPICE', '12': 'HOME HEALTH',
        '2': 'VIRTUAL', '10': 'VIRTUAL'}[ltrim(min(pos) over (partition by patid, clmid), '0')], 'OUTPATIENT') end
      visit: coalesce('stay ' || stay, setting || ' on ' || began)
      # A physician's first diagnosis during a stay is not the stay's principal one.
      is_leading: (stay is null and setting != 'INPATIENT') or min(loc_cd) over (partition by patid, clmid) = '1'
    exclude:
      - {when: paid_status = 'D', rule: CLAIM_DENIED}
      - when: >-
          min(try_cast(std_cost as decimal(14, 2))) over (partition by patid, clmid, fst_dt, proc_cd, rvnu_cd) < 0
          and sum(try_cast(std_cost as decimal(14, 2))) over (partition by patid, clmid, fst_dt, proc_cd, rvnu_cd) <= 0
        rule: CLAIM_VOID
    gives:
      - to: encounters
        when: stay is null
        fields: {person_id: patid, encounter_id: visit, group_id: visit, class: setting, start: began}
      - to: conditions
        each: "diag{n}"
        fields: {<<: *diagnosis, position: {sql: "if({column} = diag1 and is_leading::boolean, 'principal', 'secondary')"}, recorded: began}
      - {to: procedures, each: [proc_cd, "proc{n}"], fields: {<<: *operation, recorded: fst_dt}}
      - to: medications
        each: ndc
        when: regexp_full_match(ndc, '\d*[1-9]\d*')
        fields: {person_id: patid, encounter_id: visit, group_id: visit, kind: {value: ADMINISTERED}, system: {value: NDC}, code: ndc, start: fst_dt}
      - {to: persons, role: describes, when: *died, fields: {person_id: patid, deceased: {value: Y}, death_date: lst_dt}}
  diagnoses:
    files: [med_diagnosis*, "*_diag20[0-9][0-9]*"]
    known_by: [patid clmid diag diag_position]
    required: [patid, diag]
    join: &claim
      claim: {table: claims, on: [patid, clmid]}
    gives:
      - to: conditions
        fields:
          <<: *diagnosis
          encounter_id: claim.visit
          group_id: [claim.visit, clmid]
          code: diag
          position: {sql: "if(ltrim(diag_position, '0') = '1' and coalesce(claim.is_leading::boolean, true), 'principal', 'secondary')"}
          recorded: fst_dt
  procedures:
    files: [med_procedure*, "*_proc20[0-9][0-9]*"]
    known_by: [patid clmid proc proc_position]
    required: [patid, proc]
    join: *claim
    gives:
      - {to: procedures, each: proc, fields: {<<: *operation, encounter_id: claim.visit, group_id: [claim.visit, clmid], recorded: fst_dt}}
  pharmacy:
    files: [rx_claims*, "*_r20[0-9][0-9]*"]
    known_by: [patid fill_dt ndc]
    required: [patid, fill_dt]
    gives:
      - to: medications
        fields:
          person_id: patid
          kind: {value: DISPENSED}
          system: {value: NDC}
          code: ndc
          text: {sql: "coalesce(gnrc_nm, brnd_nm) || coalesce(' ' || strength, '')"}
          days_supply: days_sup
          quantity: quantity
          start: fill_dt
  lab_results:
    files: [lab_results*, "*_lr20[0-9][0-9]*"]
    known_by: [patid loinc_cd rslt_nbr]
    required: [patid, rslt_nbr]
    derive:
      has_loinc: coalesce(regexp_full_match(loinc_cd, '\d+-\d'), false)
      # A number that is missing is written as zero. A real zero has a unit or a range.
      has_range: coalesce(try_cast(hi_nrml as double) != 0 or try_cast(low_nrml as double) != 0, false)
      number: >-
        if(try_cast(rslt_nbr as double) != 0 or (rslt_txt is null and (has_range::boolean or rslt_unit_nm is not null)),
        regexp_replace(rslt_nbr, '\.0*$|(\.\d*[1-9])0+$', '\1'), null)
    gives:
      - to: observations
        fields:
          person_id: patid
          category: {value: laboratory}
          system: {sql: "if(has_loinc::boolean, 'LOINC', concat('OPTUM-', source))"}
          code: {sql: "if(has_loinc::boolean, loinc_cd, coalesce(tst_nbr, proc_cd))"}
          text: tst_desc
          value:
            sql: >-
              case when regexp_matches(rslt_txt, '^[<>]=? ?[\d.]') then rslt_txt when regexp_full_match(rslt_txt, '[<>]=?') then rslt_txt || number
              else coalesce(number, rslt_txt) end
          unit: rslt_unit_nm
          low: {sql: "if(has_range::boolean, low_nrml, null)"}
          high: {sql: "if(try_cast(hi_nrml as double) != 0, hi_nrml, null)"}
          flag: abnl_cd
          date: fst_dt
ignore_files:
  - files: ["*provider*", "lu_*"]
    known_by: [prov_unique]
    reason: It describes codes or those who gave the care, and no patient.
ignore:
  - reason: It is an amount of money, or says when and how the plan paid.
    columns: [charge, coins, copay, deduct, cob, dispfee, avgwhlsl, std_cost, std_cost_yr, paid_dt, chk_dt, prc_typ, drg, enctr, prov_par,
      bill_type, form_ind, form_typ]
  - reason: It describes the plan, the employer or the family.
    columns: [pat_planid, aso, bus, cdhp, family_id, group_nbr, health_exch, lis_dual, product]
  - reason: It says where the person lives, which is not submitted.
    columns: [state, division, zipcode_5]
  - reason: It says who gave the care.
    columns: [prov, bill_prov, refer_prov, service_prov, prescriber_prov, provcat, hccc, npi, dea, pharm]
  - reason: It numbers the record or the release, or says how a fact was obtained.
    columns: [extract_ym, version, clmid, clmseq, labclmid, anlytseq, prescript_id, op_visit_id, proc_position, race_source, mbr_match_type]
  - reason: It classes or counts a service or a stay whose codes are read.
    columns: [admit_chan, admit_type, "procmod*", bill_proc_cd, tos_cd, tos_ext, units, alt_units, ndc_qty, ndc_uom, los, ipstatus, icu_ind,
      icu_surg_ind, maj_surg_ind, maternity_ind, newborn_ind, loc_cd]
  - reason: It says whether a diagnosis was present on admission, for which the datasets have no variable.
    columns: [poa, "poa{n}"]
  - reason: It classes a drug whose code is read, or tells how it was ordered.
    columns: [ahfsclss, specclss, spclt_ind, gnrc_ind, daw, fst_fill, rfl_nbr, mail_ind]

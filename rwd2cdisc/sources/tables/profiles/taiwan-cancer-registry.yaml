# The layout comes from a public transcription of the manual and has not met a real delivery.
title: The long form of the Taiwan Cancer Registry, for diagnoses from 2018
kind: registry
lenient: true
# Eight eights stand where a treatment has no date.
missing: ["NULL", \N, "88888888"]
date_order: ymd
decimal_mark: point
tables:
  tumours:
    files: "*"
    required: [id, diag_dt, casite, hist]
    dates: [op_dt, opdef_dt, sdiag_dt, other_dt, rtb_dt, ch_dt, horm_dt, immu_dt, target_dt, bm_dt, recur_dt, fu_dt]
    derive:
      tumour: "'T' || dense_rank() over (partition by id order by diag_dt, casite, hist, \"lateral\")"
    gives:
      - to: persons
        fields:
          person_id: id
          as_of: fu_dt
          sex: {column: [sex, id_s], map: {1: Male, 2: Female, 3: Other, 4: Transgender, 9: Unknown}}
          birth_date: {sql: "nullif(birth_y, '9999')"}
          deceased: {sql: "vstatus = '0'"}
          death_date: {sql: "if(vstatus = '0', fu_dt, null)"}
      - to: conditions
        fields:
          person_id: id
          system: {value: ICDO3}
          code: casite
          start: diag_dt
          histology: {sql: "hist || coalesce('/' || behavior, '')"}
          laterality: {column: lateral, map: {0: "", 1: RIGHT, 2: LEFT, 3: UNILATERAL, 4: BILATERAL, 5: MIDLINE, 9: ""}}
          clinical_stage: {column: cstage, map: &unstaged {888: "", 999: "", 88: "", 99: "", BBB: ""}}
          pathological_stage: {column: pstage, map: *unstaged}
          treated: fc_dt
      - to: observations
        fields: {person_id: id, system: {value: NAACCR}, code: {value: tumor}, value: {value: PRIMARY}, tumour_site: casite, tumour: tumour, date: diag_dt}
      - to: observations
        each: [cstage, ct, cn, cm, pstage, pt, pn, pm]
        when: not regexp_full_match({column}, '88+|99+|BBB+')
        fields: &extent
          person_id: id
          system: {value: LOINC}
          code:
            value: "{column}"
            map: {cstage: 21908-9, ct: 21905-5, cn: 21906-3, cm: 21907-1, pstage: 21902-2, pt: 21899-0, pn: 21900-6, pm: 21901-4,
              tsize_c: 21889-1, nexam: 21894-1, nposit: 21893-3}
          value: "{column}"
          tumour: tumour
          date: diag_dt
      # From 989 mm and from 90 nodes on, a code is no exact number.
      - to: observations
        each: [tsize_c, nexam, nposit]
        when: try_cast({column} as integer) between if('{column}' = 'tsize_c', 1, 0) and if('{column}' = 'tsize_c', 988, 89)
        fields:
          <<: *extent
          value: {sql: "try_cast({column} as integer)"}
          unit: {value: "{column}", map: {tsize_c: mm}, otherwise: ""}
      - to: observations
        when: vstatus in ('0', '1')
        fields:
          person_id: id
          group_id: {value: contact}
          system: {value: NAACCR}
          code: {value: vitalStatus}
          value: {column: vstatus, map: {0: DEAD, 1: ALIVE}}
          date: fu_dt
      - to: procedures
        each: [op_dt, bm_dt, opdef_dt, sdiag_dt, other_dt]
        when: "'{column}' != 'opdef_dt' or opdef_dt is distinct from op_dt"
        fields:
          person_id: id
          text:
            value: "{column}"
            map:
              op_dt: Surgery of the primary site
              opdef_dt: Most definitive surgery of the primary site
              sdiag_dt: Diagnostic or staging surgery
              bm_dt: Bone marrow or stem cell transplant or endocrine procedure
              other_dt: Other cancer treatment
          start: "{column}"
      - to: procedures
        each: rtb_dt
        fields: {person_id: id, text: {value: Radiotherapy}, start: rtb_dt, end: rte_dt}
      - to: medications
        each: [ch_dt, horm_dt, immu_dt, target_dt]
        fields:
          person_id: id
          kind: {value: ADMINISTERED}
          text: {value: "{column}", map: {ch_dt: Chemotherapy, horm_dt: Hormone therapy, immu_dt: Immunotherapy, target_dt: Targeted therapy}}
          start: "{column}"
      - to: observations
        each: [height, weight]
        when: "{column} not in ('999', '000', '0')"
        fields:
          person_id: id
          text: {value: "{column}"}
          value: {sql: "ltrim({column}, '0')"}
          unit: {value: "{column}", map: {height: cm, weight: kg}}
      # Beside 00 (free of disease), 70 (never free) and 99 (not known) the date is that of a follow-up.
      - to: conditions
        when: ltrim(recur, '0') not in ('', '70', '99')
        fields: {person_id: id, text: {value: Recurrence of cancer}, start: recur_dt}
ignore:
  - reason: It describes the tumour beyond its site, histology, size and TNM stage, for which the datasets have no variable.
    columns: [grade_c, grade_p, pni, lvi, cdescr, pdescr, ajcc_ed, ostage, ostagec, ostagep, "ssf{n}"]
  - reason: It says how and when the diagnosis was confirmed, for which the datasets have no variable.
    columns: [confirm, mconf_dt]
  - reason: It details a treatment, of which only the kind and the dates are submitted.
    columns: [sdiag, optype, misurgery, opmargs, opmargs_d, oplnscope, opos, opnor, rtsumm, rtmodal, oprt_d, resy_s,
      rstatus, ebrt, rth, rth_dose, rth_nf, rtl, rtl_dose, rtl_nf, ort_modal, ort_tech, ort, ort_dose, ort_nf, sts_dt,
      ch, horm, immu, bm, target_h, other]
  - reason: It records care that has no date of its own, given at another hospital or for palliation.
    columns: [sdiag_o, optype_o, opln_o, opos_o, ch_o, horm_o, immu_o, target_o, palli]
  - reason: It packs several answers on habits or fitness into one undated code, which is not unpacked.
    columns: [smoking, btchew, drinking, ps]
  - reason: It describes the reporting hospital's part in the case.
    columns: [class, class_d, class_t, cont_dt]
  - reason: It is an age, which follows from the dates.
    columns: [diagage]
  - reason: It says where the person lives, which is not submitted.
    columns: [resid]
  - reason: It says whether the national id is well formed. The person is counted either way.
    columns: [id_roc]

# The checks for those of the FDA's validator rules, version 1.3, that are about the structure and the consistency of
# the SDTM datasets. A sponsor's models, mappings and qualifiers can break them. validator.yaml explains the keys.

# Datasets and their variables

- ids: SD1299
  in: GENERAL
  not_in: IE SC
  lacks: "*DTC|*DY|EPOCH|VISITNUM|VISIT|TAETORD|--DUR|--TPT|--TPTNUM|--ELTM|--STRF|--ENRF|--STRTPT|--ENRTPT|--EVLINT|--EVINTX"
  says: {en: The dataset has no timing variable, zh: 數據集沒有任何時間變數}
  why:
    en: No source dates any of its rows, and no date is invented.
    zh: 來源未記載其中任何一列的日期，亦不予虛構。

- ids: SD1078
  in: SDTM
  needs: "*DY"
  core: Perm
  no_row: "*DY is not null"
  says: {en: A permissible study day has no value in any row, zh: 非必要的研究日變數在所有列均無值}
  why:
    en: Its date is partial or missing in every row. It stays, because another rule wants a study day beside each date.
    zh: 其日期在每一列均不完整或缺失；因另一規則要求日期須附研究日，故予保留。

- rules:
    SD0056: GENERAL DOMAIN; INTERVENTIONS --TRT; EVENTS --TERM; FINDINGS --TESTCD; FINDINGS --TEST
  in: "{0}"
  lacks: "{1}"
  says: {en: A variable that the class requires is missing, zh: 缺少該類別的必要變數}

- ids: SD1129
  in: DM
  lacks: AGE|AGETXT
  says: {en: DM has neither AGE nor AGETXT, zh: DM 沒有 AGE，也沒有 AGETXT}

- rules:
    SD1281: --OCCUR --PRESP
    SD1293: --REASND --PRESP
    SD1294: --STAT --PRESP
  in: INTERVENTIONS EVENTS
  not_in: DS DV EX
  needs: "{0}"
  lacks: "{1}"
  says: &has_without {en: "The dataset has {0} and no {1}", zh: "數據集有 {0} 而無 {1}"}

- rules:
    SD1101: --ENRTPT --ENTPT
    SD1102: --ENTPT --ENRTPT
    SD1103: --STRTPT --STTPT
    SD1104: --STTPT --STRTPT
    SD1244: --TPTNUM --TPT
    SD1245: --RFTDTC --TPTREF
    SD1246: --ELTM --TPTREF
    SD1250: --TPT --TPTNUM
    SD1282: --TPTREF --ELTM|--TPTNUM|--TPT
    SD1283: --LAT --LOC
    SD1284: --PORTOT --LOC
    SD1285: --DIR --LOC
  in: SDTM
  needs: "{0}"
  lacks: "{1}"
  says: *has_without

- ids: SD0055
  in: SDTM
  variables: >-
    type = 'date' or if(type = 'varchar', standard_type = 'double', regexp_full_match(name,
    'STUDYID|DOMAIN|USUBJID|EPOCH|VISIT|..(TESTCD|TEST|TERM|TRT|DECOD|S?CAT|ORRESU?|STRES[CU]|ORNR(LO|HI)|\w*ID|\w*DTC)'))
  says: {en: A variable does not have the type that SDTM gives it, zh: 變數的型別與 SDTM 的規定不符}

- ids: SD0059
  in: SDTM ADAM
  variables: name like '%DTC' and type != 'varchar'
  says: {en: A variable that Define-XML describes as an ISO 8601 date is not text, zh: Define-XML 描述為 ISO 8601 日期的變數並非文字}

- ids: SD1073
  in: SDTM
  variables: name in ('AEOCCUR', 'AESTAT', 'AEREASND', 'SPECIES', 'STRAIN', 'SBSTRAIN')
  says: {en: The dataset has a variable that the SDTMIG rules out, zh: 數據集含有 SDTMIG 禁用的變數}

- ids: SD1074
  in: SDTM
  variables: >-
    regexp_full_match(name, 'FETUSID|RPHASE|RPPL(ST|EN)?DY|'
    || dataset || '(NOMDY|NOMLBL|RP(ST|EN)?DY|DETECT|USCHFL|RSTIND|RSTMOD|IMPLBL|RESLOC|DTHREL|EXCLFL|REASEX)')
  says: {en: The dataset has a variable that is for nonclinical studies, zh: 數據集含有僅供非臨床研究使用的變數}

- ids: SD1075
  in: FINDINGS
  variables: name in (dataset || 'STDTC', dataset || 'STDY')
  says: {en: A findings dataset has --STDTC or --STDY, zh: 檢查結果類數據集含有 --STDTC 或 --STDY}

- ids: SD9999
  in: SDTM
  datasets: class = 'SPECIAL PURPOSE' and dataset not in ('CO', 'DM', 'SE', 'SM', 'SV')
  says: {en: A custom dataset is of no general observation class, zh: 自訂數據集不屬於任何一般觀察類別}

- ids: SD1071
  in: SDTM
  datasets: bytes > 5e9
  says: {en: The dataset is larger than 5 GB, zh: 數據集大於 5 GB}
  why:
    en: It is submitted whole. The folder split also has it in parts, if it passes the study's limit for splitting.
    zh: 該數據集完整檢送；若超過本研究設定的分割上限，split 資料夾另附其分割檔。

# Identifiers

- ids: SD1005
  in: SDTM
  where: STUDYID != (select studyid from settings.study)
  says: {en: STUDYID is not that of the study, zh: STUDYID 與本研究不符}

- ids: SD0004
  in: SDTM
  needs: DOMAIN
  where: DOMAIN is distinct from '--'
  says: {en: DOMAIN is not the name of the dataset, zh: DOMAIN 與數據集名稱不符}

- ids: SD2024
  in: GENERAL
  where: (USUBJID is null) = (POOLID is null)
  says: {en: "A row names both a subject and a pool, or neither", zh: 同一列同時載有受試者與群組，或兩者皆無}

- ids: SD1001
  in: DM
  count: sum(_rows) filter (SUBJID is not null) - count(distinct SUBJID)
  says: {en: Several subjects have one SUBJID, zh: 多位受試者的 SUBJID 相同}

# The form of a value

- rules:
    SD0019: TSPARM 40
    SD0020: TSPARMCD 8
    SD1004: ARMCD 20
    SD1009: ETCD 8
    SD1049: QLABEL 40
    SD1300: DOMAIN 2
    SD2001: ACTARMCD 20
  in: SDTM
  needs: "{0}"
  where: length({0}) > {1}
  says: {en: "{0} is longer than {1} characters", zh: "{0} 超過 {1} 個字元"}

- ids: SD0017
  in: FINDINGS
  not_in: IE
  where: length(--TEST) > 40
  says: {en: A test's name is longer than 40 characters, zh: 檢驗名稱超過 40 個字元}

- rules: {SD0018: --TESTCD, SD1022: QNAM}
  in: FINDINGS SUPPQUAL
  needs: "{0}"
  where: length({0}) > 8 or not regexp_full_match({0}, '[A-Z_][A-Z0-9_]*')
  says:
    en: "{0} is not a name of up to 8 capitals, digits and underscores"
    zh: "{0} 不是由至多 8 個大寫字母、數字與底線組成的名稱"

- ids: CT2003
  in: FINDINGS
  where: >-
    (--TESTCD.codelist != '' and --TEST.codelist != '')
    and (--TESTCD in (select term from settings.terms where codelist = --TESTCD.codelist)
      or --TEST in (select term from settings.terms where codelist = --TEST.codelist))
    and --TESTCD || '=' || --TEST not in (
      select codes.term || '=' || names.term from settings.terms as codes inner join settings.terms as names using (code)
      where codes.codelist = --TESTCD.codelist and names.codelist = --TEST.codelist)
  says: {en: A test's code and name are not one term of CDISC's, zh: 檢驗代碼與名稱並非 CDISC 的同一術語}

- ids: SD1322
  in: DM
  where: COUNTRY not in (select alpha_3 from seeds.countries)
  says: {en: A subject's country is no ISO 3166 code, zh: 受試者的國家不是 ISO 3166 代碼}

- ids: SD0084
  in: DM
  where: AGE < 0
  says: {en: An age is negative, zh: 年齡為負值}

- ids: SD0015
  in: SDTM
  needs: --DUR
  where: --DUR like '-%'
  says: {en: A duration is negative, zh: 期間為負值}

- ids: SD1267
  in: TA
  where: TAETORD != floor(TAETORD)
  says: {en: TAETORD is no whole number, zh: TAETORD 不是整數}

# Variables of one row

- rules:
    SD0023: --REASND --STAT
    SD0027: --ORRESU --ORRES
    SD0032: --TPTNUM --TPT
    SD0033: --TPT --TPTNUM
    SD0034: --ELTM --TPTREF
    SD0041: --OCCUR --PRESP
    SD0043: --VAMT --TRTV
    SD0044: --VAMT --VAMTU
    SD0049: --STRTPT --STTPT
    SD0050: --ENRTPT --ENTPT
    SD0093 SD2022: AGE AGEU
    SD1003 SD2021: AGEU AGE
    SD1036: --TOX --TOXGR
    SD1124: --STAT --REASND
    SD1131: --BLFL --STRESC
    SD1209: RFXSTDTC RFXENDTC
    SD1241: --BDSYCD --BODSYS
    SD1268: TSVCDVER TSVCDREF
    SD1289: --PTCD --DECOD
    SD1291: --ENTPT --ENRTPT
    SD1292: --STTPT --STRTPT
    SD2004: DTHDTC DTHFL
    SE0011: --RFTDTC --TPTREF
  in: SDTM
  needs: "{0}"
  where: "{0} is not null and {1} is null"
  says: {en: "A row has {0} and no {1}", zh: "同一列有 {0} 而無 {1}"}

- rules:
    SD1047: --DOSE --DOSTXT
    SD1066: RELTYPE IDVARVAL
    SD1067: RELTYPE USUBJID
    SD1123: --STAT --ORRES
    SE2310: --STAT --STRESC
  in: SDTM
  needs: "{0} {1}"
  where: "{0} is not null and {1} is not null"
  says: {en: "A row has both {0} and {1}", zh: "同一列同時有 {0} 與 {1}"}

- ids: SD0047
  in: FINDINGS
  where: --ORRES is null and --STAT is distinct from 'NOT DONE' and --DRVFL is distinct from 'Y'
  says: {en: "A row has no result, and is neither NOT DONE nor derived", zh: 該列沒有結果，亦未標示為未執行或衍生}

- ids: SD1212
  in: FINDINGS
  needs: --STRESN
  where: differs(--STRESN, try_cast(--STRESC as double))
  says: {en: The standard number is not the standard result, zh: 標準數值與標準結果不符}

# Variables that match one to one

- rules:
    SD0046: SUPPQUAL QLABEL QNAM
    SD0051: SV VISIT VISITNUM; TV VISIT VISITNUM
    SD0052: SV VISITNUM VISIT; TV VISITNUM VISIT
    SD1027: SE ELEMENT ETCD; TA ELEMENT ETCD
    SD1033: DM ARMCD ARM; TA ARMCD ARM
    SD1034: DM ARM ARMCD; TA ARM ARMCD
    SD1050: SE ETCD ELEMENT; TA ETCD ELEMENT
    SD1068: TE ETCD ELEMENT
    SD1069: TS TSPARM TSPARMCD
    SD1070: TS TSPARMCD TSPARM
    SD1130: SUPPQUAL QNAM QLABEL
    SD1133: DM ACTARMCD ACTARM
    SD1134: DM ACTARM ACTARMCD
    SD1242: EVENTS --BODSYS --BDSYCD
    SD1243: EVENTS --BDSYCD --BODSYS
    SD1278: TS TSVALCD TSVAL; TS TSVAL TSVALCD
    SD1287: EVENTS --DECOD --PTCD
    SD1288: EVENTS --PTCD --DECOD
  in: "{0}"
  needs: "{1} {2}"
  overall: true
  count: >-
    count(distinct hash({1}, {2})) filter ({1} is not null and {2} is not null)
    - count(distinct {2}) filter ({1} is not null)
  says: {en: "{1} has several values for one value of {2}", zh: "同一 {2} 對應多個 {1}"}

# Arms, elements and epochs

- rules: {SD2236: ACTARMCD ARMCD, SD2237: ACTARM ARM}
  in: DM
  where: "{0} is distinct from {1}"
  says: {en: "{0} is not {1}", zh: "{0} 與 {1} 不同"}

- rules:
    SD1014: TAETORD taetord
    SD1015: EPOCH epoch
    SD2002: ACTARMCD armcd
    SD2003: ACTARM arm
  in: SDTM
  not_in: TA
  needs: "{0}"
  where: "{0} is not null and {0} not in (select {1} from sdtm.ta)"
  says: {en: "{0} has a value that is not in TA", zh: "{0} 的值不在 TA 中"}

- ids: SD0071
  in: DM
  where: ARMCD is not null and concat(ARMCD, '=', ARM) not in (select concat(armcd, '=', arm) from sdtm.ta)
  says: {en: An arm's code and name are not those of a row of TA, zh: 組別的代碼與名稱不符合 TA 的任何一列}

- ids: SD1012
  in: SE TA
  where: concat(ETCD, '=', ELEMENT) not in (select concat(etcd, '=', element) from sdtm.te)
  says: {en: An element's code and name are not those of a row of TE, zh: 研究單元的代碼與名稱不符合 TE 的任何一列}

- ids: SD1271
  in: TE
  count: count(distinct ETCD) - count(distinct hash(ELEMENT, TESTRL, TEENRL, TEDUR))
  says: {en: Several elements have one name and the same rules, zh: 多個研究單元的名稱與規則相同}

- ids: SD0089
  in: TE
  where: TEENRL is null and TEDUR is null
  says: {en: An element has neither a rule for its end nor a duration, zh: 研究單元既無結束規則，亦無期間}

# Disposition and death

- ids: SD1256
  in: DS
  where: DSDECOD = 'DEATH' and DTHFL is distinct from 'Y'
  says: {en: DS has a death that DM lacks, zh: DS 有死亡紀錄而 DM 沒有}

- ids: SD1317
  in: DS
  where: DSDECOD = 'DEATH' and DSSTDTC is distinct from DTHDTC
  says: {en: DS and DM date a death differently, zh: DS 與 DM 的死亡日期不同}

- ids: SD1314
  in: DS
  where: DSTERM = 'COMPLETED' and DSDECOD is distinct from 'COMPLETED'
  says: {en: DSTERM is COMPLETED and DSDECOD is not, zh: DSTERM 為 COMPLETED 而 DSDECOD 不是}

- ids: SD1290
  in: DS
  overall: true
  count: >-
    count(*) filter (DSCAT = 'DISPOSITION EVENT')
    - count(distinct hash(USUBJID, EPOCH)) filter (DSCAT = 'DISPOSITION EVENT')
  says: {en: A subject has several disposition events in one epoch, zh: 同一受試者在同一時期有多筆去向事件}

# Adverse events and MedDRA

- ids: SD1097 SD1321
  in: AE
  where: >-
    concat(USUBJID, '=', AESEQ::bigint) not in (
      select concat(usubjid, '=', idvarval) from sdtm.suppqual where rdomain = 'AE' and qnam = 'AETRTEM')
  says: {en: SUPPAE does not say whether an adverse event is treatment-emergent, zh: SUPPAE 未載明不良事件是否於治療後發生}

- ids: SD0009
  in: AE
  where: AESER = 'Y' and not list_contains([AESCAN, AESCONG, AESDISAB, AESDTH, AESHOSP, AESLIFE, AESMIE], 'Y')
  says: {en: A serious adverse event meets no criterion of seriousness, zh: 嚴重不良事件未符合任何嚴重性準則}

- ids: SD1132 SD1062
  in: AE
  where: AESER is distinct from 'Y' and 'Y' in (AESCAN, AESCONG, AESDISAB, AESDTH, AESHOSP, AESLIFE, AESMIE, AESOD)
  says: {en: An adverse event meets a criterion of seriousness and is not serious, zh: 不良事件符合嚴重性準則而未標示為嚴重}

- ids: SD0090
  in: AE
  where: AEOUT = 'FATAL' and AESDTH is distinct from 'Y'
  says: {en: An adverse event is fatal and AESDTH is not Y, zh: 不良事件的結果為死亡，而 AESDTH 不是 Y}

- ids: SD0091
  in: AE
  where: AESDTH = 'Y' and AEOUT is distinct from 'FATAL'
  says: {en: An adverse event results in death and AEOUT is not FATAL, zh: 不良事件導致死亡，而 AEOUT 不是 FATAL}
  why:
    en: No source states the outcome of an adverse event, so AE has no AEOUT.
    zh: 來源未記載不良事件的結果，故 AE 沒有 AEOUT。

- ids: SD1254 SD1255
  in: AE
  where: (AEOUT = 'FATAL' or AESDTH = 'Y') and DTHFL is distinct from 'Y'
  says: {en: AE has a death that DM lacks, zh: AE 有死亡紀錄而 DM 沒有}

- rules:
    SD1114 SD1114C: --BODSYS soc
    SD2007: --PTCD pt_code
    SD2008 SD2008C: --LLT llt
    SD2009: --LLTCD llt_code
    SD2010 SD2010C: --HLT hlt
    SD2011: --HLTCD hlt_code
    SD2012 SD2012C: --HLGT hlgt
    SD2013: --HLGTCD hlgt_code
    SD2014: --BDSYCD soc_code
    SD2015 SD2015C: --SOC soc
    SD2016: --SOCCD soc_code
  in: AE CE MH
  needs: "{0}"
  where: "{0} is not null and {0} not in (select {1} from terminology.meddra)"
  says: {en: "{0} is not as the study's MedDRA release writes it", zh: "{0} 與本研究所用 MedDRA 版本的寫法不符"}

# Supplemental qualifiers and related records

- ids: SD1120
  in: SUPPQUAL
  where: regexp_matches(QLABEL, '(?i)\bcomments?\b') or regexp_matches(QNAM, '(COMM(ENT)?S?|CMNT|COVAL)\d*$')
  says: {en: "By its name or label, a supplemental qualifier holds comments, which belong in CO", zh: 依名稱或標籤，補充限定變數含有應列於 CO 的備註}
  why: &own_qualifier
    en: The sponsor's profile submits a column of the source under this name and label.
    zh: 申請者的設定檔以此名稱與標籤檢送來源的欄位。

- ids: SD2006
  in: SUPPQUAL
  where: contains(lower(QLABEL), 'meddra') or regexp_full_match(QNAM, '(..)?((LLT|HLT|HLGT|SOC)(CD)?|PTCD|BODSYS|BDSYCD)')
  says: {en: "By its name or label, a supplemental qualifier holds MedDRA coding", zh: 依名稱或標籤，補充限定變數含有 MedDRA 編碼}
  why: *own_qualifier

- ids: SD1265
  in: SUPPQUAL
  where: upper(QORIG) = 'ASSIGNED' and QEVAL is null
  says: {en: An assigned qualifier has no evaluator, zh: 指定的限定變數沒有評估者}

- ids: SD0072
  in: SUPPQUAL RELREC CO
  where: not list_contains($datasets, RDOMAIN)
  says: {en: RDOMAIN is no submitted dataset, zh: RDOMAIN 不是已檢送的數據集}

- ids: SD0075
  in: SUPPQUAL RELREC CO
  where: not list_contains($variables, RDOMAIN || '.' || IDVAR)
  says: {en: IDVAR is no variable of the related dataset, zh: IDVAR 不是相關數據集的變數}

- ids: SD0095
  in: SUPPQUAL
  where: RDOMAIN in ('CO', 'DI', 'OI', 'SE', 'SM', 'SV', 'TA', 'TD', 'TE', 'TI', 'TM', 'TS', 'TV')
  says: {en: A dataset that may have no supplemental qualifiers has some, zh: 不得有補充限定變數的數據集卻有此類變數}

- ids: SD1051
  in: SUPPDM
  where: IDVAR is not null or IDVARVAL is not null
  says: {en: A qualifier of DM has IDVAR or IDVARVAL, zh: DM 的限定變數有 IDVAR 或 IDVARVAL}

- ids: SD1072
  in: SUPPQUAL RELREC
  where: RDOMAIN != 'DM' and IDVAR is null
  says: {en: A relationship has no IDVAR, zh: 關聯沒有 IDVAR}

- ids: SD1128
  in: RELREC
  where: USUBJID is null and IDVARVAL is null and coalesce(RELTYPE, '') not in ('ONE', 'MANY')
  says: {en: A relationship of datasets is neither ONE nor MANY, zh: 數據集之間的關聯既非 ONE 亦非 MANY}

- ids: SD1026 SD1264
  in: RELREC
  where: IDVAR like '%SEQ' and (RELTYPE is not null or (USUBJID is null and IDVARVAL is null))
  says: {en: Whole datasets are related by a sequence number, zh: 以序號建立整個數據集之間的關聯}

# The trial summary

- ids: SD1260
  in: TS
  where: TSVCDREF not like 'ISO %' and TSVCDVER is null
  says: {en: A code has no version of its dictionary, zh: 代碼未載明其辭典的版本}
  why:
    en: The sponsor gave the code alone, and no version is assumed.
    zh: 申請者僅提供代碼，不假設其版本。

- ids: SD2017 SD2018
  in: TS
  where: (TSVAL is null) = (TSVALNF is null)
  says: {en: "A parameter has both a value and a null flavour, or neither", zh: 參數同時有值與空值代碼，或兩者皆無}

- ids: SD2244
  in: TS
  where: TSPARMCD = 'FCNTRY' and TSVCDREF is distinct from 'ISO 3166'
  says: {en: A country's dictionary is not ISO 3166, zh: 國家的辭典不是 ISO 3166}

- ids: SD2249
  in: TS
  where: TSPARMCD = 'ACTSUB' and try_cast(TSVAL as double) is null
  says: {en: The number of subjects is no number, zh: 受試者人數不是數值}

- rules: {
    SD2201: ADDON, SD2202: AGEMAX, SD2203: AGEMIN, SD2204: LENGTH, SD2205: PLANSUB, SD2206: RANDOM, SD2207: SEXPOP,
    SD2208: STOPRULE, SD2209: TBLIND, SD2210: TCNTRL, SD2213: TITLE, SD2214: TPHASE, SD2215: TTYPE, SD2217: OBJPRIM,
    SD2218: SPONSOR, SD2221: REGID, SD2222: OUTMSPRI, SD2224: FCNTRY, SD2225: ADAPT, SD2226: DCUTDTC, SD2227: DCUTDESC,
    SD2229: NARMS, SD2230: STYPE, SD2233: SENDTC, SD2234: ACTSUB, SD2235: HLTSUBJI}
  in: TS
  no_row: TSPARMCD = '{0}'
  says: {en: "TS lacks the parameter {0}", zh: "TS 缺少參數 {0}"}

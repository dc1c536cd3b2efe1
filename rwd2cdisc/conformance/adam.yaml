# The checks of the ADaM datasets. seeds/adam_rules.csv accounts for every rule, and validator.yaml explains the keys.
# An id such as AD0005 is that of Pinnacle 21 Community 2.2.0, whose checks were written for ADaMIG 1.0. Where ADaMIG 1.3
# allows more, as with a y above 9, the check does too. An id that begins with ADAM_ is for a rule that the list lacks.

# Variables that a dataset must have, or must not

- rules:
    AD0047: >-
      ADAM STUDYID; ADAM USUBJID;
      ADSL SUBJID; ADSL SITEID; ADSL AGE; ADSL AGEU; ADSL SEX; ADSL RACE; ADSL ARM; ADSL TRTxxP;
      BDS PARAM; BDS PARAMCD; BDS TRTP|TRTA|TRTxxP|TRTxxA|TRTSEQP|TRTSEQA|TRTPGy|TRTAGy|TRxxPGy|TRxxAGy|ARM|ACTARM;
      ADAE AESEQ; ADAE AETERM; ADAE AEDECOD; ADAE AEBODSYS; ADAE AEBDSYCD; ADAE AELLT; ADAE AELLTCD; ADAE AEPTCD;
      ADAE AEHLT; ADAE AEHLTCD; ADAE AEHLGT; ADAE AEHLGTCD; ADAE AESOC; ADAE AESOCCD; ADAE AESTDTC; ADAE AEENDTC;
      ADAE ASTDT; ADAE AENDT; ADAE ASTDY; ADAE AENDY; ADAE TRTEMFL; ADAE AESER; ADAE AEREL
  in: "{0}"
  lacks: "{1}"
  says: {en: A variable that the structure requires is missing, zh: 缺少該數據結構的必要變數}

- rules: {AD0048: ADSL *FL, AD0198: BDS AVAL|AVALC}
  in: "{0}"
  lacks: "{1}"
  says: {en: "The dataset has no {1}", zh: "數據集沒有 {1}"}

- rules: {ADAM_CORE_MISSING: SITEID; AGE; SEX; RACE; SAFFL}
  in: ADAM
  lacks: "{0}"
  says: {en: The dataset lacks a core variable of ADSL, zh: 數據集缺少 ADSL 的核心變數}

- ids: ADAM_TIMING_MISSING
  in: BDS
  lacks: "*DY|AVISIT|AVISITN|ATPT|ATPTN|ARELTM|APERIOD|APHASE|VISIT|VISITNUM|EPOCH"
  count: count(*) - count(distinct USUBJID)
  says:
    en: A subject has several rows of a parameter, and the dataset has no relative timing variable such as ADY
    zh: 同一受試者的同一參數有多列，而數據集沒有 ADY 等相對時間變數

- rules: {AD0061: TRTSDT, AD0061A: TRTEDT}
  in: ADSL
  no_row: "{0} is not null or not exists (from sdtm.ex)"
  says: {en: "There is EX, and ADSL has no {0}", zh: "有 EX 而 ADSL 沒有 {0}"}

- ids: AD0252
  in: ADAE
  variables: name in ('AVAL', 'AVALC', 'PARAM', 'PARAMCD')
  says: {en: ADAE has a parameter or an analysis value, zh: ADAE 含有參數或分析值}

- rules:
    AD0007: "*FN *FL"
    AD0064: TRTxxAN TRTxxA
    AD0066: TRxxPGyN TRxxPGy
    AD0070: TRxxAGyN TRxxAGy
    AD0075: TRTxxPN TRTxxP
    AD0097: TRTPGyN TRTPGy
    AD0111: ARELTM ARELTMU
    AD0113: ARELTMU ARELTM
    AD0127A: BASE ABLFL; BASEC ABLFL
    AD0133A: R2AyLO AVAL; R2AyLO AyLO
    AD0134A: R2AyHI AVAL; R2AyHI AyHI
    AD0156: CRITyFL CRITy
    AD0157: CRITy CRITyFL
    AD0158: AWTDIFF AWTARGET
    AD0160: AWU AWLO; AWU AWHI
    AD0163: BTOXGR ATOXGR
    AD0164: BTOXGR ABLFL
    AD0166: BNRIND ANRIND
    AD0167: BNRIND ABLFL
    AD0170: STARTDT CNSR
    AD0201: TRTAGyN TRTAGy
    AD0245: CNSR STARTDT|STARTDTM
    AD0246: CNSR ADT|ADTM
    AD0250: EVNTDESC CNSR; CNSDTDSC CNSR
    AD1012: >-
      *GRyN *GRy; TRTAN TRTA; AVISITN AVISIT; ATPTN ATPT; APERIODC APERIOD; PARCATyN PARCATy; SHIFTyN SHIFTy;
      RACEN RACE; SEXN SEX
    AD1015: APHASE APERIOD
  in: ADAM
  needs: "{0}"
  lacks: "{1}"
  says: &has_without {en: "The dataset has {0} and no {1}", zh: "數據集有 {0} 而無 {1}"}

- rules: {AD0080: TRTxxA TRTxxP}
  in: ADSL
  needs: "{0}"
  lacks: "{1}"
  says: *has_without

- rules: {AD0078: TRTxxP TRxxSDT, AD0079: TRTxxP TRxxEDT}
  in: ADSL
  needs: "{0} TRT02P"
  lacks: "{1}"
  says: {en: "ADSL has several periods, and {0} without {1}", zh: "ADSL 有多個期別，且有 {0} 而無 {1}"}

- rules: {AD0239: TRTPGy TRTA TRTAGy, AD0239A: TRxxPGy TRTxxA TRxxAGy}
  in: ADAM
  needs: "{0} {1}"
  lacks: "{2}"
  says: {en: "The dataset has {0} and {1}, and no {2}", zh: "數據集有 {0} 與 {1}，而無 {2}"}

# Names and types

- rules:
    AD0062: TRTxxA
    AD0063: TRTxxAN
    AD0065: TRxxPGy; TRxxPGyN
    AD0068: TRxxAGy; TRxxAGyN
    AD0073: TRTxxP
    AD0074: TRTxxPN
    AD0094: TRTPGy; TRTPGyN; TRTAGy; TRTAGyN
    AD0185: PARCATy; PARCATyN
    AD0186: AVALCATy
    AD0187: BASECATy
    AD0188: CHGCATy; CHGCATyN
    AD0189: PCHGCATy
    AD0190: AyLO; R2AyLO
    AD0191: AyHI; R2AyHI
    AD0192: SHIFTy; SHIFTyN
    AD0193: CRITy; CRITyFL; CRITyFN
    AD0213: SITEGRy; SITEGRyN
    AD0215: RACEGRy; RACEGRyN
    AD0273: AOCCzzFL
    AD0299: SMQzzNAM; SMQzzCD; SMQzzSC; SMQzzSCN
    AD0303: CQzzNAM
    AD0314: "*ORGy"
    AD1018: ANLzzFL; ANLzzFN
    AD1019: TRxxS*; TRxxE*; APxxS*; APxxE*
  in: ADAM
  misnumbered: "{0}"
  says: {en: "The number in a name of the form {0} is not written as ADaM asks", zh: "{0} 形式名稱中的編號不符合 ADaM 的寫法"}

- ids: AD0041
  in: ADAM
  variables: name like '%DT' and type in ('integer', 'double')
  says: {en: A *DT variable is a number without the format of a date, zh: "*DT 變數為數值，但沒有日期格式"}

- rules: {AD0042: TM, AD0043: DTM}
  in: ADAM
  variables: >-
    name like '%{0}' and (name like '%DTM') = ('{0}' = 'DTM') and name != 'ARELTM' and type != 'varchar'
  says: {en: "A *{0} variable does not have the format of a time", zh: "*{0} 變數沒有時間格式"}
  why:
    en: The software writes formats for dates alone.
    zh: 本軟體僅為日期寫入格式。

- rules: {AD0058: DT, AD0059: TM, AD0060: DTM}
  in: ADAM
  variables: name like '%{0}' and (name like '%DTM') = ('{0}' = 'DTM') and type = 'varchar'
  says: {en: "A *{0} variable is text", zh: "*{0} 變數為文字"}

# The values that a variable may have

- rules:
    AD0005: "*FL Y,N"
    AD0033: "*RFL Y"
    AD0034: "*PFL Y"
    AD0176: ABLFL Y
    AD0178: ANLzzFL Y
    AD0269: TRTEMFL Y; PREFL Y; FUPFL Y
    AD0272: AOCC*FL Y
    AD0312: SMQzzSC BROAD,NARROW
    ADAM_DATE_FLAG: "*DTF D,M,Y"
  in: ADAM
  needs: "{0}"
  where: not list_contains(string_split('{1}', ','), {0})
  says: &other_value {en: "{0} has a value other than {1}", zh: "{0} 有 {1} 以外的值"}

- rules:
    AD0006: "*FN 0,1"
    AD0035: "*RFN 1"
    AD0036: "*PFN 1"
    AD0211: ABLFN 1
    AD0212: ANLzzFN 1
    AD0279: AESEVN 1,2,3; ASEVN 1,2,3
    AD0313: SMQzzSCN 1,2
  in: ADAM
  needs: "{0}"
  where: "{0} not in ({1})"
  says: *other_value

- rules:
    AD0019: COMPLFL; FASFL; ITTFL; PPROTFL; SAFFL; RANDFL; ENRLFL
    AD0026: COMPLFN; FASFN; ITTFN; PPROTFN; SAFFN; RANDFN; ENRLFN
    AD0196: PARAM; PARAMCD
    AD0282A: ASEV; ASEVN
  in: ADAM
  needs: "{0}"
  where: "{0} is null"
  says: {en: "{0} is empty", zh: "{0} 為空白"}

- ids: AD0046
  in: ADAM
  needs: "*DY"
  where: "*DY = 0"
  says: {en: A relative day is 0, zh: 相對日為 0}

- ids: AD0143
  in: ADAM
  needs: PARAMCD
  where: not regexp_full_match(PARAMCD, '[A-Z][A-Z0-9_]{0,7}')
  says:
    en: PARAMCD is not a capital followed by up to 7 capitals, digits and underscores
    zh: PARAMCD 不是以大寫字母開頭、由至多 8 個大寫字母、數字與底線組成的名稱

- ids: AD0148
  in: ADAM
  needs: PARAMN
  where: PARAMN != floor(PARAMN)
  says: {en: PARAMN is no whole number, zh: PARAMN 不是整數}

- ids: AD0169
  in: ADAM
  needs: CNSR
  where: CNSR < 0 or CNSR != floor(CNSR)
  says: {en: CNSR is no whole number of 0 or more, zh: CNSR 不是 0 或正整數}

# Variables of one row

- rules:
    AD0012: "*FN *FL"
    AD0112: ARELTM ARELTMU; ARELTMU ARELTM
    AD0115: ATPT ATPTREF; ATPTREF ATPT
    AD0132B: CHG AVAL; CHG BASE; PCHG AVAL; PCHG BASE; R2BASE AVAL; R2BASE BASE
    AD0133B: R2AyLO AVAL; R2AyLO AyLO
    AD0134B: R2AyHI AVAL; R2AyHI AyHI
    AD0137: CRITyFL CRITy
    AD0159: AWTDIFF AWTARGET; AWTDIFF ADY|ARELTM
    AD0161: AWU AWLO; AWU AWHI
    AD0247: CNSR AVAL; CNSR STARTDT|STARTDTM; CNSR ADT|ADTM
    AD0263: "*DTF *DT|*DTM"
    AD0264: "*TMF *TM|*DTM"
    AD0267: ADURN ADURU; ADURU ADURN
    AD0274: DOSEAEON DOSAEONU; DOSAEONU DOSEAEON
    AD0275: DOSECUM DOSECUMU; DOSECUMU DOSECUM
    AD0304: SMQzzNAM SMQzzCD; SMQzzCD SMQzzSC; SMQzzSC SMQzzNAM
    AD1011: >-
      *GRyN *GRy; TRTAN TRTA; AVISITN AVISIT; ATPTN ATPT; APERIODC APERIOD; PARCATyN PARCATy; SHIFTyN SHIFTy;
      RACEN RACE; SEXN SEX
  in: ADAM
  needs: "{0}"
  where: "{0} is not null and {1} is null"
  says: {en: "A row has {0} and no {1}", zh: "同一列有 {0} 而無 {1}"}

- rules: {AD0010: Y 1, AD0011: N 0}
  in: ADAM
  needs: "*FN"
  where: "*FL = '{0}' and *FN is distinct from {1}"
  says: {en: "*FL is {0} and *FN is not {1}", zh: "*FL 為 {0} 而 *FN 不是 {1}"}

- rules:
    AD0098: "*SDY *EDY"
    AD0099: "*STDY *ENDY"
    AD0121: "*SDT *EDT"
    AD0122: "*SDTM *EDTM"
  in: ADAM
  needs: "{0} {1}"
  where: "{0} > {1}"
  says: {en: "{0} lies after {1}", zh: "{0} 晚於 {1}"}
  why: &as_stated
    en: In a built-in dataset, the usual cause is that the source states it so. Nothing is corrected.
    zh: 在內建數據集中，常見原因是來源即如此記載；未予更正。

- rules: {AD0162: AWLO AWHI; ANRLO ANRHI; AyLO AyHI}
  in: ADAM
  needs: "{0} {1}"
  where: "{0} > {1}"
  says: {en: A range's lower limit is above its upper, zh: 範圍的下限高於上限}
  why: *as_stated

- ids: AD0044
  in: ADAM
  needs: "*DTM *TM"
  where: differs(*TM, *DTM - 86400 * floor(*DTM / 86400))
  says: {en: A time is not that of its date and time, zh: 時間與其日期時間不符}

- ids: AD0045
  in: ADAM
  needs: "*DTM *DT"
  where: "*DT - date '1960-01-01' != floor(*DTM / 86400)"
  says: {en: A date is not that of its date and time, zh: 日期與其日期時間不符}

# Baselines, and what is calculated from them

- ids: AD0223
  in: ADAM
  needs: CHG
  where: differs(CHG, AVAL - BASE)
  says: {en: CHG is not AVAL less BASE, zh: CHG 不等於 AVAL 減 BASE}

- ids: AD0225
  in: ADAM
  needs: PCHG
  where: BASE != 0 and differs(PCHG, 100 * (AVAL - BASE) / BASE)
  says: {en: PCHG is not the change as a percentage of BASE, zh: PCHG 不等於變化量占 BASE 的百分比}

- rules: {AD0132: R2BASE BASE, AD0133: R2AyLO AyLO, AD0134: R2AyHI AyHI}
  in: ADAM
  needs: "{0}"
  where: "{1} != 0 and differs({0}, AVAL / {1})"
  says: {en: "{0} is not AVAL over {1}", zh: "{0} 不等於 AVAL 除以 {1}"}

- rules: {AD0132A: R2BASE BASE, AD0133C: R2AyLO AyLO, AD0134C: R2AyHI AyHI, AD0225A: PCHG BASE}
  in: ADAM
  needs: "{0}"
  where: "{0} is not null and {1} = 0"
  says: {en: "{0} has a value though {1} is 0", zh: "{1} 為 0 而 {0} 有值"}

- rules: {AD0152: BASE AVAL, AD0165: BTOXGR ATOXGR, AD0168: BNRIND ANRIND}
  in: ADAM
  needs: "{0} ABLFL"
  where: ABLFL = 'Y' and {0} is distinct from {1}
  says: {en: "In a baseline row, {0} is not {1}", zh: "基準列的 {0} 與 {1} 不同"}

- rules: {AD0127: BASE; BASEC}
  in: ADAM
  needs: "{0}"
  count: >-
    count(distinct USUBJID) filter ({0} is not null or ABLFL = 'Y') - count(distinct USUBJID) filter (ABLFL = 'Y')
  says: {en: "A subject has {0} for a parameter, and no baseline row", zh: "受試者的參數有 {0} 而無基準列"}

- ids: AD0153 AD0154
  in: ADAM
  needs: ABLFL
  count: count(*) filter (ABLFL = 'Y') - count(distinct hash(USUBJID, BASETYPE)) filter (ABLFL = 'Y')
  says: {en: A subject has several baseline rows for one parameter and BASETYPE, zh: 同一受試者的同一參數與 BASETYPE 有多筆基準列}

# Variables that match one to one

- rules:
    AD0037: "*GRyN *GRy"
    AD0038: "*GRy *GRyN"
    AD0076: TRTxxPN TRTxxP
    AD0077: TRTxxP TRTxxPN
    AD0092: TRTPN TRTP
    AD0093: TRTP TRTPN
    AD0095: TRTAN TRTA
    AD0096: TRTA TRTAN
    AD0105: APERIODC APERIOD
    AD0106: APERIOD APERIODC
    AD0125: PARCATy PARCATyN
    AD0126: PARCATyN PARCATy
    AD0146: PARAM PARAMN
    AD0147: PARAMN PARAM
    AD0227: TRTSEQP TRTSEQPN
    AD0228: TRTSEQPN TRTSEQP
    AD0229: TRTSEQA TRTSEQAN
    AD0230: TRTSEQAN TRTSEQA
    AD0231: TRxxPGy TRTxxP
    AD0232: TRxxPGy TRxxPGyN
    AD0233: TRxxPGyN TRxxPGy
    AD0234: TRxxAGy TRTxxA
    AD0235: TRxxAGy TRxxAGyN
    AD0236: TRxxAGyN TRxxAGy
    AD0237: TRTPGy TRTPGyN
    AD0238: TRTPGyN TRTPGy
    AD0240: TRTAGy TRTAGyN
    AD0241: TRTAGyN TRTAGy
    AD0242: TRTxxAN TRTxxA
    AD0243: TRTxxA TRTxxAN
    AD0280: AESEV AESEVN
    AD0281: AESEVN AESEV
    AD0283: ASEV ASEVN
    AD0284: ASEVN ASEV
    AD0287: AEREL AERELN
    AD0288: AERELN AEREL
    AD0289: AREL ARELN
    AD0290: ARELN AREL
    AD0293: AETOXGR AETOXGRN
    AD0294: AETOXGRN AETOXGR
    AD0295: ATOXGR ATOXGRN
    AD0296: ATOXGRN ATOXGR
    AD0310: SMQzzSC SMQzzSCN
    AD0311: SMQzzSCN SMQzzSC
  in: ADAM
  needs: "{0} {1}"
  overall: true
  count: &surplus_values >-
    count(distinct hash({0}, {1})) filter ({0} is not null and {1} is not null)
    - count(distinct {1}) filter ({0} is not null)
  says: {en: "{0} has several values for one value of {1}", zh: "同一 {1} 對應多個 {0}"}

- rules:
    AD0109: AVISITN AVISIT
    AD0110: AVISIT AVISITN
    AD0117: ATPT ATPTN
    AD0118: ATPTN ATPT
    AD0129: BASE BASEC
    AD0130: BASEC BASE
    AD0135: SHIFTy SHIFTyN
    AD0136: SHIFTyN SHIFTy
    AD0149: AVALC AVAL
    AD0150: AVAL AVALC
    AD0151: CRITy PARAMCD
    AD0221: AVALCATy AVAL; BASECATy BASE; CHGCATy CHG; PCHGCATy PCHG
  in: ADAM
  needs: "{0} {1}"
  count: *surplus_values
  says: {en: "Within a parameter, {0} has several values for one value of {1}", zh: "在同一參數內，同一 {1} 對應多個 {0}"}

- rules: {AD0123: PARAMTYP, AD0124: PARCATy}
  in: ADAM
  needs: "{0} PARAMCD"
  count: count(distinct [{0}]) - 1
  says: {en: "{0} is not the same in all rows of a parameter", zh: "同一參數各列的 {0} 不一致"}

# A dataset against ADSL and SDTM

- ids: AD0256
  in: ADAM
  not_in: ADSL
  where: USUBJID not in (select usubjid from adam.adsl)
  says: {en: A subject is not in ADSL, zh: 受試者不在 ADSL 中}

- ids: AD0253
  in: ADSL
  where: USUBJID in (select usubjid from sdtm.ae anti join adam.adae using (usubjid, aeseq))
  says: {en: A subject has a row of AE that ADAE lacks, zh: 受試者的 AE 紀錄未列入 ADAE}

- ids: AD0102 AD0103 AD0104
  in: ADAM
  needs: APERIOD
  where: APERIOD != 1
  says: {en: "APERIOD is not 1, the only period that ADSL describes", zh: APERIOD 不是 1，而 ADSL 僅描述第 1 期}

- rules:
    AD0171: ONTRTFL < trtsdt TRTSDT
    AD0172: ONTRTFL > trtedt TRTEDT
    AD0174: LVOTFL < trtsdt TRTSDT
    AD0179: LVOTFL > trtedt TRTEDT
  in: ADAM
  needs: "{0} ADT"
  where: "{0} = 'Y' and ADT {1} (select min({2}) from adam.adsl where adsl.usubjid = USUBJID)"
  says: {en: "{0} is Y though ADT {1} ADSL's {3}", zh: "{0} 為 Y，但 ADT {1} ADSL 的 {3}"}

- ids: AD0173
  in: ADAM
  needs: ONTRTFL ADT
  where: >-
    ONTRTFL is distinct from 'Y'
    and exists (from adam.adsl where adsl.usubjid = USUBJID and ADT between adsl.trtsdt and adsl.trtedt)
  says: {en: ONTRTFL is not Y though ADT lies within treatment, zh: ADT 落在治療期間內，但 ONTRTFL 不是 Y}

- ids: AD0175
  in: ADAM
  needs: LVOTFL
  count: count(*) filter (LVOTFL = 'Y') - count(distinct USUBJID) filter (LVOTFL = 'Y')
  says: {en: A subject has several last values on treatment for one parameter, zh: 同一受試者的同一參數有多筆治療期間最後值}

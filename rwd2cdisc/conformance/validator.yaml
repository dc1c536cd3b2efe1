# The checks for those of the FDA's validator rules, version 1.3, that real-world data or a sponsor's settings tend to
# break. sdtm_structure.yaml has the others, and adam.yaml those of ADaM. seeds/fda_rules.csv and seeds/adam_rules.csv
# account for every rule. The three files have these keys.
#
# ids          The rules. A finding has the first as its rule.
# rules        In place of `ids`, several checks of one form, each with the words that take the place of {0} and {1}.
#              A check with several such cases has a semicolon between them.
# in, not_in   Datasets and classes. GENERAL is the three general observation classes, SUPPQUAL each SUPP-- dataset,
#              BDS the basic data structure, and SDTM and ADAM each dataset of that standard.
# needs        The check is made only where the dataset has these variables, and the first has this `core`, if given.
#              -- stands for the dataset's name. As in the ADaMIG, * is any stem, xx and zz are 01 to 99, and y is 1 to
#              99. The check is made once for each variable that fits the first.
# says, why    The finding and its usual cause, in English and Chinese.
#
# These keys say what fails. In SQL on the rows, a variable that the dataset lacks is null, an SDTM dataset has DM's
# reference dates and death at hand, and macros.sql has the functions. $datasets and $variables list what is submitted.
# Of ADT|ADTM, the first with a value counts.
#
# where        A row for which this SQL holds.
# count        As many as this aggregate gives, among the rows of one test, term or parameter, or else `overall`.
# no_row       The dataset, if this SQL holds for none of its rows.
# lacks        The dataset, if it has none of these variables, which have | between them. Beside `count`, only such a
#              dataset is counted.
# misnumbered  A variable with a name of this form, but for its number.
# variables    A variable for which this SQL holds of its dataset, name, type and standard_type.
# datasets     A dataset for which this SQL holds of its dataset, class and bytes.
# absent       The study, if it does not have this dataset.

- ids: SD0013
  in: INTERVENTIONS EVENTS SE
  where: >-
    is_before(--ENDTC, --STDTC)
  says:
    en: An end lies before its start
    zh: 結束早於開始
  why:
    en: The source states both dates so, as when an order is stopped before it was due. Neither is corrected.
    zh: 來源即如此記載兩個日期（如醫囑於開始前即停止），均未更正。

- ids: SD0012
  in: INTERVENTIONS EVENTS
  where: >-
    --ENDY < --STDY
  says:
    en: The study day of an end lies before that of its start
    zh: 結束的研究日早於開始的研究日
  why: &as_stated
    en: The source states it so. Nothing is corrected.
    zh: 來源即如此記載，未予更正。

- ids: SD0025
  in: FINDINGS
  where: >-
    is_before(--ENDTC, --DTC)
  says:
    en: A collection ends before it begins
    zh: 採集的結束早於開始
  why: *as_stated

- ids: SD0024
  in: FINDINGS
  where: >-
    --ENDTC is not null and --DTC is null
  says:
    en: A result has an end and no date
    zh: 結果有結束日期而無日期
  why: &not_stated
    en: The source does not state it, and none is invented.
    zh: 來源未記載，亦不予虛構。

- ids: SE0009
  in: FINDINGS
  where: >-
    --DTC is null
  says:
    en: A result has no date
    zh: 結果沒有日期
  why: *not_stated

- ids: SD0022
  in: INTERVENTIONS EVENTS
  where: >-
    --STDTC is null and --OCCUR is distinct from 'N'
  says:
    en: An event or a treatment has no start
    zh: 事件或治療沒有開始時間
  why:
    en: A claim or a chart says when something was recorded, and often not when it began. Where there is such a date, --DTC holds it.
    zh: 申報資料或病歷記載的是紀錄日期，常未載明開始時間；若有紀錄日期，則列於 --DTC。

- ids: SD0021
  in: INTERVENTIONS EVENTS
  where: >-
    --ENDTC is null and --OCCUR is distinct from 'N' and --STAT is null
  says:
    en: An event or a treatment has no end
    zh: 事件或治療沒有結束時間
  why:
    en: Routine records seldom say that something ended, or that it goes on. Neither is assumed.
    zh: 常規紀錄很少載明已結束或仍持續，兩者均不予假設。
  not_in: DS

- ids: SD0031
  in: INTERVENTIONS EVENTS SE
  where: >-
    --ENDTC is not null and --STDTC is null
  says:
    en: There is an end and no start
    zh: 有結束時間而無開始時間
  why: *not_stated

- ids: SD1118
  in: DS
  where: >-
    DSSTDTC is null
  says:
    en: A disposition has no date
    zh: 受試者去向沒有日期
  why:
    en: The source says that the person died, and not when.
    zh: 來源僅記載死亡，未載明日期。

- ids: SD1202
  in: INTERVENTIONS EVENTS
  where: >-
    is_before(RFPENDTC, --STDTC)
  says:
    en: A start lies after the end of participation
    zh: 開始時間晚於參與結束日
  why:
    en: A death is submitted even where it follows the end of observation.
    zh: 即使死亡發生於觀察結束之後，仍予檢送。

- ids: SD1203
  in: INTERVENTIONS EVENTS FINDINGS
  where: >-
    is_before(RFPENDTC, --DTC)
  says:
    en: A record was made after the end of participation
    zh: 紀錄日期晚於參與結束日
  why:
    en: The event began during observation and was recorded later, or it is a cause of death.
    zh: 事件始於觀察期內而於其後才記錄，或該紀錄為死因。

- ids: SD1204
  in: INTERVENTIONS EVENTS FINDINGS
  where: >-
    is_before(RFPENDTC, --ENDTC)
  says:
    en: An end lies after the end of participation
    zh: 結束時間晚於參與結束日
  why: &outlasts
    en: The event began during observation, and its end is submitted as the source states it.
    zh: 事件始於觀察期內，其結束日期依來源照實檢送。

- ids: SD1144
  in: MH
  where: >-
    is_before(RFSTDTC, MHSTDTC)
  says:
    en: A history begins after the reference date
    zh: 病史的開始晚於基準日
  why: *as_stated

- ids: SD1145
  in: MH
  where: >-
    is_before(RFSTDTC, MHENDTC)
  says:
    en: A history ends after the reference date
    zh: 病史的結束晚於基準日
  why:
    en: The condition began before the index date and ended after it.
    zh: 該病況始於指標日期之前，止於其後。

- ids: SD1135
  in: EX
  where: >-
    least(EXDY, EXSTDY, EXENDY) < 0
  says:
    en: An exposure has a negative study day
    zh: 暴露的研究日為負值
  why:
    en: "The drug was ordered before the index date, or the source's end lies before its start."
    zh: 該藥品於指標日期前開立，或來源的結束早於開始。

- ids: SD0080
  in: AE
  where: >-
    is_before(RFPENDTC, AESTDTC)
  says:
    en: An adverse event begins after the last disposition
    zh: 不良事件始於最後去向之後
  why: *as_stated

- ids: SD0082 SD1207
  in: EX
  where: >-
    is_before(RFPENDTC, EXENDTC) or is_before(RFXENDTC, EXENDTC)
  says:
    en: An exposure ends after the last disposition or treatment
    zh: 暴露的結束晚於最後去向或最後治療
  why: *outlasts

- ids: SD1205 SD1206
  in: EX
  where: >-
    is_before(EXSTDTC, RFXSTDTC) or is_before(RFXENDTC, EXSTDTC)
  says:
    en: An exposure begins outside the span of treatment
    zh: 暴露的開始不在治療期間內
  why:
    en: "The source's end of an exposure lies before its start."
    zh: 來源記載的暴露結束早於其開始。

- ids: SD0014
  in: INTERVENTIONS
  where: >-
    --DOSE < 0
  says:
    en: A dose is negative
    zh: 劑量為負值
  why: *as_stated

- ids: SD0035
  in: INTERVENTIONS
  where: >-
    (--DOSE is not null or --DOSTXT is not null) and --DOSU is null
  says:
    en: A dose has no unit
    zh: 劑量沒有單位
  why:
    en: The source gives the dose without a unit, or in words that hold their own. None is assumed.
    zh: 來源的劑量未附單位，或以自帶單位的文字表示；不假設任何單位。

- ids: SD1249
  in: EX
  where: >-
    upper(EXTRT) = 'PLACEBO' and EXDOSE is distinct from 0
  says:
    en: "A placebo's dose is not 0"
    zh: 安慰劑的劑量不是 0
  why: *as_stated

- ids: SD0042
  in: SU
  where: >-
    SUPRESP = 'Y' and SUOCCUR is null and SUSTAT is null
  says:
    en: A question has no answer and no status
    zh: 預設問題沒有答案，也沒有狀態
  why:
    en: The answer is neither yes nor no, and stands in the supplemental qualifiers.
    zh: 答案既非「是」亦非「否」，列於補充限定變數。

- ids: SD0036 SD1320 SD0016 SD0030 SD0045
  in: FINDINGS
  where: >-
    --STRESC is null and (--STAT is null or --ORRES is not null or --STRESU is not null)
  says:
    en: A result has no standard form
    zh: 結果沒有標準格式
  why: *not_stated

- ids: SD0026
  in: LB VS EG MB MS FA
  where: >-
    try_cast(--ORRES as double) is not null and --ORRESU is null
  says:
    en: A number has no unit
    zh: 數值沒有單位
  why:
    en: The test has none, as a ratio or a score, or the source leaves it out. The usual unit is not assumed.
    zh: 該檢驗本無單位（如比值或分數），或來源未記載；不假設慣用單位。

- ids: SD0029
  in: FINDINGS
  where: >-
    try_cast(--STRESC as double) is not null and --STRESU is null
  says:
    en: A standard result has no unit
    zh: 標準結果沒有單位
  why:
    en: "The test has none, or the source's unit is missing or cannot be converted."
    zh: 該檢驗本無單位，或來源的單位缺失、無法換算。

- ids: SD1122
  in: FINDINGS
  where: >-
    --STRESN is null and try_cast(--STRESC as double) is not null
  says:
    en: A number is not given as a standard number
    zh: 數值未以標準數值呈現
  why:
    en: Its unit is missing or cannot be converted, so it must not be pooled with the others. Or it is a grade, such as +2.
    zh: 其單位缺失或無法換算，不得與其他結果合併分析；或該值為等級（如 +2）。

- ids: SD0028
  in: FINDINGS
  where: >-
    --STNRHI < --STNRLO
  says:
    en: "A range's upper limit is below its lower"
    zh: 參考範圍的上限低於下限
  why: *as_stated

- ids: SD1137
  in: FINDINGS
  where: >-
    --DRVFL = 'Y' and --ORRES is not null
  says:
    en: A derived result has an original one
    zh: 衍生結果同時有原始結果
  why:
    en: "It is a day's summary of a device's readings, in the device's unit."
    zh: 此為裝置讀值的每日彙總，單位同裝置。

- ids: SD1011
  in: FINDINGS
  where: >-
    not regexp_full_match(--EVLINT, '-?P(\d+[YMWD])*(T([\d.]+[HMS])+)?')
  says:
    en: An interval is not in ISO 8601
    zh: 期間不符合 ISO 8601
  why: *as_stated

- ids: SD0007
  in: FINDINGS
  count: >-
    greatest(count(distinct [--SPEC, --STRESU]) filter (--STRESU is not null) - count(distinct [--SPEC]) filter (--STRESU is not null), 0)
  says:
    en: A test has several standard units
    zh: 同一檢驗有多種標準單位
  why:
    en: "They cannot be converted into each other, as a D-dimer's FEU and DDU."
    zh: 這些單位無法互相換算，如 D-dimer 的 FEU 與 DDU。

- ids: SD1117
  in: FINDINGS
  count: >-
    count(*) - count(distinct hash(USUBJID, --DTC, --SPEC, --POS, --OBJ, --AGENT, --LNKID, SPDEVID))
  says:
    en: A subject has several results of a test at one time
    zh: 同一受試者同時有同一檢驗的多筆結果
  why:
    en: They differ in value or are separate records of the source, which may state only the day. True repeats are merged.
    zh: 其數值不同，或在來源中為不同紀錄（來源可能僅記載日期）；真正的重複已合併。

- ids: SD1201
  in: EVENTS
  count: >-
    count(*) - count(distinct hash(USUBJID, --STDTC, --DECOD, --CAT))
  says:
    en: A subject has an event several times with one start
    zh: 同一受試者有開始時間相同的多筆同一事件
  why:
    en: Each visit or claim records the event again, mostly without its start. They differ in --DTC or in the visit.
    zh: 每次就醫或申報均再次記錄該事件，且多無開始時間；其 --DTC 或就醫紀錄不同。

- ids: SD1039 SD1040 SD1041
  in: INTERVENTIONS EVENTS FINDINGS
  where: >-
    --CAT in (DOMAIN, --TERM, --TRT, --TESTCD, --BODSYS) or --SCAT in (DOMAIN, --TRT, --CAT)
  says:
    en: A category repeats the term
    zh: 類別與術語重複
  why:
    en: The source names the event by its class alone.
    zh: 來源僅以類別稱呼該事件。

- ids: SD1098 SD1099
  in: INTERVENTIONS EVENTS FINDINGS
  where: >-
    --SCAT is not null and --CAT is null
  says:
    en: There is a subcategory and no category
    zh: 有次類別而無類別
  why: *not_stated

- ids: SD1272 SD1273 SD1274 SD1275 SD1276 SD1277
  in: INTERVENTIONS EVENTS FINDINGS
  where: >-
    upper(coalesce(--TERM, --TRT, --TESTCD)) in ('OTHER', 'MULTIPLE')
  says:
    en: A term is OTHER or MULTIPLE
    zh: 術語為 OTHER 或 MULTIPLE
  why: *as_stated

- ids: SD1021
  in: INTERVENTIONS EVENTS FINDINGS
  where: >-
    '.' in (--TERM, --TRT, --ORRES, --DOSTXT)
  says:
    en: A value is a lone full stop
    zh: 數值僅為一個句點
  why: *as_stated

- ids: SD1096
  in: EVENTS
  where: >-
    length(--TERM) = 200
  says:
    en: A term has exactly 200 characters, and may be cut short
    zh: 術語恰為 200 個字元，可能遭截斷
  why:
    en: Whatever passes 200 characters continues in the supplemental qualifiers.
    zh: 超過 200 個字元的部分續列於補充限定變數。

- ids: SD0008 SD0008C
  in: AE
  where: >-
    AEPTCD is null
  says:
    en: "An adverse event's term is not known to be MedDRA's"
    zh: 不良事件術語未確認為 MedDRA 術語
  why:
    en: No MedDRA release was given, or it does not hold the term.
    zh: 未提供 MedDRA 版本，或其中沒有該術語。

- ids: SD1313
  in: DS
  where: >-
    DSCAT = 'DISPOSITION EVENT' and EPOCH is null
  says:
    en: A disposition has no epoch
    zh: 受試者去向沒有時期
  why: &no_cohort
    en: The study defines no cohort, and so has no reference date, arms or epochs.
    zh: 本研究未定義世代，因此沒有基準日、組別與時期。

- ids: SD1253
  in: DD
  where: >-
    DTHFL is null
  says:
    en: There is a cause of death and no death
    zh: 有死因而無死亡紀錄
  why:
    en: The source gives the cause and not the death, or the death follows the end of observation.
    zh: 來源僅記載死因而未記載死亡，或死亡發生於觀察結束之後。

- ids: SD1252 SD1316 SD1261 SD1262
  in: SS
  where: >-
    SSSTRESC = 'DEAD' and (DTHFL is null or is_before(SSDTC, DTHDTC))
  says:
    en: A status of dead has no death on or before its date
    zh: 狀態為死亡，但該日以前沒有死亡紀錄
  why: *as_stated

- ids: SD2005
  in: DM
  where: >-
    DTHFL = 'Y' and DTHDTC is null
  says:
    en: A death has no date
    zh: 死亡沒有日期
  why: *not_stated

- ids: SD1121 SD2023
  in: DM
  where: >-
    AGE is null
  says:
    en: A subject has no age
    zh: 受試者沒有年齡
  why:
    en: There is no date of birth or no reference date, or an age over 89 is withheld.
    zh: 沒有出生日期或基準日，或超過 89 歲的年齡不予揭露。

- ids: SD0087 SD0088 SD1213
  in: DM
  where: >-
    RFSTDTC is null or RFENDTC is null
  says:
    en: A subject has no reference dates
    zh: 受試者沒有基準日期
  why: *no_cohort

- ids: SD1002 SD1208
  in: DM
  where: >-
    is_before(RFENDTC, RFSTDTC) or is_before(RFXENDTC, RFXSTDTC)
  says:
    en: A reference period ends before it begins
    zh: 基準期間的結束早於開始
  why: *as_stated

- ids: SD1210 SD1240
  in: DM
  where: >-
    RFICDTC is null
  says:
    en: A subject has no informed consent
    zh: 受試者沒有知情同意紀錄
  why:
    en: The data were recorded in routine care, and hold no consent to this study.
    zh: 數據來自常規照護，其中沒有對本研究的同意紀錄。

- ids: SD0070
  in: DM
  where: >-
    ARMCD is not null and USUBJID not in (select usubjid from sdtm.ex)
  says:
    en: A subject of an arm has no exposure
    zh: 組別中的受試者沒有暴露紀錄
  why:
    en: "The arm is defined by a diagnosis, a procedure or the sponsor's list, and not by a drug."
    zh: 該組別以診斷、處置或申請者的名單定義，而非藥品。

- ids: SD0069
  in: DM
  where: >-
    ARMCD is not null and USUBJID not in (select usubjid from sdtm.ds)
  says:
    en: A subject of an arm has no disposition
    zh: 組別中的受試者沒有去向紀錄
  why: *not_stated

- ids: SD1077
  in: INTERVENTIONS EVENTS FINDINGS
  lacks: EPOCH
  says:
    en: The dataset has no EPOCH
    zh: 數據集沒有 EPOCH
  why:
    en: No row lies in an epoch, or the study defines no cohort.
    zh: 沒有任何一列落在研究時期內，或本研究未定義世代。

- ids: SD1083
  in: INTERVENTIONS EVENTS FINDINGS
  needs: "--DTC"
  lacks: "--DY"
  says:
    en: The dataset has --DTC and no --DY
    zh: 數據集有 --DTC 而無 --DY
  why: *no_cohort

- ids: SD1087
  in: INTERVENTIONS EVENTS FINDINGS
  needs: "--STDTC"
  lacks: "--STDY"
  says:
    en: The dataset has --STDTC and no --STDY
    zh: 數據集有 --STDTC 而無 --STDY
  why: *no_cohort

- ids: SD1091
  in: INTERVENTIONS EVENTS FINDINGS
  needs: "--ENDTC"
  lacks: "--ENDY"
  says:
    en: The dataset has --ENDTC and no --ENDY
    zh: 數據集有 --ENDTC 而無 --ENDY
  why: *no_cohort

- ids: SD1106
  in: DM
  absent: AE
  says:
    en: There is no AE
    zh: 沒有 AE
  why: &nothing_fills_it
    en: The sources hold no such records, or the study defines no cohort, arm of a drug or adverse event that would fill it.
    zh: 來源沒有此類紀錄，或本研究未定義可填入該數據集的世代、用藥組別或不良事件。

- ids: SD1107
  in: DM
  absent: LB
  says:
    en: There is no LB
    zh: 沒有 LB
  why: *nothing_fills_it

- ids: SD1108
  in: DM
  absent: VS
  says:
    en: There is no VS
    zh: 沒有 VS
  why: *nothing_fills_it

- ids: SD1109
  in: DM
  absent: EX
  says:
    en: There is no EX
    zh: 沒有 EX
  why: *nothing_fills_it

- ids: SD1110
  in: DM
  absent: DS
  says:
    en: There is no DS
    zh: 沒有 DS
  why: *nothing_fills_it

- ids: SD1111
  in: DM
  absent: SE
  says:
    en: There is no SE
    zh: 沒有 SE
  why: *nothing_fills_it

- ids: SD1112
  in: DM
  absent: TA
  says:
    en: There is no TA
    zh: 沒有 TA
  why: *nothing_fills_it

- ids: SD1113
  in: DM
  absent: TE
  says:
    en: There is no TE
    zh: 沒有 TE
  why: *nothing_fills_it

- ids: SD1061
  in: MS
  absent: MB
  says:
    en: There is MS and no MB
    zh: 有 MS 而無 MB
  why:
    en: The source gives the susceptibilities without their culture.
    zh: 來源僅有藥物感受性，沒有培養結果。

- ids: SD1214 SD1216 SD1218 SD1220 SD1222 SD1224 SD1225 SD1227
  in: TS
  where: >-
    TSSEQ > 1 and TSPARMCD in ('ADDON', 'AGEMAX', 'AGEMIN', 'LENGTH', 'PLANSUB', 'RANDOM', 'SEXPOP', 'NARMS')
  says:
    en: A parameter that takes one value has several
    zh: 僅能有一個值的參數有多個值
  why: &sponsors
    en: It is as the sponsor gave it for the trial summary.
    zh: 此為申請者提供的研究摘要內容。

- ids: SD1215 SD1217 SD1219
  in: TS
  where: >-
    TSPARMCD in ('AGEMAX', 'AGEMIN', 'LENGTH') and not regexp_full_match(TSVAL, 'P([\d.]+[YMWD])+')
  says:
    en: An age or a length is not in ISO 8601
    zh: 年齡或期間不符合 ISO 8601
  why: *sponsors

- ids: SD1221 SD2246 SD1269
  in: TS
  where: >-
    TSPARMCD in ('PLANSUB', 'NARMS', 'RANDQT') and TSVAL is not null and coalesce(try_cast(TSVAL as double) not between 0 and if(TSPARMCD = 'RANDQT', 1, 1e9), true)
  says:
    en: A parameter is not the number that it should be
    zh: 參數不是應有的數值
  why: *sponsors

- ids: SD2245 SD2248
  in: TS
  where: >-
    TSPARMCD in ('DCUTDTC', 'SENDTC') and not regexp_full_match(TSVAL, '\d{4}(-\d\d){0,2}(T[\d:.]+)?')
  says:
    en: A date of the study is not in ISO 8601
    zh: 研究日期不符合 ISO 8601
  why: *sponsors

- ids: CT2004 CT2005 CT2006 SD1295 SD1223 SD1296
  in: TS
  where: >-
    TSPARMCD in ('ADAPT', 'ADDON', 'RANDOM', 'HLTSUBJI', 'SEXPOP', 'TPHASE', 'OBSMODEL', 'OBSTIMP') and TSVAL is not null and TSVALCD is null
  says:
    en: "A parameter's value is no term of its codelist"
    zh: 參數值不是其編碼列表的術語
  why: *sponsors

- ids: SD1323
  in: TS
  where: >-
    TSPARMCD = 'FCNTRY' and TSVAL not in (select alpha_3 from seeds.countries)
  says:
    en: A country is no ISO 3166 code
    zh: 國家不是 ISO 3166 代碼
  why: *sponsors

- ids: SD1297
  in: TS
  where: >-
    upper(TSVAL) in ('NA', 'NI', 'UNK', 'UNKNOWN', 'NAV', 'NASK', 'ASKU', 'MSK', 'PINF')
  says:
    en: A null flavour is given as a value
    zh: 以空值代碼作為參數值
  why: *sponsors

- ids: SD1306 SD1307 SD2211
  in: TS
  where: >-
    TSPARMCD = 'TDIGRP' and (TSVAL is null) = (select bool_or(tsval = 'N') from sdtm.ts where tsparmcd = 'HLTSUBJI')
  says:
    en: The diagnosis group does not fit whether the subjects are healthy
    zh: 診斷群與受試者是否健康不一致
  why: *sponsors

- ids: SD1308 SD2216
  in: TS
  where: >-
    TSPARMCD = 'ADDON' and TSVAL = 'Y' and not exists (from sdtm.ts where tsparmcd = 'CURTRT')
  says:
    en: An add-on study names no current treatment
    zh: 附加治療研究未載明現行治療
  why: *sponsors

- ids: SD2242 SD2260 SD2261 SD2262 SD2256 SD2253 SD2254 SD2255 SD2241 SD2250 SD2251 SD2252
  in: TS
  where: >-
    TSPARMCD in ('TRT', 'COMPTRT', 'CURTRT') and TSVAL is not null and TSVALCD is null
  says:
    en: A treatment has no UNII
    zh: 治療沒有 UNII 代碼
  why: &no_code
    en: The sponsor has given no code for it, and the software holds no such dictionary.
    zh: 申請者未提供其代碼，而本軟體不含該辭典。

- ids: SD2240 SD2257 SD2258 SD2259 SD2266 SD2267 SD2268 SD2269
  in: TS
  where: >-
    TSPARMCD in ('INDIC', 'TDIGRP') and TSVAL is not null and TSVALCD is null
  says:
    en: An indication or a diagnosis group has no SNOMED CT code
    zh: 適應症或診斷群沒有 SNOMED CT 代碼
  why: *no_code

- ids: SD2243 SD2263 SD2264 SD2265
  in: TS
  where: >-
    TSPARMCD = 'PCLAS' and TSVAL is not null and TSVCDREF is distinct from 'NDF-RT'
  says:
    en: A pharmacological class is not coded in NDF-RT
    zh: 藥理分類未以 NDF-RT 編碼
  why:
    en: NDF-RT has been retired. A code that the sponsor gives is of its successor, MED-RT.
    zh: NDF-RT 已停用；申請者提供的代碼屬於其後繼的 MED-RT。

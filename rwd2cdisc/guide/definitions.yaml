# Each phrase in English and in Traditional Chinese.
or: [" or ", 或]
or_else: [", or ", ，或]
and: [" and ", 與]
sentence: ["{text}.", "{text}。"]
named: ["{name}: {text}", "{name}：{text}"]
record: ["a record of {topic}", "{topic} 的紀錄"]
result: ["a result of {topic}", "{topic} 的結果"]
first_medication: ["exposure to {topic}", "暴露於 {topic}"]
first_condition: ["diagnosis of {topic}", "診斷為 {topic}"]
first_procedure: ["procedure of {topic}", "接受處置 {topic}"]
with_specimen: [" in {value}", "（檢體為 {value}）"]
with_dose: [" at a dose or strength of {value}", "（劑量或含量為 {value}）"]
with_position: [" as {value} diagnosis", "（{value}診斷）"]
with_above: [" above {value}", "（高於 {value}）"]
with_below: [" below {value}", "（低於 {value}）"]
with_setting: [" in {value} care", "（就醫類別為{value}）"]
repeated: [" on {count} days", "（記錄於 {count} 個不同日期）"]
repeated_apart: [" on {count} days at least {days} days apart", "（記錄於 {count} 個不同日期，首末相隔至少 {days} 天）"]
principal: [principal, 主]
secondary: [secondary, 次]
admitting: [admitting, 入院]
inpatient: [inpatient, 住院]
outpatient: [outpatient, 門診]
emergency: [emergency, 急診]
medical: [medical, 醫療]
pharmacy: [pharmacy, 藥品]
F: [Female, 女性]
M: [Male, 男性]
death: [death, 死亡]
discontinuation: [the end of the first treatment era, 第一個用藥期結束]
switch: [the start of another arm's drug, 開始使用其他組別的藥品]
together: [", with {events} {window}", "，且{window}{events}"]
at_discharge: ["discharge from a stay with {events}", "{events} 該次就醫的出院日"]
in_window: ["{events} {window}", "{window}有{events}"]
days_before: ["in the {days} days before the index date", "指標日期前 {days} 天內"]
ever_before: [at any time before the index date, 指標日期前任何時間]
ever: [at any time, 任何時間]
until_day: ["up to day {last}", "第 {last} 天（含）以前"]
from_day: ["from day {first} on", "第 {first} 天起"]
on_days: ["from day {first} to day {last}", "第 {first} 天至第 {last} 天"]
censored: [" Follow-up also ends at {ends}.", "追蹤亦於{ends}時終止。"]
flag_covariate: ["Y with {events} {window}, and else N.", "{window}有{events}者為 Y，否則為 N。"]
result_covariate:
  - "The last number, in the standard unit, that {events} gives {window}."
  - "{window}最後一筆{events}，以標準單位的數值表示。"
score_covariate:
  - "The Charlson index of the diagnoses {window}, by the ICD codes of Quan et al. (2005) and the original weights. A severe form replaces its mild one. It is missing if the subject's diagnoses have no ICD codes."
  - "依{window}的診斷計算 Charlson 指數，採 Quan 等人（2005）的 ICD 代碼與原始權重；重度者取代其輕度者；受試者的診斷均無 ICD 代碼時為缺失。"
eras:
  - "Supplies of an arm's drug are one era while at most {gap_days} days lie between them. The era ends {extend_days} days after its last supply."
  - "同組別藥品的各次給藥間隔不超過 {gap_days} 天者，視為同一用藥期；用藥期於最後一次給藥用畢後 {extend_days} 天結束。"
stockpiled: [" An early fill starts when the supply before it ends.", 提前領取的藥品自前次用畢後起算。]
not_stockpiled: [" Days of overlap are not carried over.", 重疊的日數不順延。]
names: ["the names {names}", "名稱 {names}"]
concepts: ["the OMOP concepts {ids}", "OMOP 概念 {ids}"]
descendants: ["the OMOP concepts {ids} and their descendants", "OMOP 概念 {ids} 及其下層概念"]
in_file: ["the codes in {name}", "{name} 所列代碼"]
with_ranges: [" ({count} codes or ranges in all, the ranges being {ranges})", "（共 {count} 個代碼或範圍，範圍為 {ranges}）"]
file_excludes: ["what {name} excludes", "{name} 所排除者"]
resolved: [" ({count} codes in all)", "（共 {count} 個代碼）"]
except: ["{members}; except {without}", "{members}；但不含 {without}"]
kinds: [" {kinds}", "（{kinds}給付）"]
COHORT_NO_INDEX: ["The index event of an arm on or before {end_date}", "在 {end_date}（含）以前有任一組別的指標事件"]
listed: ["An index date in the sponsor's list on or before {end_date}", "試驗委託者名單所列的指標日期在 {end_date}（含）以前"]
COHORT_INDEX_UNDATED: [A full date for the first index event, 第一個指標事件有完整日期]
COHORT_BEFORE_START: ["The first index event on or after {start_date}", "第一個指標事件在 {start_date}（含）以後"]
from_start: ["An index event on or after {start_date}", "在 {start_date}（含）以後有指標事件"]
COHORT_WASHOUT:
  - "No use or record of any arm's event in the {washout_days} days before the index date"
  - "指標日期前 {washout_days} 天內沒有任一組別事件的使用或紀錄"
COHORT_TWO_ARMS: [The index events of two arms on the index date, 指標日期當天有兩個組別的指標事件]
COHORT_DIED_BEFORE: [Death before the index date, 於指標日期前死亡]
COHORT_LOOKBACK: ["Continuous{kinds} coverage from {days} days before the index date", "自指標日期前 {days} 天起連續納保{kinds}"]
COHORT_SEX: ["{sex}", "{sex}"]
COHORT_AGE: ["At least {min_age} years old on the index date", "指標日期時年滿 {min_age} 歲"]
COHORT_MAX_AGE: ["At most {max_age} years old on the index date", "指標日期時不超過 {max_age} 歲"]
COHORT_NO_RESULT: ["A result of {tests} {window}", "{window}有 {tests} 的結果"]
encounter: [an encounter, 就醫]
with_terms: [" that is {value}", "（結果為 {value}）"]
min_age: ["an age of at least {min_age}", "年滿 {min_age} 歲"]
max_age: ["an age of at most {max_age}", "不超過 {max_age} 歲"]
ages: ["an age from {min_age} to {max_age}", "{min_age} 至 {max_age} 歲"]
all_of: ["each of ({events})", "下列全部（{events}）"]
some_of: ["at least {count} of ({events})", "下列至少 {count} 項（{events}）"]
listed_apart: ["; ", ；]
or_missing: ["{text}, or no result then", "{text}，或該期間沒有結果"]
from_discharge: ["{window}, counted from discharge", "自出院日起算的{window}"]
line: ["the start of line {number} of therapy", "第 {number} 線治療開始"]
line_with: ["the start of line {number} of therapy, with exactly {regimen}", "第 {number} 線治療開始，且處方恰為 {regimen}"]
next_line: [the start of the next line of therapy, 下一線治療開始]
assessed:
  - " Censoring is on the last day of follow-up with {events}, or else on the index date."
  - "設限日為追蹤期內最後一次有{events}之日；若無，則為指標日期。"
text_covariate: ["The last value, as text, that {events} gives {window}.", "{window}最後一筆{events}，以文字表示。"]
count_covariate: ["The number of days with {events} {window}.", "{window}有{events}的天數。"]
days_since_first_covariate:
  - "The days to the index date from the first day with {events} {window}. It is missing without one."
  - "{window}第一次有{events}之日至指標日期的天數；若無，則為缺失。"
days_since_last_covariate:
  - "The days to the index date from the last day with {events} {window}. It is missing without one."
  - "{window}最後一次有{events}之日至指標日期的天數；若無，則為缺失。"
lines:
  - >-
    Lines of therapy are made of the doses of {drugs}{after}. A line's regimen is the drugs that begin in its first
    {regimen_days} days. The next line begins with any other drug, or with a dose that follows more than {gap_days} days
    without any. Where a source states a dose's line, that holds.
  - >-
    治療線由 {drugs} 的給藥組成{after}。一線的處方為該線最初 {regimen_days} 天內開始的藥品。出現其他藥品，或超過 {gap_days} 天未使用任何上述藥品後再給藥時，即開始下一線。來源載明治療線者，以來源為準。
lines_after: [", from the first day with {events} on", "，自第一次有{events}之日起算"]
substitutes: [" {drugs} replace each other without beginning a line.", "{drugs} 可互相替代，不因此開始新的一線。"]
situation_observation: [the end of observation, 觀察結束]
situation_window: ["the end of the risk window on day {day}", "風險期於第 {day} 天結束"]
that_day: [That day, 當日]
last_assessment: ["The last assessment up to that day, or else the index date", 截至當日的最後一次評估日；若無，則為指標日期]
trial: ["reference date (RFSTDTC) in the trial's arm {arms}, from the source {source}", "來源 {source} 之試驗中 {arms} 組的參考起始日（RFSTDTC）"]
in_arms: ["{text} (only in {arms})", "{text}（僅限 {arms}）"]
in_trial: [A place in a trial's arm that the study takes, 被指派至本研究所採用的試驗組別]
in_trial_or_indexed:
  - "A place in a trial's arm that the study takes, or an index date in another arm on or before {end_date}"
  - "被指派至本研究所採用的試驗組別，或在 {end_date}（含）以前有其他組別的指標日期"

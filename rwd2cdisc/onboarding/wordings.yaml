# How sites tend to name their files, columns and statuses. A draft profile is made of these.
# Each is a regular expression for a name without case, spaces or punctuation. In a list, the earlier ones count more.

# Found anywhere in a table's name, at the start of a word. The first that is found settles what the table holds.
tables:
  left: famil|relativ|referr|provider|staff|doctor|physician|caregiver|invoice|payment|audit|drg|datetime|家族
  deaths: death|mortal|死亡|死因
  allergies: allerg|過敏
  notes: notes?\b|noteevent|narrative|病摘
  coverage: coverage|enrol|eligib|registration|membership|承保
  medications: medicat|medicine|drug|prescri|rx|pharmacy|meds?\b|dispens|therapy|immuni[sz]|vaccin|infusion|input|用藥|處方|藥
  conditions: condition|diagnos|problem|dx|disease|comorbid|診斷
  procedures: procedure|surger|operation|treatment|cpt|intervention|手術|處置
  observations: lab|result|vital|measure|test|chart|output|microbio|survey|questionnaire|assessment|檢驗|檢查|生命徵象
  encounters: encounter|visit|admission|stay|icustay|consult|appointment|hospitali[sz]|episode|claim|就診|門診|住院
  persons: person|patient|demograph|member|subject|people|participant|beneficiar|病人|病患|基本資料
  mixed: clinical|event|obs|fact|history
medication_kinds:
  Immunization: immuni[sz]|vaccin
  ADMINISTERED: admin|e?mar\b|infusion|input
  DISPENSED: dispens|pharmacy|fill|claim|調劑
  ORDERED: prescri|order|therapy|issue|處方

person:
  - unique(p|patient|person)id|(person|patient|pat|pt|subject|subj|usubj|participant|member|bene|beneficiary|enrol)(id|no|nr|nbr|num|number|key|code|uid|guid)
  - id(person|patient)|mrn|pid|patient|person|subject|participant|member|chartno|medicalrecord(number|no)|病歷號碼?|病[人患]編號
encounter: (patient)?(encounter|enc|visit|admission|hadm|cons|consultation|appointment|episode|claim|(icu|unit|healthsystem)?stay)(id|no|nr|nbr|num|number|key)?|csn|就診序號|住院序號
key: .*(id|no|nr|nbr|num|number|key|uid)|mrn|csn|.*[編序歷]號碼?
row_number: (row|line|record|seq)(id|no|num|number)?|index|unnamed0|x
not_clinical: .*(cost|charge|paid|pay|price|fee|bill|revenue|income|insur|zip|postal|county|city|state|region|latitude|longitude|provider|doctor|physician|name|status|type|source|version|year|offset|flag).*

fields:
  birth_date: ['(patient|pat|member)?(birthdate(time)?|dateofbirth|dob|birthday|born|birthdt|brthdtc|birth)|生日|出生日期', 'yearofbirth|birthyear|birthyr|yob|出生年']
  death_date: ['(patient)?(deathdate(time)?|dateofdeath|dod|died|deathdt|dthdtc|deceaseddate|deathtime|death)|死亡日期']
  deceased: ['(is)?(dead|deceased|died|expired)(flag|ind)?|death(flag|ind|event)?|(hospital)?expireflag|vitalstatus']
  sex: ['(patient|pat|member)?(sex|gender)(cd|code|id|atbirth)?|性別']
  age: ['(patient)?age(in)?(years|yrs|yr)?(num)?|年齡', 'age(group|band|range|category)']
  race: ['(patient)?race(cd|code|id)?|raceethnicity|種族']
  ethnicity: ['(patient)?(ethnicity|ethnic|ethnicgroup)(cd|code|id)?']
  country: ['country(code)?']
  site: ['site(id)?|prac(tice)?id']
  class: ['(encounter|visit|patient|enc|appointment)(class|type)(cd|code|id)?|class|setting|inoutcd', 'admissiontype|type']
  system: ['(code|coding|dx|diagnosis|procedure|px|source)(system|type|set)|system|vocabulary(id)?|terminology|icd(code)?(version|ver|type|flag)|dxver|codeversion']
  dose: ['(drug|med|medication)?(dose|dosage)(val|value|amount|amt|valrx|quantity)?|劑量', 'amount']
  dose_unit: ['(dose|dosage)(units?|uom)(rx)?', 'units?|amountuom|單位']
  route: ['(drug|med|admin)?route(admin|ofadministration)?|途徑']
  frequency: ['(dose|dosing)?(frequency|freq)|頻次|頻率']
  form: ['(dose|dosage|drug)?form|formulation']
  days_supply: ['days?(supply|supp|sup|supplied)|supplydays|durationdays|numdays|days|天數']
  quantity: ['(quantity|qty)(dispensed)?|數量']
  value:
    - (lab|test|obs|observation|measurement|vital)?(value|result|resultvalue|reading|answer)|結果|檢驗值|檢驗結果|數值
    - (value|result|val)(as)?(num|numeric|number)|(numeric|num)(value|result)|nvalnum|score
    - (lab)?(value|result)(as)?(text|string|txt)|(text|string)(value|result)|tvalchar|orgname|organism
  comparator: ['(result|value)?(operator|comparator|modifier)']
  unit: ['(lab|test|result|value|obs|measurement)?(units?|uom|unitofmeasure)(cd|name|id)?|labmeasurenamesystem|單位']
  low: ['(ref|reference|normal)?(range)?(low|lower|min)(limit|bound)?|lln']
  high: ['(ref|reference|normal)?(range)?(high|upper|max)(limit|bound)?|uln']
  range: ['(ref|reference|normal)?range|reference|參考值']
  flag: ['(abnormal|result|lab)?flag|interpretation|abnormal']
  specimen: ['(specimen|sample)(type|source)?|fluid|spectypedesc|檢體']
  note: ['(note|report)?(text|body|content)|note|report']
  status: ['(order|result|claim|visit|encounter|appointment|record|verification|clinical|dispense|procedure|lab|test|medication)?(status|state)(description|desc|cd|code)?|狀態']
  struck: ['(is|drugorder)?(voided|void|deleted|cancell?ed|error)(flag|ind|yn)?']

# What a row is about: one of these roots, with a word of `before` and one of `after` or without.
topics:
  conditions: diagnos[ie]s|diag|dx|dgns|condition|problem|disease|icd|icd9(cm)?|icd10(cm)?|診斷|疾病
  medications: drug|medication|medicine|med(?!code)|product|prod|vaccine|ndc|rxnorm|rxcui|atc|dmd|cvx|generic|ingredient|藥品|藥名|藥
  procedures: procedure|proc|prcdr|px|cpt4?|hcpcs|opcs4?|icd10pcs|operation|surgery|treatment|手術|處置
  observations: (lab)?test|lab|analyte|loinc|component|observation|measure(ment)?|vital(sign)?|question|parameter|result(?=name)|檢驗項目|檢驗|項目
  allergies: allergy|allergen|substance|過敏原
  any: code|cd|concept|item|snomed(ct)?|read|ctv3|medcode|description|desc|name|text|term|display|label|title|(long|short)(title|description|desc)|代碼|名稱
before: primary|principal|main|secondary|other|admit(ting)?|admission|discharge|source|icd(9|10)?|generic|brand|主|次
after: code|cd|name|nm|desc|description|text|term|string|label|title|display|type(?=name)|icd(9|10)?(cm)?(code)?|generic|碼|代碼|名稱
positions: {principal: primary|principal|main|主, admitting: admit|admission, secondary: secondary|次}

# Found anywhere in the name of a column of dates.
dates:
  clerical: creat|updat|modif|enter|entry|store|insert|load|import|download|extract|sysdate|edit|paid|approv|verif|next|due|expir|follow
  end: end|stop|disch|resol|abat|thru|outtime|until|(?<![a-z])to(date|dt)?$|結束|出院
  start: onset|start|begin|from|admit|admiss|intime|開始|入院
  taken: collect|specimen|sample|drawn|chart|event|obs|measure|perform|service|採檢

# Found in the name of a column of codes, or matching a value of a column that names their system.
systems:
  ICD10PCS: icd10pcs
  ICD9PROC: icd9(proc|pcs)
  ICD10CM: icd10(cm)?
  ICD9CM: icd9(cm)?
  LOINC: loinc
  NDC: ndc
  RXNORM: rxcui|rxnorm
  ATC: atc
  CPT: cpt4?
  HCPCS: hcpcs
  CVX: cvx
  SNOMED: snomed(ct)?
  DMD: dmd
entities_of_systems:
  conditions: [ICD10CM, ICD9CM]
  procedures: [ICD10PCS, ICD9PROC, CPT, HCPCS]
  medications: [NDC, RXNORM, ATC, CVX, DMD]
  observations: [LOINC]

statuses:
  STATUS_ERROR: (entered|created)?(in)?error|void(ed)?|deleted|invalid|rewritten|作廢
  STATUS_NOT_DONE: cancell?ed|notdone|notgiven|notadministered|nottaken|noshow|didnotattend|refused|missed|取消
  STATUS_NOT_YET: scheduled|planned|booked
  STATUS_REFUTED: refuted|ruledout
  CLAIM_DENIED: denied|rejected
  CLAIM_VOID: reversed|reversal

# As the last words of a measurement's column.
units: {kg: kg, lb: lb, lbs: lb, cm: cm, m: m, in: in, inches: in, mmhg: mmHg, bpm: beats/min, mgdl: mg/dL, gdl: g/dL, mmoll: mmol/L,
  umoll: umol/L, meql: mEq/L, mgl: mg/L, ul: U/L, pct: "%", percent: "%", c: C, f: F, celsius: C, fahrenheit: F}

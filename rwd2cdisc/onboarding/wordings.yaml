# How sites tend to name their files, columns and statuses. A draft profile is made of these.
# Each is a regular expression for a name without case, spaces or punctuation. In a list, the earlier ones count more.

# Found anywhere in a table's name, at the start of a word. The first that is found settles what the table holds, but
# among the four from medications to observations the last word does: drug_test_results holds no drugs.
tables:
  left: >-
    famil|relativ|referr|provider|staff|doctor|physician|caregiver|invoice|payment|bills?\b|billing|charges?\b|costs?\b|transaction|financ|audit|drg|datetime|inventor|stock|trial|(care|treatment) ?plan|goal|wait ?list|(lab|test|imaging|procedure) ?(order|request)|家族|收費
  deaths: death|mortal|死亡|死因
  allergies: allerg|過敏
  notes: \w*notes?\b|noteevent|narrative|document|letter|病摘
  coverage: coverage|enrol|eligib|registration|membership|承保
  medications: medicat|medicine|drug|prescri|rx|pharmacy|meds?\b|dispens|therapy|immuni[sz]|vaccin|infusion|input|用藥|處方|藥
  conditions: condition|diagnos(?!tic)|diags?\b|dgns|problem|dx|disease|comorbid|診斷
  procedures: procedure|procs?\b|prcdr|px\b|surger|operation|treatment|cpt|intervention|手術|處置
  observations: lab(?!el|o?ur)|result|vital|measure|test|chemistr|ha?ematolog|chart|output|microbio|survey|questionnaire|assessment|檢驗|檢查|生命徵象
  encounters: encounter|visit|admission|stay|icustay|consult|appointment|hospitali[sz]|episode|claim|就診|門診|住院
  persons: person|patient|demograph|member|subject|people|participant|beneficiar|病人|病患|基本資料
  mixed: clinical|event|obs|fact|history
categories:
  laboratory: lab(?!el|o?ur)|chemistr|ha?ematolog|blood ?(test|work|count)|檢驗
  vital-signs: vital|生命徵象
inpatient: admission|inpatient|hospitali[sz]|住院
medication_kinds:
  Immunization: immuni[sz]|vaccin
  ADMINISTERED: admin|e?mar\b|infusion|input
  DISPENSED: dispens|pharmacy|fill|claim|調劑
  ORDERED: prescri|order|therapy|issue|處方

person:
  - unique(p|patient|person)id|(person|patient|pat|pt|subject|subj|usubj|participant|member|bene|beneficiary|enrol)(id|no|nr|nbr|num|number|key|code|uid|guid)
  - id(person|patient)|mrn|pid|patient|person|subject|participant|member|chartno|medicalrecord(number|no)|病歷號碼?|病[人患]編號
encounter: (patient)?(encounter|enc|visit|admission|hadm|cons|consultation|appointment|episode|claim|(icu|unit|healthsystem)?stay)(id|no|nr|nbr|num|number|key)?|hospitali[sz]ation(id|no|num|number|key)|csn|就診序號|住院序號
of_others: provider|doctor|physician|hospital|site|prac|ward|household|family|insur|plan|payer|group|clinic|facility
key: .*(id|no|nr|nbr|num|number|key|uid)|mrn|csn|.*[編序歷]號碼?
row_number: (row|line|record|seq)(id|no|num|number)?|index|unnamed0|x
not_clinical: .*(cost|charge|paid|pay|price|fee|bill|revenue|income|insur|zip|postal|county|city|state|region|latitude|longitude|provider|doctor|physician|name|status|type|source|version|year|offset|flag|count$|number$).*

fields:
  birth_date: ['(patient|pat|member)?(birthdate(time)?|dateofbirth|dob|birthday|born|birthdt(tm)?|brthdtc|birth)|生日|出生日期', '(month)?yearofbirth|birth(year|yr|month)|yob|出生年']
  death_date: ['(patient)?(deathdate(time)?|dateofdeath|(month|year|monthyear)(of)?death|death(month|year)|dod|died|deathdt(tm)?|dthdtc|deceaseddate|deathtime|death)|死亡日期']
  deceased: ['(is|patient)?(dead|deceased|died|expired)(flag|ind|indicator|yn)?|death(flag|ind|indicator|event|yn)?|(hospital)?expireflag|(inhospital|hospital)?mortality(flag)?']
  alive: ['(is)?(alive|living|survived)(flag|ind|indicator|yn)?']
  fate: ['.*(vital|life|survival|mortality|patient)status|.*(disposition|outcome)(desc|description|name)?|.*disch(arge)?(status|location|category|name|type|to)|status|轉歸']
  sex: ['(patient|pat|member)?(sex|gender)(cd|code|id|atbirth|category|name|desc)?|性別']
  age: ['(patient)?age(in)?(years|yrs|yr)?(num)?|年齡', 'age(group|band|range|category)']
  race: ['(patient)?race(cd|code|id|category|name|desc)?|raceethnicity|種族']
  ethnicity: ['(patient)?(ethnicity|ethnic|ethnicgroup)(cd|code|id)?', 'ethnicity(category|desc)']
  country: ['country(code)?']
  site: ['site(id)?|prac(tice)?id']
  class: ['(encounter|visit|patient|enc|appointment)(class|type)(cd|code|id)?|class|setting|inoutcd', 'type']
  system: ['(dx|diagnosis|procedure|px|source)?(code|coding)(system|type|set|format)|(dx|diagnosis|procedure|px|source)(system|type)|system|vocabulary(id)?|terminology|icd(code)?(version|ver|type|flag)|dxver|codeversion']
  dose: ['(drug|med|medication)?(dose|dosage)(val|value|amount|amt|valrx|quantity)?|劑量']
  dose_unit: ['(drug|med|medication)?(dose|dosage)(units?|uom)(rx)?', 'units?|單位']
  route: ['(drug|med|medication|admin)?route(admin|ofadministration|category|name|desc)?|途徑']
  frequency: ['(dose|dosing|med|medication)?(frequency|freq)|頻次|頻率']
  instruction: ['(dose|dosing|dosage)?(sig|instructions?|directions)|用法']
  as_needed: ['(is)?(prn|asneeded)(flag|ind|yn)?']
  form: ['(dose|dosage|drug)?form|formulation']
  days_supply: ['days?(supply|supp|sup|supplied)|supplydays|durationdays|numdays|days|天數']
  quantity: ['(quantity|qty)(dispensed)?|數量']
  value:
    - (lab|test|obs|observation|measurement|vital)?(value|result|resultvalue|reading|answer)|結果|檢驗值|檢驗結果|數值
    - (value|result|val)(as)?(num|numeric|number)|(numeric|num)(value|result)|nvalnum|score
    - (lab)?(value|result)(as)?(text|string|txt)|(text|string)(value|result)|tvalchar|orgname|organism
    - (?!.*(ref|normal|low|high|min|max|previous|prior|target|expected|delta|flag|status|critical))(lab|test|obs|vital|result|meas|assess|num|text|categor).*(val|value|result|reading)(num|numeric|text)?
  test_kind: ['(vital(sign)?|lab|test|obs|observation|measure(ment)?|assessment|result|reading)(type|category|kind)|type']
  unit: ['(lab|test|result|value|obs|measurement|vital|source|reference)?(units?|uom|units?ofmeasure(ment)?)(cd|name|id)?|labmeasurenamesystem|單位']
  low: ['(ref|reference|normal)(range)?(low|lower|min)(limit|bound|value)?|(range)?(low|lower)(limit|bound)?|lln']
  high: ['(ref|reference|normal)(range)?(high|upper|max)(limit|bound|value)?|(range)?(high|upper)(limit|bound)?|uln']
  range: ['(ref|reference|normal)?range|reference|參考值']
  flag: ['(abnormal|result|lab)?flag|interpretation|abnormal']
  specimen: ['(lab)?(specimen|sample)(type|source|name|category)?|fluid|spectypedesc|檢體']
  note: ['(note|report)?(text|body|content)|note|report']
  status: ['(?!.*(pay|bill|insur|smok|marital|consent|employ|discharge|vital|code.*status|auth|eligib|cover|enrol|member|housing|hiv|immigr|teach)).*(status|action|certainty|verification|qualifier|assertion|presence|(dx|diag|diagnosis|record|entry|event)type)(description|desc|cd|code|name|category)?|(order|record|claim)state|狀態']
  struck: ['(is|was|.*order|record)?(voided|void|deleted|cancell?ed|(enteredin)?error)(flag|ind|indicator|yn)?']
  undone: ['(is|was)?(not(given|administered|done|taken|performed)|refused|held|omitted|missed|noshow|negat(ed|ion))(flag|ind|indicator|yn)?']
  done: ['(is|was|dose)?(given|administered|done|taken|performed|attended|dispensed|filled)(flag|ind|indicator|yn)?']
  confirmed: ['(is|dx|diagnosis)?(confirmed|verified)(flag|ind|indicator|yn)?']
  unsure: ['(is)?(suspected|provisional|uncertain|ruleout)(flag|ind|indicator|yn)?']
  first: ['(is|dx|diagnosis)?(primary|principal)(dx|diagnosis|flag|ind|indicator|yn)?']
  rank: ['(dx|diag|diagnosis)?(priority|position|rank|type|role)']
  telling: ['(?!.*(pay|bill|insur|marital|employ|consent|teach|smok|cause)).*(status|verif|certain|negat|cancel|void|delet|invalid|revers|adjust|denied|denial|refus|reasonnot|family|relation|experiencer|ruleout|suspect|operator|comparator|dead|death|deceas|mortal|expire|disposition|outcome).*']

# What a row is about: one of these roots, with a word of `before` and one of `after` or without.
topics:
  conditions: diagnos[ie]s|diag|dx|dgns|condition|problem|disease|icd|icd9(cm)?|icd10(cm)?|診斷|疾病
  medications: drug|medication|medicine|med(?!code)|product|prod|vaccine|ndc|rxnorm|rxcui|atc|dmd|cvx|generic|ingredient|藥品|藥名|藥
  procedures: procedure|proc|prcdr|px|cpt4?|hcpcs|opcs4?|icd10pcs|operation|surgery(type)?|treatment|手術|處置
  observations: (lab)?test|lab|analyte|(lab)?loinc|assessment|component|observation|measure(ment)?|vital(sign)?|question|parameter|result(?=name)|檢驗項目|檢驗|項目
  allergies: allergy|allergen|substance|過敏原
  any: code|cd|concept|item|snomed(ct)?|read|ctv3|medcode|description|desc|name|text|term|display|label|title|(long|short)(title|description|desc)|代碼|名稱
before: medical|primary|principal|main|secondary|other|admit(ting)?|admission|discharge|source|icd(9|10)?|generic|brand|主|次
after: code|cd|name|nm|desc|description|text|term|string|label|title|display|type(?=name)|icd(9|10)?(cm)?(code)?|generic|碼|代碼|名稱
# A column with one of these roots may as well hold something else, such as a drug's name under `treatment`.
vague: treatment|product|prod|generic|operation
positions: {principal: primary|principal|main|主, admitting: admit|admission, secondary: secondary|次}

# Found anywhere in the name of a column of dates.
dates:
  clerical: schedul|plann|creat|updat|modif|enter|entry|store|insert|load|import|download|extract|sysdate|edit|paid|approv|verif|next|due|expir|follow
  end: end|stop|disch|^(disc|dc|out)(date|dt)|resol|abat|thru|outtime|until|(?<![a-z])to(date|dt)?$|結束|出院
  start: onset|since|start|begin|from|^(adm|in)(date|dt)|admit|admiss|intime|開始|入院
  taken: administer|given|dispens|fill|collect|specimen|sample|drawn|chart|event|obs|measure|perform|service|採檢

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

# The values of a column of statuses, by the rule that leaves their rows out.
statuses:
  STATUS_ERROR: (entered|created)?(in)?error|void(ed)?|deleted|invalid|rewritten|作廢
  STATUS_NOT_DONE: cancell?ed.*|(dose)?not(done|given|administered|taken|performed|dispensed|filled|seen)|noshow|didnotattend|(patient)?(refused|declined)|missed|omitted|withheld|held|rescheduled|取消|未給藥
  STATUS_NOT_YET: scheduled|planned|booked|proposed|upcoming
  STATUS_REFUTED: refuted|ruledout|negated
  ABOUT_RELATIVE: familyh(istory|x)(of)?
claim_statuses:
  CLAIM_DENIED: denied|rejected
  CLAIM_VOID: reversed|reversal
uncertain: (possible|probable|suspect(ed)?|provisional|differential|presumed|presumptive|working|ruleout|unconfirmed|preliminary|疑似).*
clinical: active|inactive|resolved|(in)?remission|recurrence|relapse|chronic|controlled|ongoing
# Statuses with which a row means what it says.
harmless: (dose)?(given|administered)|(confirmed)?diagnosis(of)?|confirmed|verified|final(i[sz]ed)?|complete(d)?|done|finished.*|performed|active|inactive|resolved|chronic|ongoing|current|paid|approved|amended|corrected|resulted|arrived|fulfilled|attended|discharged|admitted|dispensed|filled|start(ed)?|stop(ped)?|discontinued|normal|abnormal|high|low|critical|primary|secondary|principal|admitting|present|alive|完成
died: dead|deceased|died|death|(dead)?expired|死亡

# The names of a wide table's columns that seeds/value_mappings.csv lacks, under a name that it has.
measures:
  body temperature: (body )?temp(erature)?
  SpO2: (oxygen|o2) sat(uration)?|sp ?o2|pulse ox
  respiratory rate: resp(iratory|irations?)?( rate)?|rr
  heart rate: hr|heartrate
  systolic blood pressure: sys(tolic)?( blood)?( pressure)?|(blood )?pressure systolic|sysbp
  diastolic blood pressure: dia(stolic)?( blood)?( pressure)?|(blood )?pressure diastolic|diabp
  weight: wt
  height: ht

# What a payer's delivery has, and a provider's seldom.
payer:
  tables: claim|enrol|eligib|member|beneficiar|payer
  columns: (member|bene|beneficiary|enrol|enrollee|subscriber)(id|no|num|number|key)|(claim|clm).*|.*(allowed|paid|deductible|copay|coinsurance).*|feeym|appl(dot|date|type)|.*申報.*|.*點數

# As the last words of a measurement's column.
units: {kg: kg, lb: lb, lbs: lb, cm: cm, m: m, in: in, inches: in, mmhg: mmHg, bpm: beats/min, mgdl: mg/dL, gdl: g/dL, mmoll: mmol/L,
  umoll: umol/L, meql: mEq/L, mgl: mg/L, ul: U/L, pct: "%", percent: "%", c: C, f: F, celsius: C, fahrenheit: F}

# How sites tend to name their files and columns, without case, spaces or punctuation. A draft profile is made of these.
entities:
  encounters: [encounter, visit, admission, stay, 就診, 門診, 住院]
  conditions: [condition, diagnos, problem, dx, disease, 診斷]
  medications: [medication, drug, prescri, rx, pharmacy, med, dispens, 用藥, 處方, 藥]
  observations: [observation, lab, result, vital, measure, test, 檢驗, 檢查]
  procedures: [procedure, surger, operation, 手術, 處置]
  coverage: [coverage, enrol, eligib]
  persons: [person, patient, demograph, member, subject, people, participant, 病人, 病患, 基本資料]
fields:
  person_id: [personid, patientid, patid, subjectid, subjid, memberid, participantid, mrn, patientno, patientnumber, patno,
              ptid, pid, patient, person, subject, chartno, 病歷號, 病歷號碼, 病人編號]
  birth_date: [birthdate, dateofbirth, dob, birthday, born, birthdt, yearofbirth, birthyear, 生日, 出生日期]
  death_date: [deathdate, dateofdeath, dod, died, deathdt, 死亡日期]
  sex: [sex, gender, 性別]
  race: [race, 種族]
  ethnicity: [ethnicity, ethnic]
  country: [country]
  site: [site, siteid]
  encounter_id: [encounterid, visitid, admissionid, visitno, encounter, 就診序號]
  class: [class, encountertype, visittype, encounterclass, setting, type]
  system: [system, codesystem, codetype, vocabulary]
  code: [code, icd10cm, icd10, icd10code, icd9cm, icd9, icd9code, icdcode, icd, dxcode, diagnosiscode, loinc, loinccode, testcode,
         ndc, ndccode, rxcui, rxnorm, atc, atccode, drugcode, cpt, cptcode, hcpcs, procedurecode, 代碼, 診斷碼]
  text: [text, description, name, diagnosis, diagnosisname, dxname, problem, condition, drug, drugname, medication, medicationname,
         medname, test, testname, labname, analyte, procedure, procedurename, 名稱, 藥品名稱, 藥名, 檢驗項目, 診斷]
  dose: [dose, dosage, 劑量]
  dose_unit: [doseunit, doseunits, unit, units, 單位]
  route: [route, 途徑]
  frequency: [frequency, freq, 頻次, 頻率]
  days_supply: [dayssupply, daysupply, days, 天數]
  quantity: [quantity, qty, 數量]
  value: [value, result, resultvalue, 結果, 檢驗值]
  unit: [unit, units, uom, resultunit, resultunits, 單位]
  low: [low, reflow, rangelow, lowerlimit]
  high: [high, refhigh, rangehigh, upperlimit]
  date: [date, collected, collectiondate, collectedon, resultdate, testdate, labdate, datetime, 日期, 檢驗日期]
  start: [start, startdate, onset, onsetdate, admitdate, admissiondate, visitdate, filldate, orderdate, proceduredate, servicedate,
          from, 開始日期]
  recorded: [recorded, recordeddate, diagnosisdate, dxdate, 診斷日期]
  end: [end, enddate, stop, stopdate, dischargedate, resolved, to, 結束日期]
# A column of codes whose name states the system.
systems: {icd10: ICD10CM, icd9: ICD9CM, loinc: LOINC, ndc: NDC, rxcui: RXNORM, rxnorm: RXNORM, atc: ATC, cpt: CPT, hcpcs: HCPCS}

# For each field of a profile, what it means and which values it takes. The schema and the manual are made from this.
shared:
  person_id: [Whose row it is., Any text. Every output needs it.]
  id:
    - The source's own id of the event. Rows of one person with one id and the same content are merged.
    - Any text. One id with two contents is a finding.
  group_id:
    - What the lines of one claim or stay share. Events of one person that agree in every field are merged if they share it.
    - Any text.
  encounter_id:
    - The visit or stay that the event belongs to. It lends its class, and its date to an event without one.
    - Any text that an output of encounters also gives as its `encounter_id`.
  system:
    - The code system of `code`. It is never inferred from a code's form.
    - "`ICD9CM`, `ICD10CM`, `ICD10`, `ICD9PROC`, `ICD10PCS`, `CPT`, `HCPCS`, `NDC`, `RXNORM`, `ATC`, `CVX`, `LOINC`, `SNOMED`, another name of `seeds/code_systems.csv`, or a local one."
  code: [The code of what happened., "Text, with or without dots."]
  text: ["What happened, in the source's words.", Any text. Without it a terminology names the code.]
  other_system: [The code system of `other_code`., As for `system`.]
  other_code: [A second code of the same event. Concept sets match it too., Text.]
  start: [When it began., &date "A date, with or without a time. A year or a month alone stays partial."]
  end: [When it ended., *date]
  recorded: ["When it was written down or billed, for --DTC.", *date]
  setting:
    - The class of encounter, for an event whose encounter is missing or has none.
    - &classes "`inpatient`, `outpatient`, `emergency`, `professional`, `institutional`, `home health`, `hospice` or your own."
persons:
  link_id: [What is the same for this person in other sources., Any text.]
  as_of: [When the row was true. Of a person's rows the greatest is the latest., "Text that sorts by time, such as an ISO date."]
  birth_date: [The date of birth., *date]
  death_date: [The date of death., *date]
  dying_date: [The day on which the person left hospital while dying., *date]
  deceased:
    - That the person has died, with or without a date.
    - "`yes`, `true`, `1` or `dead`, and `no`, `false`, `0` or `alive`. Any other value is a warning unless a `map` says what it means."
  sex: [The sex as the source administers it., &sex "`F`, `M`, `female`, `male` and the like. Numbers need a `map`."]
  birth_sex: [The sex at birth. SEX prefers it by default., *sex]
  gender_identity: [The gender that the person states., *sex]
  race: [The race., "Words or CDC codes, several with `;` between them."]
  ethnicity: [Whether the person is Hispanic or Latino., "Words or CDC codes, several with `;` between them."]
  country: [The person's country. Without it the study's is given., An ISO 3166 code or an English name.]
  site: ["The hospital or practice, for SITEID.", Any text.]
  age: ["The age, for a source without birth dates. It is submitted as stated.", "Years, or a band such as `65-69`, which goes to AGEGROUP."]
encounters:
  class: ["The kind of visit or stay, for HOCAT.", *classes]
  encounter_id: [The id by which other events name this visit or stay., Any text.]
conditions:
  start: [The onset. A claim's date belongs in `recorded`., *date]
  category: [That the row is no plain diagnosis., "`allergy`, or your own words for MHCAT."]
  position: [The rank of a diagnosis in its claim or stay., "`principal`, `secondary` or `admitting`."]
  certainty:
    - How sure the diagnosis is. An uncertain one is marked in SUPP-- and matches no concept set by default.
    - "`confirmed`, `provisional`, `differential` or `unconfirmed`. `refuted` and `entered-in-error` exclude it."
  clinical_status: ["Whether the condition still holds, for SUPP--.", "Such as `active` or `resolved`."]
  histology: [A tumour's histology., "Text, such as an ICD-O-3 code."]
  laterality: [The side of the body., "Such as `left` or `right`."]
  clinical_stage: [A tumour's clinical stage group., "Such as `IIA`."]
  pathological_stage: [A tumour's pathological stage group., "Such as `IIA`."]
  summary_stage: [A registry's summary stage., "Such as `localized`."]
  treated: [When the tumour's first treatment began., *date]
medications:
  kind: [What kind of record it is. It decides which records are merged into one use., "`ordered`, `dispensed`, `administered` or `reported`."]
  order_id: ["On an order, its own id (by default its `id`). On any other kind, the order that it follows.", Any text.]
  dose: [The amount taken at one time., A number. Other text goes to CMDOSTXT.]
  dose_unit: [The unit of `dose`., &term Words or a code. A value that no mapping knows is listed in `unmapped.csv`.]
  form: ["The dose form, such as tablet.", *term]
  route: ["The route, such as oral.", *term]
  frequency: ["How often it is taken, such as twice daily.", *term]
  rate: [The rate of an infusion., Text with its unit.]
  as_needed: [That it is taken only when needed., "`Y`, or no value."]
  instruction: ["The prescriber's words, for SUPP--. They also give a missing frequency, route or use as needed.", Any text.]
  line_of_therapy: ["The line of therapy that the source gives this dose. It beats the one that `lines` derives.", "A number, or a text with one, such as `2L`."]
  quantity: [The amount that was dispensed., A number. A negative one is a reversal.]
  days_supply: [The days that a fill lasts. They give a missing end., A number.]
procedures: {}
observations:
  code: [The code of the test., "Text, such as a LOINC code."]
  text: [The name of the test., Any text.]
  value: [The result., "A number, a limit such as `<0.5`, or words."]
  unit: [The unit of the result. A missing unit is never assumed., *term]
  low: [The lower limit of the reference range., A number in the result's unit.]
  high: [The upper limit of the reference range., A number in the result's unit.]
  flag: [Whether the result is abnormal., "Such as `H`, `L`, `normal` or `abnormal`."]
  specimen: ["What was tested, such as serum or urine.", *term]
  position: [The body's position during a vital sign., "Such as `sitting` or `supine`."]
  category:
    - Where a test goes that no mapping knows.
    - "`laboratory` (LB), `vital-signs` (VS), `microbiology` (MB), `susceptibility` (MS) or `survey` (QS, for scores). With any other, such a test is not submitted until you map it."
  absent_reason: [Why there is no result. The row is then NOT DONE., Any text.]
  date: [When the specimen was taken or the measurement made., *date]
  end: [When a collection or a period of measurement ended., *date]
  interval: [The time that a summary covers., "An ISO 8601 duration, such as `P1D`."]
  occasion: ["The visit or form that the result belongs to, in the source's words.", Any text.]
  activity: [What the person was doing during a device's reading., Any text.]
  organism: [The organism that a susceptibility is of., Any text.]
  isolate: [What tells one organism of a culture from another., Any text.]
  tumour: [The id of the tumour that a finding is of., Any text.]
  tumour_site: [Where that tumour lies., An ICD-O-3 or ICD-10 code.]
  device: ["The kind of device that measured it, for DI.", Any text.]
  device_maker: [The device's manufacturer., Any text.]
  device_model: [The device's model., Any text.]
  device_id: [What tells one device from another of its model., Any text.]
coverage:
  kind: [What the enrolment covers., "`medical`, `pharmacy` or `other`. Without it, it is medical and pharmacy."]
  start: [The first day of enrolment., *date]
  end: [The last day of enrolment. Without it the period is open., *date]
notes:
  date: [When the note was written., *date]
  text: [The note. It is searched only for the concept sets under `notes` in study.yaml., Any text.]

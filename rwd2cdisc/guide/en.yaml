csdrg: Clinical Study Data Reviewer's Guide
adrg: Analysis Data Reviewer's Guide
contents: Contents
none: None in this study.
not_stated: Not stated
explained: "The sponsor's explanation: {text}"
see_define: The datasets, variables and codelists are defined in
see_dictionary: Each variable's source fields and each value mapping are in
see_code_lists: Every code of each set is listed on the sheet Concept sets of
see_csdrg: The sources and their transformation are described in
see_program: "Program:"

introduction: Introduction
purpose: Purpose
csdrg_purpose: >-
  This guide describes the SDTM datasets of study {study}, which were made from real-world data. It says where the data
  came from, what was added, deleted and altered on the way, and how many subjects and records each decision touches.
  Every count comes from the run that wrote the datasets.
adrg_purpose: >-
  This guide describes the ADaM datasets of study {study}. They derive from its SDTM datasets alone. Every count comes
  from the run that wrote them.
standards: Standards and dictionaries
standards_table: Standard, dictionary or software|Version

protocol: Protocol description
guesses_text: >-
  Warning: the way in which the sources are read was drafted from their names and values, and rests on guesses that
  nobody has checked yet (open guesses: {count}). Values in the datasets may be wrong or missing.
study_rows: Study|Title|Sponsor|Start date|Country
design: Design
no_cohort: The study defines no cohort. Everyone in the sources is a subject, and there are no arms or criteria.
design_text: >-
  The study is observational, and nobody was assigned a treatment. A person's first index event on or before {end} sets
  the index date and the arm. Observation ends at the first of death, the end of continuous coverage and that date.
  TA, TE, TI and TS hold the design.
listed_design_text: >-
  The study is observational, and nobody was assigned a treatment. The sponsor's list gives each person's arm and index
  date, which takes the place of an index event and lies on or before {end}. Observation ends at the first of death, the
  end of continuous coverage and that date.
arms_table: Arm|Name|Index event|Subjects
outcomes_table: Outcome|Name|Definition|Adverse event term
as_given: "{text}"
washout_design_text: >-
  The study is observational, and nobody was assigned a treatment. A person's first index event that follows the
  washout, on or before {end}, sets the index date and the arm. Observation ends at the first of death, the end of
  continuous coverage and that date. TA, TE, TI and TS hold the design.
emergent_text: An adverse event is treatment-emergent from the first exposure until {days} days after the last.
first_eligible_text: >-
  A person who fails a criterion at one index event is tried again at each later one, and enters at the first that meets
  them all. In the attrition, someone who never does is counted once, at the furthest criterion that they reached.
grace_text: A subject who dies at most {days} days after their coverage ends is observed up to the death.
censoring_text: >-
  A subject without an outcome's event is censored by whichever of these comes first. An event on that day still counts.
censoring_table: Outcome|Censored by|Date of censoring
window_regimen: The regimen of the line
without_result_table: Criterion|People who passed it without a result
responses: Response
responses_text: >-
  A responder's best overall response is complete or partial, without confirmation. The rate is of all the arm's
  subjects, with Wilson's 95 % interval.
responses_table: Arm|Subjects|Responders|Not assessed or not evaluable|Response rate (95 % CI)
baseline_median: "{name}, median (quartiles)"
covariates_table: Covariate|Name|Definition
windows_text: >-
  The definitions count days from the index date, which is day 0. A window includes both its ends, and follow-up never
  outlasts observation. The diagram is not to scale.
index_date: Index date
window_coverage: Continuous coverage
window_washout: Washout
window_companion: "Second drug of {name}"
window_required: "Required: {name}"
window_excluded: "Excluding: {name}"
window_covariates: "Covariates: {name}"
window_outcome: "Outcome: {name}"
baseline: Baseline characteristics
baseline_text: >-
  A share is of all subjects of the arm. SMD is the standardised difference from the first arm. The mean of fewer than
  {fewest} values is not shown.
characteristic: Characteristic
difference: "SMD of {arm}"
baseline_level: "{name}: {level}"
baseline_count: "{name}"
baseline_percent: "{name}"
baseline_mean: "{name}, mean (SD)"
baseline_missing: "{name}, missing"
characteristics: {SUBJECTS: Subjects, AGE: Age, SEX: Sex, RACE: Race, ETHNIC: Ethnicity}
concept_sets: Concept sets
concept_sets_table: Concept set|Codes and names|Matching records

trial_text: >-
  The study sets a clinical trial's subjects beside external controls from real-world data. The trial assigned its own
  subjects a treatment, and nobody was randomised between the trial and the controls. The trial's own package is
  submitted apart. Its rows are repeated here as they were locked, with the study's identifier and arms; SUPPDM has
  the trial's. A trial's subject enters on their RFSTDTC, and is observed to the first of RFENDTC and death. The same
  criteria, outcomes and covariates apply to both sides, except where a criterion names its arms.
controls_text: >-
  Nobody assigned the controls a treatment. A control's first index event on or before {end}, after any washout, sets
  the index date and the arm. Their observation ends at the first of death, the end of continuous coverage and that
  date.
listed_controls_text: >-
  Nobody assigned the controls a treatment. The sponsor's list gives each one's arm and index date, which lies on or
  before {end}. Their observation ends at the first of death, the end of continuous coverage and that date.
csdrg_purpose_with_trial: >-
  This guide describes the SDTM datasets of study {study}, which pool a clinical trial with real-world data. It says
  where the data came from, what was added, deleted and altered on the way, and how many subjects and records each
  decision touches. Every count comes from the run that wrote the datasets.
trial_design_text_with_trial: >-
  TA has each arm, TE its periods, TI the criteria and TS the summary. An arm from a trial has the elements of the
  trial's arms that it pools. The trial's own visits (TV), criteria and summary are in its own package.
crfs_text_with_trial: >-
  The trial's annotated forms are in its own package, whose define.xml also states the origin of the variables that
  only the trial has. No forms exist for the real-world data. The data dictionary gives each variable's field in its
  source.
population_text_with_trial: >-
  ADSL holds every subject of the cohort, and DATASRC says whether they are from the trial. A control's arm is that of
  their index event. A trial's subject has the arm that takes their planned one, and TRT01A is empty if the study
  takes no arm with the treatment that they got.
visits_text_with_trial: >-
  The trial's rows keep their visits in SDTM. The controls have no planned visits, so ADaM uses none. Days count from
  the index date.
trial_follow_up_text: >-
  For a trial's subject, CNSR is 1 if they completed the trial or are still in it, and 2 if they left it early. Their
  rows after the end of observation are in SDTM, and count for no outcome.
trial_findings_text: >-
  The counts include the trial's rows, which are not corrected here. The usual causes below are those of real-world
  data. The trial's own guide explains what is found in its rows.
sides: The trial and the controls
sides_text: >-
  Differences in these lines can bias the comparison, whatever the treatment does. An assessment is a day with a
  record that assesses an outcome or, where no outcome is assessed, with any record. A covariate that is Y or N is
  never missing, as it is N without a record. The last lines say which criteria were applied to which arm.
sides_source: Source
sides_source_true: Trial
sides_source_false: Real-world data
sides_subjects: Subjects
sides_years: Years of the index dates
sides_followed: Days of observation, median (quartiles)
sides_between: Days between assessments, median (quartiles)
sides_missing: "{code}, missing"
sides_criterion_true: Applied
sides_criterion_false: Not applied

subject_data: Subject data description
overview: Overview
datasets_table: Dataset|Label|Rows|Subjects
split_text: >-
  A dataset larger than {limit} GB is submitted whole, and again in parts in the folder split. Laboratory results are
  divided by category, and any dataset between subjects. A SUPP-- part qualifies the part of the same number.
split_table: File|Category|From USUBJID|To USUBJID|Rows
traceability: Traceability
source_box: "{name}: {count} records"
raw_arrow: Read as received, each with an id, its file and its place
raw_box: "Raw layer: {count} records"
model_arrow: Reshaped by format; people linked; terms mapped; duplicates merged
model_box: "Intermediary model: persons, encounters, conditions, medications, observations, procedures, coverage, notes"
sdtm_arrow: Cohort and privacy rules applied; every row names its records
sdtm_box: "SDTM: {count} datasets from {used} records"
adam_arrow: Derived from SDTM alone; every row names its row of SDTM
adam_box: "ADaM: {count} datasets"
dataset: "{name}: {label}"
dataset_text: "{structure}. Rows: {rows}. Subjects: {subjects}. Rows that each source has a part in: {sources}."
dataset_rules_table: What was done or noted|Variables|Records, in the variable with most
qualifiers_table: Supplemental qualifier|Label|Rows

sources: Real-world data sources
sources_text: The sources are listed in order of trust. Access, period, algorithm and de-identification are as the sponsor states them.
source: "Source: {name}"
source_rows: Kind|Format|The sponsor's access|Period|Produced by|De-identification before delivery
linkage: Linkage
linkage_text: People of two sources are one subject only where a shared key, a crosswalk or probabilistic matching links them. Doubtful pairs are not linked.
linkage_table: Source|People|Linked|By key|By crosswalk|By likeness|Doubtful

transformation: From the sources to SDTM
the_way: Source, intermediary format, SDTM
the_way_text: >-
  Each record was stored as received. A reader for its format, or a profile for its tables, brought it into one
  intermediary model. There people were linked, terms mapped, duplicates merged and the cohort chosen. The SDTM datasets
  were derived from that model. The sponsor keeps an audit trail with each record, its fate, the rows that draw on it,
  and each of these changes with its rule.
actions_table: Change|Entries in the audit trail
approach: Mapping approach
approach_text: >-
  A source value takes its term from the first of these that knows it: the sponsor's mappings, published terminologies,
  and the software's built-in mappings, which are model-labelled. A value that none knows is kept as written, or left
  out of a closed codelist. Define-XML lists the source values of each controlled term as its Aliases, and
  the data dictionary also lists those of diagnoses and procedures.
decisions_table: Decision|The choice, and why one would make it
mappings_table: Variable|Records mapped by the sponsor|By terminologies or built-in|Not mapped
by_fate: Records by fate
by_fate_text: >-
  Every source record has exactly one fate, and every fate but the first has a rule. A record of several facts is
  submitted if one of them is, so a rule can touch more records than have its fate.
fates_table: Source|Records|Submitted|Merged|Excluded|Quarantined|Unused
fate_rules_table: Fate|Rule|Records|Rationale
by_use: Fields by use
by_use_text: >-
  Every column or element that a source fills is read, ignored for a reason that the audit trail states, or unread.
  What an unread field or file holds is not in the datasets.
uses_table: Source|Fields read|Ignored|Unread
gaps_table: Source|Field, file or table|Warning|Records
more_gaps: The audit trail lists {count} more.
excused_table: Source|Left unread by the sponsor|Reason
attrition: Attrition
attrition_text: A person is counted at the first criterion that they fail.
people_all: "People in the sources: {count}"
people_left: "Remaining: {count}"
left_by_inclusion: "Less {count} who lack: {criterion}"
left_by_exclusion: "Less {count} who have: {criterion}"

challenges: Data challenges
code_systems: Changes of code system
code_systems_text: Sources that coded one kind of fact in several systems, with the first and last date of each. The counts are from before the cohort was chosen.
code_systems_table: Source|Fact|Code system|Facts|First|Last
missingness: Missing information
missingness_text: "No missing value is imputed statistically in SDTM. Where a rule takes one from another field, another record or the study, the appendix of rules lists it. A fact without a date of its own takes its visit's as the date of its record. The first table is from before the cohort was chosen; in the second, a subject counts under their most trusted source."
missingness_table: Source|Fact|Facts|Dated by their visit|No date at all|Partial date|No code
missing_demographics_table: Source|Subjects|Birth date unknown|Sex unknown|Race missing, unknown or declined
conflicts: Conflicts
duplicates: Duplicates
medications: One drug in several places
from_text: Facts from text
privacy: De-identification
rule_table: Rule|Records|Rationale

reviews: Corrections and reviews by people
corrections: Corrections
corrections_text: >-
  People corrected these source records before any value was coded. The sponsor's audit trail has each correction with
  its old and new value, its reason, its author and its date, and the record as it was received.
corrections_table: Source|Correction|Field|Corrections|Records
corrected: {alter: Altered, delete: Deleted}
no_corrections: Nobody has corrected a source record.
error_rates: Measured error rates
error_rates_text: >-
  People compared a random sample of each source's rows, stratified by dataset, with their records. The rate is the
  share of wrong rows, weighted by dataset, with Wilson's 95 % interval. It describes the run that was sampled, and
  later corrections do not lower it. Unclear rows are left out of it. The sample cannot show records that gave no row.
error_rates_table: Source|Run|Drawn from|Reviewed|Wrong|Unclear|No longer delivered|Error rate (95 % CI)
not_measured: Not measured
no_error_rates: Nobody has reviewed a sample of the rows, so the sources' error rates are not known.
outcome_review: Chart review of outcomes
outcome_review_text: >-
  People reviewed events against the chart. The events are the records that meet the definition while the subject is
  at risk, and any others that were reviewed. The positive predictive value (PPV) is the confirmed share of those
  confirmed or refuted, with Wilson's 95 % interval.
counts_all: "{outcome}: every event counts, whatever its verdict."
counts_not_refuted: "{outcome}: a refuted event does not count, and the subject stays at risk."
counts_confirmed: "{outcome}: only a confirmed event counts."
all_arms: All arms
outcome_review_table: Outcome|Arm|Events|Reviewed|Confirmed|Refuted|PPV (95 % CI)
no_outcome_review: No outcome's events were reviewed against the chart.

impact: Impact of the mappings
touched: Subjects and records touched
touched_text: For each mapping decision, the subjects and the submitted rows that it touches.
impact_table: Decision|Arm|Subjects touched|Subjects in the arm|Rows
alternatives: The study under other decisions
alternatives_text: The study was run again with one decision changed at a time. Rates are crude, per 100 person-years.
alternatives_table: Decision|Choice|Arm|Subjects|Female|Outcome|Events|Person-years|Rate
no_alternatives: The study has not been run under other decisions on these inputs.

estimates: Estimates
estimates_purpose: These estimates are for checking how the data were handled. They replace no statistical analysis plan.
estimates_text: >-
  Each arm is compared with {reference} by Cox's regression on the arm alone, with Efron's method for ties, within the
  outcome's risk window. Subjects, events and person-years are each arm's own, and are not weighted.
weights_text: >-
  The propensity score p is the probability of being in the compared arm, from an unpenalised logistic regression on
  {covariates}. {weights} No weight is stabilised or trimmed. A weighted estimate has a robust interval, which takes the
  weights as known. Among the programs, weights.txt has the coefficients, and run.txt fits them again with refit.txt.
weights_ate: The weight is 1 / p in that arm and 1 / (1 − p) in the reference, so both stand for all their subjects.
weights_att: The weight is 1 in that arm and p / (1 − p) in the reference, so both stand for the compared arm.
weights_overlap: The weight is 1 − p in that arm and p in the reference, so both stand for those who could be in either.
weightings: {none: None, ate: ATE, att: ATT, overlap: Overlap}
estimates_table: Outcome|Weights|Arm|Subjects|Events|Person-years|Hazard ratio (95 % CI)
reference_arm: Reference
comparison: "{arm} against {reference}"
comparison_text: "In ADSL, {score} is the score of this comparison and {weight} its weight."
balance_caption: Balance of the covariates. A difference between the dashed lines is commonly taken as small.
balance_table: Covariate|SMD, unweighted|SMD, weighted
overlap_caption: The share of each arm by propensity score.
survival_caption: "{outcome}: the weighted Kaplan-Meier estimate of the share without it."
forests: Hazard ratios under other decisions
forests_text: The weights, if any, were fitted again each time. A sensitivity analysis of the sponsor's stands under its name.
forest_caption: "{outcome} in {arm}, against the reference."
sensitivity_table: Sensitivity analysis|Key of the study file|Value
sensitivity_removed: Not set

conformance: Data conformance summary
conformance_text: "The software ran its own checks on the datasets, among them its reading of version 1.3 of the FDA's validator rules. It is not the agency's validator, whose current rules may find more."
checks_table: Checks|Made|With a finding
findings: Issues summary
findings_table: Severity|Rule|Where (records)|Rationale and explanation
core: Findings to expect from CDISC CORE
core_text: CORE was not run on this package. On the software's example studies it reports these rules, for these reasons.
core_table: CORE rule|Reason
criteria_heading: "Appendix: inclusion and exclusion criteria"
criteria_table: IETESTCD|Category|Criterion
rules: "Appendix: rules applied"
rules_text: Each rule that changed, left out or remarked on a record in this run.
rules_table: Rule|Records|Rationale|Likely impact

analysis: Considerations for several datasets
population: Population and treatment
population_text: ADSL holds every subject of the cohort. The arm is that of the index event, and stopping or switching a drug does not change it.
imputation: Imputed dates
imputation_text: >-
  Partial dates are imputed only in ADaM, each with a flag: a start to its first day, an end to its last day or to a
  death within it, and a death to its first day but not before the last record that shows life (LSTALVDT).
follow_up: Follow-up and censoring
follow_up_text: >-
  Follow-up runs from the index date to the first event or to censoring, counting both days. CNSR is 0 for an
  event, 1 for the end of the study period, 2 for the end of coverage or the last record, 3 for death, 4 for the
  end of the risk window, 5 for the end of treatment, 6 for a switch, 7 for a censoring event and 8 for the next
  line of therapy. An event on the last day counts.
  Treatment has ended only if the whole allowed gap after it was observed. Person-years leave out the days before an
  outcome's window.
events_table: Outcome|Name|Arm|Subjects|Events|Person-years
endings_table: Outcome|CNSR|End of follow-up|Subjects
analysis_datasets: Analysis dataset descriptions
analysis_dataset_text: "{structure}. Rows: {rows}."
derived_table: Variable|Label|Derivation

acronyms: Acronyms
acronyms_table: Acronym|Meaning
acronym_rows: "ATC: Anatomical Therapeutic Chemical classification|CT: CDISC's controlled terminology|EHR: Electronic health record|FHIR: HL7 Fast Healthcare Interoperability Resources|GEM: General Equivalence Mapping from ICD-9 to ICD-10|NDC: National Drug Code|RWD: Real-world data|SMD: Standardised mean difference|UNII: Unique Ingredient Identifier"
as_coded: "As the sources coded it, in the release of each record's time"
as_coded_described: "As the sources coded it. Descriptions are from {versions}"
gem: "GEM from {system}"
older_gem: A release before the last one, of 2018
release_files: "The sponsor's copy: {files}"
protocol_title: Number and title
trial_design: Trial design datasets
trial_design_text: TA has each arm, TE its periods, TI the criteria and TS the summary. There is no TV, as routine care has no planned visits.
summary_only_text: TS is the only one, as the study has no arms, periods, visits or criteria.
crfs: Annotated case report forms
crfs_text: "There are none, as no data were collected for this study. The data dictionary gives each variable's field in its source."
domains: Subject domains
conformance_inputs: What was checked
analysis_conformance_text: "The software ran its own checks on the datasets, among them its reading of the ADaM checks of Pinnacle 21 Community 2.2.0. Those were written for ADaMIG 1.0, and the software adds a few for ADaMIG 1.3. They are not CDISC's current conformance rules or a regulator's validator, which may find more."
adam_ids: "ADaM checks: {ids}."
adam_rules_text: These are the ADaM checks that the datasets trip.
adam_rules_table: ADaM check|Finding|Where|Explanation
fda_ids: "FDA rules: {ids}."
validator_text: "These are the FDA's validator rules that the datasets trip. LC trips what LB does."
validator_table: FDA rule|Finding|Where|Explanation
of_rows: "{dataset}: {records} of {rows} rows."
of_dataset: "{dataset}"
mostly: "Most are {terms}."
own_findings_text: "The software's other findings follow."
quality: Data quality
quality_text: "Each check counts what failed of what it could check: records, rows, values, subjects or months. The checks change no value. The sponsor's audit trail has each count by dataset, variable and year."
quality_table: Category|Fails where|Source|Failed|Checked
worst_quality_text: Apart from empty variables, these fail most often.
worst_quality_table: Fails where|Source|In|Failed|Checked
thresholds_table: "Fails where|Source|In|Failed|Checked|Sponsor's limit"
no_thresholds: The sponsor has set no limits on these checks.
source_data: Source data for the analysis datasets
core_variables: Core variables
core_variables_text: Every analysis dataset has these variables of ADSL. In ADSL itself, TRTP and TRTA are named TRT01P and TRT01A. The covariates are in ADSL alone.
core_variables_table: Variable|Label
visits: Visits and windows
visits_text: There are no planned visits, and no record is assigned to one. Days count from the index date.
processing: Creation and processing of the analysis data
split: Split datasets
no_split: No dataset is split.
dependencies: Dependencies
dependencies_text: Each dataset is derived from these, where the study has them, and from the constants of its design.
dependencies_table: Dataset|Derived from
intermediate: Intermediate datasets
intermediate_text: None is left out. ADEX holds the eras of treatment and ADCOV the records behind the covariates, where the design has them.
programs: Programs
programs_text: "The programs rebuild the analysis datasets from the submitted XPT files of SDTM. They need Python 3.11 or later. Keep the folders as they were submitted, and run these commands in analysis/adam/programs. TARGET is a folder of your choice outside the submission."
programs_result_text: "Each dataset is written as a Parquet file, such as TARGET/adsl.parquet, and compared with its submitted XPT file. A line for each says whether they are the same."
not_rebuilt_text: "These datasets cannot be rebuilt from the submission, because the sponsor's programs read something that is not submitted. The others are rebuilt all the same."
not_rebuilt_table: Dataset|It reads
program_files_text: "run.txt is Python, and follows the list in steps.txt. The other files are SQL for DuckDB, in the order in which they run. design.txt holds the design's constants, and sdtm.txt merges the supplemental qualifiers onto their datasets."
comparability: The arms and the mapping decisions

datasets: {}
entities: {}
fates: {}
actions: {}
severities: {}
categories: {conformance: Conformance, completeness: Completeness, plausibility: Plausibility}
kinds: {ehr: Electronic health records, claims: Medical claims, registry: Registry, device: Devices, trial: Clinical trial}
gaps:
  FIELD_NOT_READ: Field not read
  FIELD_LITTLE_USED: Few values reached a dataset
  FILE_NOT_READ: File not read
  FILE_EMPTY: File empty
  FILE_MISSING: File missing or not whole
  TABLE_WITHOUT_DATES: No row has a date
  TABLE_WITHOUT_RESULTS: No row has a result
  TABLE_WITHOUT_SEX: No row has a sex
families:
  rejection_criteria: Technical rejection criteria
  xpt_limits: Limits of XPT version 5
  variables: Required and expected variables
  terminology: Controlled terminology
  dates: Dates and study days
  keys_and_references: Keys and references
  adam_against_sdtm: ADaM against SDTM
  data_quality: Completeness
  define_against_data: Define-XML against the data
impacts:
  sex: Birth sex, administrative sex and gender identity differ
  race: The source's race was merged into a broader category
  approximate_icd: ICD-9 was mapped to ICD-10 approximately
  least_granular: Detail was lost to the least granular mapping
  prescribed: A drug was prescribed, and is not known to have been dispensed
  substituted: Brand and generic were substituted for each other
  sponsor: A mapping of the sponsor's gave the term
decisions:
  sex_from birth_sex: SEX is the sex at birth, or else the administrative sex. This is nearest to CDISC's definition by physical traits.
  sex_from administrative: SEX is the sex on the record, or else the sex at birth. Most sources hold it, but it may follow gender identity.
  sex_from gender_identity: SEX is the gender identity where it is stated. This departs from CDISC's definition by physical traits.
  drug_mapping detailed: A drug keeps its name, dose, form and route. Most detail is kept, and sources pool less easily.
  drug_mapping least_granular: A drug is its ingredients alone. Sources pool easily, and brand and dosing are lost.
  diagnosis_mapping detailed: A diagnosis has its full ICD-10-CM code. Most detail is kept, and some mappings from ICD-9 are approximate.
  diagnosis_mapping least_granular: A diagnosis has its three-character category. ICD-9 and ICD-10 agree more often, and type, site and severity are lost.
  meddra_by_parent_code true: A long ICD-10-CM code is coded in MedDRA by its nearest WHO code, so that more terms are coded, more broadly.
  meddra_by_parent_code false: Only a code that MedDRA's map holds is coded, so that no term is broader than its diagnosis.
  reconcile_medications true: An order, its dispensing, its administrations and its reports are one exposure, so that it is counted once. A record that names its order joins that order, and any other one within {days} days.
  reconcile_medications false: Each order, dispensing, administration and report is a row, so that no window is assumed.
  exposure_from any: An order or a report counts as exposure to a study drug, so that sources without dispensing contribute.
  exposure_from dispensed: Only a dispensing or an administration counts as exposure to a study drug, as an order may never be filled.
  left_dying_is_death true: Leaving hospital while dying is a death on that day, unless a date of death is known. Many in Taiwan choose to die at home.
  left_dying_is_death false: Leaving hospital while dying is no death, so that only recorded deaths count. Deaths at home need a register of deaths.
  infer_serious_events true: An adverse event is serious if a source gives it as the reason for an admission or a death. For any other, seriousness is not known and AESER is empty.
  infer_serious_events false: AESER is empty, as nobody assesses seriousness in routine care. It is not inferred from an admission or a death.
  sum_doses_at_one_instant true: Doses of one drug given at one instant are added up, as systems record each tablet. A dose entered twice is doubled.
  sum_doses_at_one_instant false: Doses given at one instant are not added up, which suits a source that enters some doses twice. Several tablets count as one.
  reversal_window_days: A reversal cancels a fill of the same drug and amount up to {value} days before it. A longer window finds late reversals, and may cancel a fill that stood.
  require_pharmacy_cover true: A person counts as covered only with medical and pharmacy cover together, as earlier fills are not seen without the latter.
  require_pharmacy_cover false: Medical cover is enough, which suits drugs that are billed as services. Earlier users may pass for new ones.
  count_uncertain_diagnoses true: A provisional, differential or suspected diagnosis counts as the disease. Fewer events are missed, and more are false.
  count_uncertain_diagnoses false: A provisional, differential or suspected diagnosis is submitted, and sets no index date, meets no criterion and is no outcome. Fewer events are false.
  history_is_prior true: A record worded as a history of a disease meets a criterion on prior records of it by name. It is never an index event or an outcome.
  history_is_prior false: A record worded as a history of a disease does not match its name. A history counts only where a concept set lists its code or wording.
questions:
  sex_from: Which sex is SEX
  drug_mapping: Detail of drugs
  diagnosis_mapping: Detail of diagnoses
  meddra_by_parent_code: MedDRA by a broader code
  reconcile_medications: One exposure from several records
  medication_window_days: Days within which they are one
  exposure_from: What counts as exposure
  sum_doses_at_one_instant: Adding up doses given together
  reversal_window_days: Days within which a fill is reversed
  require_pharmacy_cover: Pharmacy cover is required
  count_uncertain_diagnoses: Uncertain diagnoses count
  history_is_prior: A history counts as a prior record
  left_dying_is_death: Leaving hospital dying is a death
  infer_serious_events: Seriousness is inferred
  as chosen: As chosen
  sensitivity: Sensitivity analysis
  allowed_gap_days: Days of a gap in coverage
  gap_days: Days of a gap in treatment
  extend_days: Days after the last supply
  stockpile: Early fills are stockpiled
  washout_days: Days of washout
  regimen_days: Days that set a regimen
  line_gap_days: Days of a gap between lines
  death_grace_days: Days of grace for a death
  first_eligible: Each index event is tried
  lookback_days: Days of look-back
choices:
  "true": "Yes"
  "false": "No"
  birth_sex: Sex at birth
  administrative: Sex on the record
  gender_identity: Gender identity
  detailed: Detailed
  least_granular: Least granular
  any: Any record
  dispensed: Dispensed or given
formats:
  fhir: HL7 FHIR R4
  tables: Tables
  sdtm: CDISC SDTM
  ccda: C-CDA documents
  naaccr: NAACCR XML
  apple-health: Apple Health export
systems:
  ICD9CM: ICD-9-CM
  ICD9PROC: ICD-9-CM, volume 3
  ICD10CM: ICD-10-CM
  ICD10PCS: ICD-10-PCS
  ICD10: ICD-10
  SNOMED: SNOMED CT
  RXNORM: RxNorm
  ICDO3: ICD-O-3
releases:
  icd_gems: GEMs
  fda_ndc: NDC Directory
  rxnorm: RxNorm release
  athena: OHDSI vocabularies
  nhi_drugs: NHI drug list
  loinc_lb: "CDISC's LOINC to LB mapping"
  meddra: MedDRA files
  whodrug: WHODrug files

version: 2

models:
  - name: audit_records
    description: >-
      Says whether each record was submitted, merged, excluded, quarantined or unused. Start here to account for a
      delivery.
    config: {meta: {grain: [record_id]}}

  - name: audit_lineage
    description: Leads from any row of SDTM or ADaM to its source records, and back.
    config: {meta: {grain: [dataset, usubjid, seq, record_id]}}

  - name: audit_further_links
    description: >-
      The part of audit_lineage that has to be stored, which is the merged and supporting records and those of DM, SE
      and DS.
    config: {meta: {grain: [dataset, usubjid, seq, record_id]}}

  - name: audit_people
    description: Says of each person of each source which subject they are, or which criterion left them out.
    config: {meta: {grain: [source, person_id]}}

  - name: audit_owners
    description: Leads from a person's id in a source to all of their records, whatever became of those.
    config:
      meta:
        grain: A record and the person that it names, repeated for each fact of the record.

  - name: audit_deleted_of_subjects
    description: Gives the deletions in the transformation log their USUBJID.
    config: {meta: {grain: [record_id]}}

  - name: audit_entries
    description: The part of the log that people entered, which is their corrections and their verdicts on events.
    config: {meta: {grain: [rule, origin, record_id, dataset, seq, variable, old_value, new_value]}}

  - name: audit_entry_doubts
    description: Warns where a repeat of a corrected or refuted record still stands, or a verdict is on no event.
    config: {meta: {grain: [rule, detail]}}

  - name: audit_outcome_events
    description: The events that a chart review can judge. `rwd2cdisc sample --outcome` draws from them.
    config: {meta: {grain: [outcome, record_id]}}

  - name: audit_validation
    description: How many of an outcome's reviewed events were confirmed, in all and by arm.
    config: {meta: {grain: [outcome, arm]}}

  - name: audit_response_rates
    description: The share of each arm whose best overall response is complete or partial.
    config: {meta: {grain: [arm]}}

  - name: audit_error_rates
    description: The share of each source's rows that people found wrong in a sample.
    config: {meta: {grain: [source, run]}}

  - name: audit_evidence
    description: >-
      The records that decided a value without giving a row, such as the coverage that ends a subject's observation.
      `trace --variable` and `trace --person` read it.
    config: {meta: {grain: [person_number, for_record_id, use, record_id, entity, first_day, last_day]}}

  - name: audit_cohort_evidence
    description: The part of audit_evidence that says why a person entered the cohort or did not, and when they left.
    config: {meta: {grain: [subject_key, use, record_id, entity, first_day, last_day]}}

  - name: audit_event_evidence
    description: The part of audit_evidence that says what made a record count as an event of the design.
    config: {meta: {grain: [subject_key, for_record_id, use, record_id, entity]}}

  - name: audit_link_counts
    description: The pass over all of the lineage that audit_feeds needs.
    config:
      meta:
        grain: A dataset, a source, a kind of record and perhaps one row, within a share of the records.

  - name: audit_feeds
    description: Shows which sources and tables each dataset is made from.
    config: {meta: {grain: [dataset, source, kind]}}

  - name: audit_part_verdicts
    description: Gathers the verdicts of all layers, with a few words on what was left out.
    config:
      meta:
        grain: A verdict on a record or on a part of it, which may have several.

  - name: audit_verdicts
    description: >-
      Every reason for leaving something out, with the fate that it implies. audit_records chooses among them.
    config:
      meta:
        grain: A verdict on a record or on a part of it, which may have several.

  - name: audit_log
    description: The transformation log, with each value before and after and the rule that changed it.
    config:
      meta:
        grain: A step in the making of a value, or a deletion. No columns identify it.

  - name: audit_changes
    description: The additions and alterations of the log, and also the mappings that left a value as it was.
    config:
      meta:
        grain: A step in the making of a value of a row. A variable may take several of one kind.

  - name: audit_part_deletions
    description: The parts that are left out of records which are used.
    config:
      meta:
        grain: A part that is left out. Two parts of a record may give equal rows.

  - name: audit_deletions
    description: The deletions of the log.
    config:
      meta:
        grain: A record or a part that is left out. Two parts of a record may give equal rows.

  - name: audit_own_steps
    description: The part of audit_changes that has to be stored for each row.
    config:
      meta:
        grain: A step in the making of a value of a row. A variable may take several of one kind.

  - name: audit_shared_steps
    description: The part of audit_changes that is stored once for many rows, such as the coding of a test.
    config:
      meta:
        grain: A step in the making of a value of a wording in a dataset. A variable may take several of one kind.

  - name: audit_wording_counts
    description: The pass over all submitted rows that audit_shared_tallies needs.
    config:
      meta:
        grain: A wording of a dataset, a source and perhaps one record, within a share of the records.

  - name: audit_shared_tallies
    description: Lets the shared steps be counted without writing them out for each row.
    config:
      meta:
        grain: A shared step and a group of records that take it.

  - name: audit_tallies
    description: The input of the counts by rule. To count records, add up `records` once for each `who`.
    config:
      meta:
        grain: A step and a record, or a group of records, that takes it.

  - name: audit_rule_counts
    description: Shows how much of the data each rule changed or left out.
    config: {meta: {grain: [rule, dataset, variable, is_total]}}

  - name: audit_remarks
    description: Points to rows that were submitted as they came but look wrong, such as an event after death.
    config: {meta: {grain: [dataset, usubjid, seq, rule]}}

  - name: audit_findings
    description: >-
      The warnings and notes of a run about its data. Checks of conformance to the standards are not among them.
    config: {meta: {grain: [rule, dataset, variable, message]}}

  - name: audit_mapped_values
    description: Shows which source values lie behind each controlled term.
    config: {meta: {grain: [dataset, variable, source_kind, term, system, code, text, rule, origin]}}

  - name: audit_unmapped
    description: The sponsor's list of values still to map, with the records that each would settle.
    config: {meta: {grain: [variable, source, system, source_value, source_text]}}

  - name: audit_impact
    description: Lets a reviewer judge whether a mapping decision bears more on one arm than on another.
    config: {meta: {grain: [decision, arm]}}

  - name: audit_field_use
    description: Shows whether each column or element of a delivery was read, ignored for a reason, or not read.
    config: {meta: {grain: [source, kind, field, use]}}

  - name: audit_hollow_tables
    description: Catches a table that was read without one of its main columns.
    config: {meta: {grain: [source, rule, table_name, entity]}}

  - name: audit_unread
    description: Gathers what may be missing from a source, for the warnings of a run.
    config: {meta: {grain: [source, rule, name, detail]}}

  - name: audit_linkage
    description: The match rates by which the linkage is judged.
    config: {meta: {grain: [source]}}

  - name: audit_concept_sets
    description: Lets a clinician check that each concept set finds the right codes and wordings.
    config: {meta: {grain: [concept_set, source, entity, system, code, text]}}

  - name: audit_concept_doubts
    description: >-
      Warns of a concept set that may miss records or count the wrong ones, such as one of names in a source of bare
      codes.
    config: {meta: {grain: [concept_set, rule]}}

  - name: audit_attrition
    description: The numbers for the study's flow diagram.
    config: {meta: {grain: [step]}}

  - name: audit_design_doubts
    description: Warns where a source cannot answer the design's question.
    config: {meta: {grain: [source, detail]}}

  - name: audit_after_death
    description: Finds the records that a death contradicts, before any cohort leaves them out.
    config: {meta: {grain: [record_id, part]}}

  - name: audit_follow_up_taken
    description: Shows whether an end of follow-up is independent of health, which the analysis of ADTTE assumes.
    config: {meta: {grain: [step, outcome]}}

  - name: audit_sense
    description: Tests the study's result against the sources' deaths and against its own person-time.
    config: {meta: {grain: [rule, detail]}}

  - name: audit_baseline
    description: The table of baseline characteristics, for audit/baseline.csv, the guide and the report.
    config: {meta: {grain: [variable, level, arm, statistic]}}

  - name: audit_doubts
    description: Puts each doubt about a term, a code system, a result or a dose beside the rows that it concerns.
    config: {meta: {grain: [dataset, usubjid, seq, rule]}}

  - name: audit_rule_shares
    description: Finds the rules that leave out most of one kind of a source's records.
    config: {meta: {grain: [source, kind, rule]}}

  - name: audit_fact_counts
    description: The pass over all facts that audit_arrivals needs.
    config:
      meta:
        grain: A group of like facts, within a share of the records.

  - name: audit_arrivals
    description: Counts for each field that a reader takes how many of its values arrived.
    config: {meta: {grain: [source, kind, field]}}

  - name: audit_trial_steps
    description: The entries of the transformation log for the rows of trials.
    config: {meta: {grain: [record_id, variable, step]}}

  - name: audit_trial_doubts
    description: The conflicts between a trial and the study's other data, which become findings.
    config: {meta: {grain: [rule, detail]}}

  - name: audit_sides
    description: Compares a trial's arms with the external controls, for the guide and the report.
    config: {meta: {grain: [number]}}

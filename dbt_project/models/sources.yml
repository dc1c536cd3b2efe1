version: 2

sources:
  - name: raw
    description: Source records as received. One Dagster asset per source fills these tables.
    tables:
      - name: records
        description: Every row, resource or XML entry, with its id, its place in its file and its `body` as received.
      - name: files
        description: Every file of a source, with its checksum and whether it was read.
      - name: field_use
        description: What the readers make of each filled column or element.
      - name: feeding
        description: The column of the intermediary model that each column of a table fills.
      - name: notes
        description: What someone should know about a file as a whole, such as that it is empty.
      - name: rules
        description: The rules that profiles state for their own exclusions.
      - name: identifiers
        description: The names, addresses and numbers that records hold, for linkage and to be kept out of the package.
      - name: shared_ids
        description: >-
          The Patient of each Bundle whose ids are its own, because other Bundles give that id to other people.
      - name: table_persons
        description: The persons that profiles and the readers of XML take from records.
      - name: table_facts
        description: The facts that profiles and the readers of XML take from records.
      - name: whole_tables
        description: The tables of which each row is excluded, or gives a person or a fact.
      - name: table_owners
        description: The person that each row of a table names, for the rows that may give no person and no fact.
      - name: table_verdicts
        description: The records that a profile or a reader of XML excludes, with the rule.
      - name: trial_subjects
        description: The subjects of trials, with their arms and reference dates.
      - name: trial_places
        description: Each row of a trial's datasets, with its subject and its sequence number.
      - name: trial_rows
        description: The variables of those rows that the built-in datasets have.
      - name: trial_variables
        description: The variables of a trial's datasets, with their labels.
      - name: trial_qualifiers
        description: A trial's supplemental qualifiers, each with the row that it qualifies.
      - name: trial_relations
        description: The rows of a trial's RELREC, each with a row that it names.
      - name: trial_changes
        description: What the reader had to change in a trial's rows.
      - name: trial_elements
        description: The elements of a trial's arms.
      - name: trial_devices
        description: The rows of a trial's DI.
      - name: trial_dictionaries
        description: The dictionaries and versions that a trial's define.xml names.

  - name: settings
    description: The study file, its mapping files and its terminologies, as tables.
    tables:
      - name: study
        description: One row with the study's identity, decisions and privacy settings.
      - name: shard
        description: >-
          One row that says which share of the subjects this warehouse builds. Without a cluster it builds all.
      - name: sources
        description: Each source with its format, kind, time zone and rank of trust.
      - name: ignored_fields
        description: The fields and files that the sponsor has chosen to ignore, with the reason.
      - name: guesses
        description: The lines of the study's files that are still marked as guesses.
      - name: unread_sheets
        description: The sheets of the study's workbooks that nothing reads.
      - name: variables
        description: Each variable of each dataset, with the mappings that it uses and the fields that it comes from.
      - name: terms
        description: The terms of CDISC's codelists.
      - name: mappings
        description: The rows of the sponsor's mapping files.
      - name: corrections
        description: The lines of the sponsor's tables of corrections.
      - name: event_verdicts
        description: The verdicts of chart reviews on the events of outcomes.
      - name: row_verdicts
        description: People's verdicts on sampled rows.
      - name: concept_sets
        description: The study's concept sets, by name.
      - name: concept_codes
        description: The codes, prefixes, ranges and patterns that each concept set lists, with the entry that each is from.
      - name: concept_names
        description: The words that each concept set seeks.
      - name: note_sets
        description: The concept sets that are sought in notes, with the entity that a mention becomes.
      - name: cohort
        description: >-
          One row with the cohort's dates, coverage, washout, sex and ages, or none in a study without a cohort.
      - name: follow_up
        description: One row with the settings of treatment eras and treatment emergence.
      - name: line_rules
        description: One row with the days of a regimen and of a gap, or none in a study without lines of therapy.
      - name: line_drugs
        description: The concept sets of the drugs that make up lines, each with its family of substitutes.
      - name: covariates
        description: Each covariate with its kind and its definition in words.
      - name: events
        description: Each event of an arm, a criterion, an outcome or a covariate, with its window.
      - name: event_amounts
        description: The doses and thresholds of those events.
      - name: listed_people
        description: The people, arms and index dates of the cohort's file.
      - name: own_domains
        description: The sponsor's findings domains.
      - name: arms
        description: Each arm with its kind of index event.
      - name: trial_arms
        description: The planned arms of trials that make up an arm of the study.
      - name: criteria
        description: The cohort's criteria, in the order in which they are applied.
      - name: outcomes
        description: Each outcome with its risk window, what ends it and, for an adverse event, its term.
      - {name: summary_codes, description: The sponsor's codes for values of the trial summary.}
      - name: trial_summary
        description: The parameters of TS that the study file states.

  - name: linkage
    description: The sponsor's crosswalks, and the pairs of people that the probabilistic linkage finds alike.
    tables:
      - name: crosswalk
        description: The people that the crosswalks list. Those of one `place` are one person.
      - name: candidates
        description: Pairs of person records, with the probability that they are one person.

  - name: terminology
    description: The built-in ICD descriptions and the publishers' releases that the study names.
    tables:
      - name: versions
        description: Each terminology in use, with its version if that is known.
      - name: descriptions
        description: The description of each code of a diagnosis or procedure.
      - name: gems
        description: The General Equivalence Mappings from ICD-9 to ICD-10, one target a row.
      - name: tests
        description: The LOINC codes that CDISC maps to a test code and specimen.
      - name: drugs
        description: The name, dosing and ingredients behind each drug code.
      - name: meddra
        description: Each lowest level term of MedDRA, with its primary path.
      - name: meddra_maps
        description: The publishers' maps from SNOMED CT and ICD-10 to MedDRA.
      - name: whodrug
        description: Each name in WHODrug, with its preferred name and ATC classes.

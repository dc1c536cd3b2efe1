version: 2

models:
  - name: int_person_records
    description: >-
      The persons of the intermediary model, before the records of one subject are reconciled. Every format is brought
      to the columns from `record_id` to `staged`.
    config: {meta: {grain: [record_id, part]}}
    columns:
      - name: record_id
        description: The source record, in raw.records.
      - name: part
        description: Tells apart the rows that one record gives.
      - name: source
        description: The source's name in the study file.
      - name: person_id
        description: The source's own id for the person.
      - name: verdict
        description: The rule by which it goes no further, or null if it stands. stg_rules explains each.
      - name: describes_only
        description: Whether it only adds to a person whom another record must define.
      - name: as_of
        description: When it was stated. Of two records of one source, the later wins.
      - name: birth_date
        description: The date of birth, as text that is not checked yet.
      - name: death_date
        description: The date of death, as text that is not checked yet.
      - name: dying_date
        description: When the person left hospital while dying. The study decides whether that is a death.
      - name: age
        description: In years, or a group such as 70-79, from a source that states it.
      - name: deceased
        description: Whether the source says that the person has died, with or without a date.
      - name: birth_sex
        description: The sex assigned at birth. It is a concept, which is a system, a code and a text.
      - name: sex
        description: A concept for the administrative sex.
      - name: gender_identity
        description: A concept for the gender identity.
      - name: races
        description: A list of concepts, one for each race that is stated.
      - name: ethnicities
        description: A list of concepts, one for each ethnicity that is stated.
      - name: country
        description: A concept for the country.
      - name: site
        description: The site, for SITEID.
      - name: link_ids
        description: The identifiers that the source's `link_on` names, by which the person is found in other sources.
      - name: staged
        description: >-
          What was done to its fields so far, as a list of field, old value, new value and rule. It goes into the log.
      - name: subject_key
        description: >-
          The subject, in int_subjects, or null if no record defines the person. The number changes as people are added.
      - name: subject_name
        description: The source and id of the subject's most trusted person, from which a pseudonym is made.
      - name: trust
        description: The source's rank. The lowest is the most trusted.
      - name: timezone
        description: The source's time zone, if the study states one.
      - name: content_key
        description: Equal for records that say the same.
      - name: position
        description: The record's place in its source, in reading order.

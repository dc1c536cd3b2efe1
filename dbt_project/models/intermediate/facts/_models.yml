version: 2

models:
  - name: int_billed_drugs
    description: Lets a study drug that is billed as a procedure count as an exposure.
    config: {meta: {grain: [record_id, part]}}

  - name: int_positions
    description: Keeps a diagnosis that a claim lists twice from giving two rows.
    config: {meta: {grain: [record_id, part]}}

  - name: int_named_orders
    description: Follows the link from a dispensing or dose to its order, which lends the name or date that it lacks.
    config: {meta: {grain: [record_id, part]}}

  - name: int_reversals
    description: Keeps pharmacy claims that were taken back out of CM and EX.
    config: {meta: {grain: [record_id, part]}}

  - name: int_amended_facts
    description: Brings the formats together, and applies the billed drugs, positions, orders and reversals to them.
    config: {meta: {grain: [record_id, part]}}

  - name: int_mentions
    description: >-
      What was found in clinical notes. A mention that is negated, hypothetical or about someone else has a verdict.
    config: {meta: {grain: [record_id, part]}}

  - name: int_distinct_statements
    description: >-
      Holds the words and codes that the narrow models leave behind, and finds those that tell of no event, such as "no
      known allergies".
    config: {meta: {grain: [statement_key]}}

  - name: int_placed_facts
    description: >-
      Reads the dates into ISO 8601 in local time, and makes the rows narrow. int_facts describes its columns.
    config: {meta: {grain: [record_id, part]}}

  - name: int_duplicates
    description: Keeps a record that a source delivers twice from giving two rows.
    config: {meta: {grain: [record_id, part]}}

  - name: int_encounter_dates
    description: Supplies --DTC for a diagnosis, drug or result that only names its visit.
    config: {meta: {grain: [record_id, part]}}

  - name: int_id_conflicts
    description: Feeds the remark ID_CONFLICT. The facts themselves are all kept.
    config: {meta: {grain: [source, entity, fact_id]}}

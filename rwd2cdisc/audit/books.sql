-- Each way in which the audit trail can be wrong, with the number of times that it is.
-- Records, rows and facts are compared by hashes of their keys, which is far quicker.
-- Two lists of records count as the same if they have one length and one sum of 64-bit hashes.
with records as not materialized (select record_id, hash(record_id) as record, fate, rule from audit.audit_records),

received as (select count(*) as records, sum(hash(record_id)) as total from raw.records),

by_rule as materialized (select fate, rule, count(*) as records, sum(record) as total from records group by fate, rule),

dropped as (select coalesce(sum(records), 0) as records, sum(total) as total from by_rule where fate in ('merged', 'excluded', 'quarantined')),

logged as (select count(*) as records, sum(hash(record_id)) as total from audit.audit_deletions where is_whole),

lineage as materialized (
    select hash(record_id) as record, hash(dataset, usubjid, seq) as row from (from audit.audit_lineage union all from own.lineage)
),

rows as materialized (select hash(dataset, usubjid, seq) as row, hash(record_id, part) as fact from submitted_rows),

used as materialized (select record from records where fate in ('submitted', 'merged')),

counts (fault, count) as (
    values
        ('records were read but are not in the audit trail', (
            select greatest(received.records - kept.records, (received.total is distinct from kept.total)::integer)
            from received, (select coalesce(sum(records), 0) as records, sum(total) as total from by_rule) as kept
        )),
        ('record ids repeat', (
            select count(*) - count(distinct record_id) from records
            semi join (select record from records group by record having count(*) > 1) using (record)
        )),
        ('statements or wordings share a key', (
            (select count(*) - count(distinct statement_key) from intermediate.int_statements)
            + (select count(*) - count(distinct (wording_key, name)) from intermediate.int_wordings)
        )),
        ('records have no fate', (select sum(records) from by_rule where fate is null)),
        ('records were left out under no stated rule',
            (select sum(records) from by_rule anti join staging.stg_rules using (rule, fate) where fate != 'submitted')),
        ('submitted or merged records feed no row', (select count(*) from used anti join lineage using (record))),
        ('rows draw on a record that was left out', (select count(*) from lineage anti join used using (record))),
        ('rows name no record', (select count(*) from rows anti join lineage using (row))),
        ('lineage entries name no row', (select count(*) from (select distinct row from lineage anti join rows using (row)))),
        -- Each fact of someone whom the cohort leaves out has that person's verdict.
        ('facts reached no dataset and have no verdict', (
            select count(*)
            from (
                select hash(record_id, part) as fact from intermediate.int_placed_facts
                anti join (from intermediate.int_cohort where verdict is not null) using (subject_key)
            )
            anti join (select fact from rows union all select hash(record_id, part) from audit.audit_part_verdicts) using (fact)
        )),
        ('dropped records are not in the log', (
            select greatest(dropped.records - logged.records, (dropped.total is distinct from logged.total)::integer) from dropped, logged
        )),
        ('rules of changes are not stated', (select count(*) from (select rule from audit.audit_tallies union select rule from audit.audit_deletions) anti join staging.stg_rules using (rule)))
)

from counts where count > 0

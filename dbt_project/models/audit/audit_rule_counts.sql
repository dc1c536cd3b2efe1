-- One row per rule, dataset and variable, with the records that it touched; and one per rule with its total.
with occurrences as not materialized (
    select rule, dataset, variable, who, records from {{ ref('audit_tallies') }}
    union all by name
    select rule, dataset, record_id as who, 1 as records from {{ ref('audit_remarks') }}
    union all by name
    select rule, record_id as who, 1 as records from {{ ref('audit_part_deletions') }}
    union all by name
    select rule, dataset, if(dataset is null, null, variable) as variable, record_id as who, 1 as records
    from {{ ref('audit_entries') }}
    where action != 'deletion'
    union all by name
    select 'EVENT_AFTER_DEATH' as rule, record_id as who, 1 as records from {{ ref('audit_after_death') }} where is_left_out
    union all by name
    select rule, 'all of this fate' as who, count(*) as records from {{ ref('audit_records') }} where fate != 'submitted' group by rule
)

select *, false as is_total from ({{ count_records('occurrences', 'rule, dataset, variable') }})
union all by name
select *, true as is_total from ({{ count_records('occurrences', 'rule') }})

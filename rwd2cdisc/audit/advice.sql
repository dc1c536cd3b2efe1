-- name: shares
with unnamed as (
    select source, sum(records) as records
    from audit.audit_unmapped
    where variable in ('MHTERM', 'PRTRT', 'CMTRT') or variable like '%TESTCD'
    group by source
),

unread as (
    select source, sum(rows) filter (not is_meant) as unread, sum(rows) filter (is_meant) as passed_over from raw.unread_rows group by source
)

select
    source, count(*) as records, count(*) filter (fate in ('submitted', 'merged')) as submitted,
    count(*) filter (fate = 'excluded') as excluded, coalesce(any_value(unnamed.records), 0)::bigint as without_term,
    coalesce(any_value(unread), 0)::bigint as unread_rows, coalesce(any_value(passed_over), 0)::bigint as rows_passed_over
from audit.audit_records
left join unnamed using (source)
left join unread using (source)
group by source
order by source

-- name: downloads
select
    case
        when variable = 'CMTRT' and system = 'NDC' then 'fda_ndc'
        when variable = 'CMTRT' and system in ('RXNORM', 'ATC') then 'rxnorm'
        when variable = 'CMTRT' and system = 'NHI' then 'nhi_drugs'
        when variable in ('MHTERM', 'PRTRT', 'CMTRT') and system in ('SNOMED', 'CPT', 'HCPCS', 'CVX', 'OMOP') then 'athena'
        when variable = 'LBTESTCD' and system = 'LOINC' then 'loinc_lb'
        when variable = 'PRICD10' and system = 'ICD9PROC' then 'icd_gems'
    end as terminology,
    sum(records)::bigint
from audit.audit_unmapped
where terminology is not null
group by terminology
order by terminology

-- name: mappings
select count(*), sum(records)::bigint from (from audit.audit_unmapped order by records desc limit 10) having count(*) > 0

-- name: doubts
select source, rule, count(distinct record_id) as records from audit.audit_doubts group by source, rule
union all
select source, 'RULE_DROPS_MOST: ' || rule, sum(records)::bigint from audit.audit_rule_shares group by source, rule
union all
select 'trial', rule || ': ' || detail, records from audit.audit_trial_doubts
where rule in (select rule from staging.stg_rules where severity = 'warning')
union all
select distinct 'analysis', rule, 0 from own.findings where regexp_matches(rule, '^(SCORE|ESTIMATE)_') and rule in (select rule from staging.stg_rules)
order by records desc, source, rule

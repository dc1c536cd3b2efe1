create or replace table audit.findings as
with found as (
    from audit.audit_findings
    union all by name
    from own.findings
    union all by name
    select
        severity, rule, dataset, variable, records,
        rationale || ' ' || detail || coalesce(' (FDA ' || fda_ids || ')', '') || '.' as message
    from audit.checks
    inner join staging.stg_rules using (rule)
    left join (select "check" as rule, string_agg(id, ', ' order by id) as fda_ids from fda_rules group by all) using (rule)
    where records > 0
    union all by name
    select 'note' as severity, rule, dataset, records, message from audit.validator where records > 0
)

select
    found.* replace (if(list_contains($errors::varchar[], rule), 'error', severity) as severity),
    (
        select string_agg(text, ' ' order by text)
        from explanations
        where explanations.rule = found.rule
            and (explanations.dataset is null or upper(explanations.dataset) = found.dataset)
            and (explanations.variable is null or upper(explanations.variable) = found.variable)
    ) as explanation
from found

create or replace table audit.findings as
with found as (
    from audit.audit_findings
    union all by name
    from own.findings
    union all by name
    select
        severity, checks.rule, dataset, variable, records,
        rationale || ' ' || detail || coalesce(if(is_analysis, ' (', ' (FDA ') || ids || ')', '') || '.' as message
    from audit.checks
    inner join staging.stg_rules using (rule)
    left join published_ids
        on published_ids.rule = checks.rule and is_analysis = coalesce(dataset like 'AD%', false)
    where records > 0
    union all by name
    select 'note' as severity, rule, dataset, variable, records, message from audit.validator where records > 0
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

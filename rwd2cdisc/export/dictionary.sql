select dataset, variable, term, source_kind, system, code, text, rule, regexp_replace(origin, '^.*/', '')
from audit.audit_mapped_values
where dataset != 'LC'
order by all;

select rule, fate, records, rationale, impact
from (select rule, records from audit.audit_rule_counts where is_total)
inner join staging.stg_rules using (rule)
order by rule;

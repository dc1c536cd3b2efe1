-- name: criteria_rules
select rule, kind from settings.criteria;

-- name: rule_totals
select rule, records from audit.audit_rule_counts where is_total order by rule;

-- name: dataset_rules
select rule, string_agg(variable, ', ' order by variable), max(records)
from audit.audit_rule_counts
where dataset = ? and not is_total
group by rule
order by rule;

-- name: dataset_sources
select distinct source, rows from audit.audit_feeds where dataset = ? order by source;

-- name: versions
select 'CDISC CT', terminology_version from settings.study
union all
(select name, version from terminology.versions order by name);

-- name: arms
select armcd, count(*) from sdtm.dm group by all;

-- name: set_sizes
select concept_set, count(distinct (system, coalesce(entry, code))) filter (system != 'OMOP') from settings.concept_codes group by all;

-- name: set_ranges
select distinct concept_set, system, entry from settings.concept_codes where is_range order by all;

-- name: set_matches
select concept_set, source, sum(records)::bigint from audit.audit_concept_sets group by all order by all;

-- name: outcomes
select code, name, arms.armcd, count(usubjid), count(*) filter (cnsr = 0), round(sum(greatest(aval - from_day, 0)) / 365.25, 1)
from settings.outcomes
cross join settings.arms
left join adam.adtte on paramcd = code and trtp = arms.arm
group by code, name, arms.armcd, outcomes.number, arms.number
order by outcomes.number, arms.number;

-- name: endings
select paramcd, cnsr, evntdesc, count(*) from adam.adtte group by all order by all;

-- name: attrition
select kind, audit_attrition.criterion, concept_set, null, audit_attrition.category, excluded, remaining
from audit.audit_attrition
left join settings.criteria using (step)
order by step;

-- name: without_result
select kind, audit_attrition.criterion, concept_set, null, without_result
from audit.audit_attrition
inner join settings.criteria using (step)
where without_result is not null
order by step;

-- name: criteria
select ietestcd, iecat, kind, criterion, concept_set, null from sdtm.ti inner join settings.criteria on tirl = rule order by step;

-- name: fates
select
    source, count(*), count(*) filter (fate = 'submitted'), count(*) filter (fate = 'merged'), count(*) filter (fate = 'excluded'),
    count(*) filter (fate = 'quarantined'), count(*) filter (fate = 'unused')
from audit.audit_records
inner join settings.sources using (source)
group by source, trust
order by trust;

-- name: excused
select source, field, reason
from settings.ignored_fields
semi join (select source, unnest(sponsors_names) as field from audit.audit_field_use) using (source, field)
order by all;

-- name: fate_rules
select fate, rule, count(*) from audit.audit_records where rule is not null group by all order by fate, count(*) desc, rule;

-- name: actions
select action, count(*) from audit.audit_log where dataset is distinct from 'LC' group by all order by all;

-- name: linkage
select source, people, linked, by_link_on, by_crosswalk, by_probabilistic, to_review from audit.audit_linkage order by source;

-- name: code_systems
-- Only where a source used several for one kind of fact. Months, or with a date shift years, single out nobody.
with systems as (
    select statement_key, system from intermediate.int_conditions where not is_allergy
    union all
    select statement_key, system from intermediate.int_procedures
    union all
    select statement_key, system from intermediate.int_dosings
),

used as (select source, entity, system, dtc from intermediate.int_facts inner join systems using (statement_key) where verdict is null)

select source, entity, system, count(*), left(min(dtc), size), left(max(dtc), size)
from used
semi join seeds.code_systems using (system)
cross join (select if(date_shift_days is null, 7, 4) as size from settings.study)
group by source, entity, system, size
qualify count(*) over (partition by source, entity) > 1
order by source, entity, min(dtc), system;

-- name: missingness
select
    source, entity, count(*), count(*) filter (recorded_rule = 'DATE_FROM_ENCOUNTER'), count(*) filter (dtc is null),
    count(*) filter (strlen(dtc) < 10), count(*) filter (lacks_code)
from intermediate.int_facts
inner join (select statement_key, topic.code is null as lacks_code from intermediate.int_statements) using (statement_key)
where verdict is null
group by all
order by all;

-- name: missing_demographics
select
    source, count(*), count(*) filter (birth_date.value is null), count(*) filter (sex.value = 'U'),
    count(*) filter (coalesce(race.value, 'UNKNOWN') in ('UNKNOWN', 'NOT REPORTED'))
from intermediate.int_demographics
inner join (select subject_key, source from intermediate.int_subjects) using (subject_key)
semi join sdtm.dm using (usubjid)
group by all
order by all;

-- name: impact
select decision, arm, subjects, arm_subjects, records from audit.audit_impact order by number, arm;

-- name: checks
select rule, count(*), count(*) filter (records > 0) from audit.checks where (dataset is null or dataset like 'AD%' = ?) group by all;

-- name: systems
select distinct system
from seeds.code_systems
where system in (select value from intermediate.int_wordings where name = 'srcsys' union select topic.system from intermediate.int_statements where facts > 0)
    and system not in ('NULLFLAVOR', 'NAME', 'DEVICE', 'APPLE', 'SENTINEL', 'MIMIC-LAB', 'MIMIC-ITEM');

-- name: built_in_descriptions
select system, string_agg(distinct origin[10:], ', ' order by origin[10:])
from (select distinct system, origin from terminology.descriptions where origin like 'built-in %' and origin not like '%.csv')
group by system;

-- name: gems
select distinct system, origin from terminology.gems order by all;

-- name: releases
select use, string_agg(parse_filename(path) || ' (SHA-256 ' || left(sha256, 12) || ')', ', ' order by path)
from terminology.inputs
group by use
order by use;

-- name: validator
select
    rule, list({'dataset': concat_ws('.', dataset, replace(validator.variable, ' ', ', ')), 'records': validator.records, 'rows': rows, 'commonest': commonest} order by dataset),
    string_agg(distinct explanation, ' ' order by explanation)
from audit.validator
inner join audit.findings using (rule, dataset)
where validator.records > 0 and (dataset like 'AD%') = ?
group by rule
order by rule;

-- name: worst_quality
select "check", source, concat_ws('.', dataset, variable), failed, checked
from audit.quality
where year is null and failed > 0 and category != 'completeness'
order by failed / checked desc, failed desc, "check", source, dataset, variable
limit 20;

-- name: thresholds
select "check", source, concat_ws(' ', concat_ws('.', dataset, variable), year), failed, checked, printf('%g %%', 100 * threshold)
from audit.quality
where threshold is not null
order by all;

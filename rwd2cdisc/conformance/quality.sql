-- name: start
create or replace temporary table quality_counts (
    source varchar, year varchar, "check" varchar, dataset varchar, variable varchar, failed bigint, checked bigint
);

create or replace temporary table code_limits (
    system varchar, first varchar, last varchar, sex varchar, min_age integer, max_age integer, since varchar, meaning varchar
);

-- The rows that share a wording are judged once.
create or replace temporary table worded_rows as
select
    dataset, source, left(coalesce(start_dtc, recorded_dtc), 4) as year, wording_key, count(*) as rows,
    count(*) filter (list_has_any([start_rule, recorded_rule, end_rule], ['DATE_IMPOSSIBLE', 'TIME_IMPOSSIBLE'])) as impossible
from intermediate.int_rows
where not is_result
group by all
union all
select domain, source, left(collected_dtc, 4), wording_key, count(*), count(*) filter (collected_rule in ('DATE_IMPOSSIBLE', 'TIME_IMPOSSIBLE'))
from intermediate.int_result_rows
group by all;

-- A partial date covers its whole month or year, and a period without an end is open.
create or replace temporary table covered as
select distinct source, subject_key, left(start_dtc, 10) as first_day, left(coalesce(end_dtc, '9999'), 10) || '~' as last_day
from intermediate.int_placed_facts
where entity = 'coverage' and verdict = 'COVERAGE_NOT_USED' and start_dtc is not null;

create or replace temporary table lives as
select usubjid, subject_key, left(birth_date.value, 10) as born, left(death_date.value, 10) as died, sex.value as sex
from intermediate.int_demographics

-- name: of_records
insert into quality_counts
select source, null, 'readable', null, null, count(*) filter (fate = 'quarantined'), count(*) from audit.audit_records group by source

-- name: of_subjects
insert into quality_counts
select source, null, 'has_records', dataset, null, count(*) - count(found.usubjid), count(*)
from (select source, usubjid from intermediate.int_subjects semi join sdtm.dm using (usubjid)) as subjects
cross join (select distinct dataset from worded_rows where dataset in ('HO', 'MH', 'CM', 'PR', 'LB', 'VS')) as datasets
left join (
    select distinct dataset, usubjid from intermediate.int_rows where dataset != 'LC'
) as found using (dataset, usubjid)
group by source, dataset

-- name: of_wordings
insert into quality_counts
with judged as (
    select wording_key, 'mapped' as "check", upper(name) as name, mapping = 'missing' as fails
    from intermediate.int_wordings
    inner join staging.stg_rules on rule = traced.rule
    where mapping is not null
    union all
    select wording_key, 'dose_in_range', 'DOSE', dose <= 0 or dose > case dosu
        when 'ug' then 1e6 when 'mg' then 5e4 when 'g' then 500 when 'mL' then 1e4 when 'TABLET' then 50 when 'CAPSULE' then 50 else 1e9
    end
    from (select wording_key, dose::double as dose, dosu from intermediate.int_drug_terms)
    where dose is not null
    union all
    select wording_key, 'supply_in_range', 'DAYSUP', try_cast(daysup as double) not between 1 and 366
    from intermediate.int_drug_terms
    where try_cast(daysup as double) is not null
    union all
    select
        wording_key, unnest(['unit_converts', 'result_in_range']), unnest(['ORRESU', 'STRESN']),
        unnest([list_contains(remarks, 'UNIT_NOT_CONVERTED'), list_contains(remarks, 'RESULT_IMPLAUSIBLE')])
    from intermediate.int_result_terms
    where comparator is not null
)

select source, year, "check", dataset, dataset || name, coalesce(sum(rows) filter (fails), 0), sum(rows)
from worded_rows
inner join judged using (wording_key)
where "check" != 'mapped' or dataset || name in (select variable from settings.variables)
group by all
union all
select source, year, 'valid_date', dataset, null, sum(impossible), sum(rows) from worded_rows group by all

-- name: of_dates
insert into quality_counts
with days as (
    select dataset, source, usubjid, left(coalesce(start_dtc, recorded_dtc), 10) as day, count(*) as rows
    from intermediate.int_rows
    where not is_result
    group by all
    union all
    select domain, source, usubjid, left(collected_dtc, 10), count(*) from intermediate.int_result_rows group by all
),

judged as (
    select
        dataset, source, left(day, 4) as year, rows,
        left(day, length(born)) < left(born, length(day)) as is_before_birth,
        left(died, length(day)) < left(day, length(died)) as is_after_death,
        case when source in (select source from covered) then
            len(list_filter(coalesce(periods, []), lambda it: day || '~' >= it.first_day and day <= it.last_day)) = 0
        end as is_uncovered
    from days
    inner join lives using (usubjid)
    left join (
        select source, subject_key, list({'first_day': first_day, 'last_day': last_day}) as periods from covered group by all
    ) using (source, subject_key)
    where day is not null
)

select source, year, unnest(['after_birth', 'before_death', 'within_coverage']), dataset, null, unnest(failed), unnest(checked)
from (
    select
        source, year, dataset,
        [sum(rows * is_before_birth::integer), sum(rows * is_after_death::integer), sum(rows * is_uncovered::integer)] as failed,
        [
            sum(rows) filter (is_before_birth is not null), sum(rows) filter (is_after_death is not null),
            sum(rows) filter (is_uncovered is not null)
        ] as checked
    from judged
    group by all
)
union all
-- A subject's record that a cohort left out counts for the dataset that would have held it.
select
    source, left(dtc, 4), 'before_death',
    coalesce(domain, map {'encounter': 'HO', 'condition': 'CE', 'medication': 'CM', 'procedure': 'PR'}[entity]), null, count(*), count(*)
from audit.audit_after_death
semi join intermediate.int_study_subjects using (subject_key)
left join (select statement_key, domain from intermediate.int_observations) using (statement_key)
where is_left_out
group by all
union all
select
    source, left(start_dtc, 4), 'start_before_end', dataset, dataset || 'ENDTC',
    count(*) filter (left(end_dtc, length(start_dtc)) < left(start_dtc, length(end_dtc))), count(*)
from intermediate.int_rows
where not is_result and start_dtc is not null and end_dtc is not null
group by all

-- name: of_codes
insert into quality_counts
with codes as (
    select statement_key, system, upper(replace(topic.code, '.', '')) as code
    from (
        select statement_key, system from intermediate.int_conditions union all select statement_key, system from intermediate.int_procedures
    )
    inner join (select statement_key, topic from intermediate.int_statements) using (statement_key)
    where system in (select system from code_limits) and topic.code is not null
),

-- The United States changed from ICD-9 on 1 October 2015, and Taiwan on 1 January 2016.
limited as (
    select
        statement_key, max(sex) as only_for, max(min_age) as min_age, min(max_age) as max_age,
        coalesce(max(since), if(codes.system like 'ICD10%', changed, null)) as first_day,
        if(codes.system like 'ICD9%', changed, null) as retired
    from codes
    cross join (select map {'USA': '2015-10-01', 'TWN': '2016-01-01'}[country] as changed from settings.study)
    left join code_limits as limits
        on limits.system = codes.system and if(codes.system = 'SNOMED', code, left(code, length(first))) between first and last
        and (codes.system != 'SNOMED' or length(code) = length(first))
    group by statement_key, codes.system, changed
),

judged as (
    select
        dataset, source, left(coalesce(start_dtc, recorded_dtc), 4) as year, coalesce(recorded_dtc, start_dtc) as coded_on,
        try_cast(year as integer) - try_cast(left(born, 4) as integer) as years,
        case when sex in ('F', 'M') then coalesce(only_for != sex, false) end as is_other_sex,
        -- A difference of years is the age, or one more. A code of the other sex is counted there alone.
        case when years is not null and is_other_sex is not true then coalesce(years < min_age or years > max_age + 1, false) end as is_other_age,
        -- Data that was shifted into a later century has no date to judge by.
        case when coded_on < '2090' then
            coalesce(coded_on < left(first_day, length(coded_on)) or (length(coded_on) >= 7 and coded_on >= left(retired, 7)), false)
        end as is_out_of_use
    from (from intermediate.int_rows where not is_result)
    inner join limited using (statement_key)
    inner join lives using (usubjid)
)

select source, year, unnest(['code_fits_sex', 'code_fits_age', 'code_valid_on_date']), dataset, dataset || 'SRCCD', unnest(failed), unnest(checked)
from (
    select
        source, year, dataset,
        [count(*) filter (is_other_sex), count(*) filter (is_other_age), count(*) filter (is_out_of_use)] as failed,
        [count(is_other_sex), count(is_other_age), count(is_out_of_use)] as checked
    from judged
    group by all
)

-- name: total
with counts as (
    select source, year, "check", dataset, variable, sum(failed) as failed, sum(checked) as checked
    from quality_counts
    where checked > 0 and year is not null
    group by all
    union all
    select source, null, "check", dataset, variable, sum(failed), sum(checked) from quality_counts where checked > 0 group by all
)

select
    counts.source, year, category, counts."check", counts.dataset, counts.variable, failed::bigint as failed, checked::bigint as checked,
    min(at_most) as threshold
from counts
inner join quality_checks using ("check")
left join thresholds
    on thresholds."check" = counts."check" and (each_year or year is null)
    and coalesce(thresholds.source = counts.source, true)
    and (thresholds.dataset is null or upper(thresholds.dataset) = counts.dataset)
    and (thresholds.variable is null or upper(thresholds.variable) = upper(counts.variable))
group by all

-- The records of each source and month, before the cohort is chosen. Where a source states no coverage, a person is covered from their first record to their last.
create or replace temporary table monthly_rates as
with facts as not materialized (
    select source, entity, subject_key, statement_key, left(coalesce(start_dtc, recorded_dtc), 7) as month
    from intermediate.int_placed_facts
    where verdict is null and length(month) = 7
),

by_statement as (select source, entity, statement_key, month, count(*) as records from facts group by all),

counted as materialized (
    select source, unnest([entity, entity || ' ' || system]) as series, month, records
    from (
        select source, entity, if(entity = 'observation', null, topic.system) as system, month, sum(records) as records
        from by_statement
        inner join (select statement_key, topic from intermediate.int_statements) using (statement_key)
        group by all
    )
),

-- A system has a series of its own where a source uses several of the known ones for one kind of fact.
series as (
    select source, series
    from (select distinct source, series, split_part(series, ' ', 1) as entity from counted where series is not null)
    where series = entity or split_part(series, ' ', 2) in (select system from seeds.code_systems)
    qualify series = entity or count(*) over (partition by source, entity) > 2
),

spans as (
    select source, subject_key, left(first_day, 7) as first_month, left(last_day, 7) as last_month from covered
    union all
    select source, subject_key, min(month), max(month) from facts where source not in (select source from covered) group by all
),

months as (
    select source, strftime(unnest(generate_series(first_day, last_day, interval 1 month)), '%Y-%m') as month
    from (select source, (min(month) || '-01')::date as first_day, (max(month) || '-01')::date as last_day from counted group by all)
),

-- Someone's periods may overlap, so each counts only from the end of the earlier ones.
people as (
    select source, month, sum(people) as people
    from (
        select source, first_month, last_month, counted_to, count(*) as people
        from (
            select *, max(last_month) over (
                partition by source, subject_key order by first_month, last_month rows between unbounded preceding and 1 preceding
            ) as counted_to
            from spans
        )
        group by all
    )
    inner join months using (source)
    where month between first_month and last_month and month > coalesce(counted_to, '')
    group by all
),

rates as (
    select source, series, month, people, coalesce(sum(records), 0) as records, coalesce(sum(records), 0) / people as rate
    from series
    inner join people using (source)
    left join counted using (source, series, month)
    group by source, series, month, people
),

compared as (
    select *, people * median(rate) over earlier as expected, count(*) over earlier as earlier_months
    from rates
    window earlier as (partition by source, series order by month rows between 12 preceding and 1 preceding)
)

select
    source, series, month, people::bigint as people, records::bigint as records, rate,
    -- A change among few people or few records may be chance.
    case when earlier_months >= 3 and people >= 10 then
        (records < expected / 2 or records > 2 * expected) and abs(records - expected) > 4 * sqrt(greatest(records, expected))
    end as is_break
from compared;

insert into quality_counts
select source, left(month, 4), 'steady_rate', null, series, count(*) filter (is_break), count(is_break) from monthly_rates group by all

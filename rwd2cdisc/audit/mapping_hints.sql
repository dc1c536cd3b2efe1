-- What helps to map a value: the unit and the usual results of each test that no mapping knows, and each name of a
-- submitted drug that is the source's free text.
with tests as (
    select
        statement_key, source, value,
        coalesce(orresu.value, unit.text, unit.code) as unit,
        testcd.given.code as code,
        testcd.given.text as text
    from intermediate.int_observations
    where testcd.rule = 'TEST_UNMAPPED' and has_result
),

results as (
    select tests.source, code, text, unit, value, try_cast(coalesce(number, value) as double) as amount
    from tests
    inner join intermediate.int_facts using (statement_key)
),

-- Numbers in several units would have no one range, so only those in the commonest unit count.
by_unit as (
    select
        source, code, text, unit, count(*) as records,
        quantile_disc(amount, [0.05, 0.5, 0.95]) filter (isfinite(amount)) as amounts,
        count(amount) >= count(*) / 2 as is_numeric
    from results
    group by source, code, text, unit
    qualify row_number() over (partition by source, code, text order by count(*) desc, unit) = 1
),

words as (
    select source, code, text, array_to_string(list(left(value, 30) order by records desc, value)[1:3], '; ') as commonest
    from (select source, code, text, value, count(*) as records from results where amount is null and value is not null group by all)
    group by source, code, text
),

drugs as (
    select dosings.source, drugs.term.value as name, count(*) as records
    from intermediate.int_drug_rows
    inner join intermediate.int_dosings as dosings using (statement_key)
    inner join intermediate.int_drugs as drugs on drugs.source = dosings.source and drugs.topic = dosings.topic
    where drugs.topic.text is not null and drugs.dictionary_name is null and coalesce(drugs.term.rule, '') != 'MAPPED_BY_SPONSOR'
    group by all
)

select
    'test' as kind, by_unit.source, by_unit.code, by_unit.text, records, unit,
    if(is_numeric, amounts[1], null) as low, if(is_numeric, amounts[2], null) as median,
    if(is_numeric, amounts[3], null) as high, commonest
from by_unit
left join words on words.source = by_unit.source and words.code is not distinct from by_unit.code and words.text is not distinct from by_unit.text

union all by name

select 'drug' as kind, source, name as text, records from drugs

order by kind, records desc, source, code, text

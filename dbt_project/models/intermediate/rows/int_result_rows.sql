-- One row per row of a findings dataset, in the order of submission: its number, its dates, and the key of its wording.
-- Converting a result is arithmetic on the row. A wording follows from the statement and from the other columns in `wording_key`.
with results as not materialized (
    select results.*, sort_key
    from ({{ in_observation(ref('int_measurements'), "domain = 'DD'") }}) as results
    left join {{ ref('int_result_ties') }} using (record_id, part)
    where domain != 'SU'
),

-- A number that could not be converted is the baseline only where no other result has a value.
baselines as (
    select unnest(max_by({'record_id': record_id, 'part': part}, (has_value, collected_dtc, sort_key))), 'Y' as baseline_flag
    from results
    where index_date is not null and (has_value or is_number)
        and {{ latest('collected_dtc') }} <= index_date and not {{ is_before('index_dtc', 'collected_dtc') }}
    group by subject_key, domain, test_number, if(domain = 'VS', pos, spec).value
),

converted as (
    select
        *,
        {{ converted('amount', 'to_standard') }} as standard_amount,
        case
            when amount is null or low_number > high_number then null
            when comparator = '' and amount < low_number then 'LOW'
            when comparator = '' and amount > high_number then 'HIGH'
            -- A limit that is stated but is no number could be the one that was crossed.
            when comparator = '' and coalesce(low_number, high_number) is not null
                and (low is null) = (low_number is null) and (high is null) = (high_number is null) then 'NORMAL'
            when (comparator = '<' and amount <= low_number) or (comparator = '<=' and amount < low_number) then 'LOW'
            when (comparator = '>' and amount >= high_number) or (comparator = '>=' and amount > high_number) then 'HIGH'
        end as against_range
    from results
),

rows as (
    select
        domain, usubjid, subject_number, test_number, sort_key, record_id, part, source, index_date, shift_days, spdevid, baseline_flag,
        case
            when index_date is null then null
            when {{ earliest('dtc') }} >= index_date then 'OBSERVATION'
            when {{ is_in_lookback('dtc') }} then 'BASELINE'
        end as epoch,
        collected_dtc, collected_was, collected_rule, end_dtc, end_was, end_rule, own_digits,
        case when to_standard = [1, 0] then digits else {{ number_text('standard_amount') }} end as standard_digits,
        case when lc and domain = 'LB' then
            case when to_conventional = [1, 0] then digits else {{ number_text(converted('amount', 'to_conventional')) }} end
        end as conventional_digits,
        statement_key, against_range, summary, outcomes, covariates,
        coalesce(comparator = '' and (standard_amount < plausible_low or standard_amount > plausible_high), false) as is_implausible
    from converted
    left join baselines using (record_id, part)
    left join {{ listed_marks() }} using (record_id, part)
    left join (select subject_key, statement_key, spdevid from {{ ref('int_devices') }}) using (subject_key, statement_key)
    cross join (select lc from {{ source('settings', 'study') }})
),

-- An empty column costs a sort as much as a full one, so those that few rows fill go through it as one list.
{%- set rare = ['collected_was', 'collected_rule', 'end_dtc', 'end_was', 'end_rule', 'spdevid', 'baseline_flag', 'summary', 'outcomes', 'covariates'] %}
packed as (
    select * exclude ({{ rare | join(', ') }}), if(coalesce({{ rare | join(', ') }}) is null, null, [{{ rare | join(', ') }}]) as rare
    from rows
),

numbered as (
    select
        * exclude (subject_number, test_number, sort_key),
        row_number() over (partition by subject_number, domain order by test_number, collected_dtc, sort_key) as seq
    from packed
    order by domain, subject_number, seq
)

select
    * exclude (rare),
    {%- for name in rare %}
    rare[{{ loop.index }}] as {{ name }},
    {%- endfor %}
    hash(statement_key, against_range, is_implausible, summary, outcomes, covariates) as wording_key
from numbered

-- One row per row of CM and EX. EX has any arm's drug from the index date on, and CM all other drugs.
with study_drugs as (
    select record_id, part, code as drug_of_arm from {{ ref('int_marks') }} where use = 'study drug'
),

lines as (
    select record_id, part, number as line, code as line_drugs from {{ ref('int_marks') }} where use = 'line'
),

dosings as (
    select statement_key, term.value as term, {{ as_number('days_supply') }} as supply from {{ ref('int_dosings') }}
),

drugs as (
    select
        facts.*, term, supply, drug_of_arm, line, line_drugs,
        if(is_from_index and study_drugs.record_id is not null, 'EX', 'CM') as dataset
    from {{ ref('int_timeline') }} as facts
    inner join dosings using (statement_key)
    left join study_drugs using (record_id, part)
    left join lines using (record_id, part)
    where entity = 'medication'
),

lenders as (
    select { 'record_id': record_id, 'part': part } as id, statement_key, dtc
    from {{ ref('int_events') }}
    where entity = 'medication'
),

-- A row that stands for an order and its fills or administrations draws on the order, and on its first fill.
reconciled as (
    select
        record_id, part, is_linked, administrations, last_given,
        orders.statement_key as order_key, orders.dtc as ordered_dtc, fills.statement_key as fill_key
    from {{ ref('int_exposures') }}
    left join lenders as orders on order_id = orders.id
    left join lenders as fills on fill_id = fills.id and order_id is not null
    where keeper is null and (order_id is not null or administrations is not null)
),

-- A run of administrations ends with the last. A study drug without an end lasts its supply, but gets an end only
-- from a full start. None runs past the observation.
planned as (
    select
        *,
        case
            when dataset = 'EX' and end_dtc is null and supply between 1 and 3660
                then {{ earliest('dtc') }} + ceil(supply)::integer - 1
        end as last_supplied,
        case
            when administrations is not null then last_given.dtc
            when end_dtc is not null then end_dtc
            when length(start_dtc) >= 10 then last_supplied::varchar
        end as planned_end,
        case
            when dataset = 'EX' and {{ is_after_observation('planned_end') }} then 'END_AT_OBSERVATION'
            when administrations is not null then 'END_FROM_ADMINISTRATIONS'
            when end_dtc is null and planned_end is not null then 'END_FROM_SUPPLY'
        end as own_end_rule
    from drugs
    left join reconciled using (record_id, part)
    left join (select record_id, part, total from {{ ref('int_doses') }}) using (record_id, part)
),

ended as (
    select
        * replace (
            if(own_end_rule = 'END_AT_OBSERVATION', last_dtc, planned_end) as end_dtc,
            if(own_end_rule is null, end_was, {{ as_written('end') }}) as end_was,
            coalesce(own_end_rule, end_rule) as end_rule
        )
    from planned
)

select
    {{ row_columns() }},
    last_supplied, ordered_dtc, administrations, span, mentioned_as, outcomes, covariates, drug_of_arm,
    line, line_drugs,
    hash(statement_key, order_key, fill_key, is_linked, total) as wording_key,
    order_key, fill_key, is_linked, total
from ended
order by dataset, subject_number, seq

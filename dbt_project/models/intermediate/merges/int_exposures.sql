-- One row per order, dispensing, administration or report with a full date, with the record that stands for its exposure.
-- An order joins its first dispensing, and both join their administrations. A refill and a change of dose start a new row.
with uses as materialized (
    select
        {'record_id': record_id, 'part': part} as id, subject_key, drug_key, cmcat.value as kind, subcategory,
        medication_window_days as days,
        if({{ is_mapped('cmroute') }}, split_part(cmroute.value, ' ', 1), null) as way,
        {'dose': coalesce({{ as_number('dose') }}::varchar, dose), 'unit': dose_unit, 'rate': rate, 'route': route} as dosing,
        coalesce(start_dtc.value, recorded_dtc.value) as dtc,
        (dtc, sort_key, record_id, part) as place,
        left(dtc, 10)::date as day,
        coalesce(end_dtc.value, dtc) as last_dtc,
        greatest(day, {{ latest('end_dtc.value') }}, day + least(coalesce(try_cast(days_supply as integer), 1), 3660) - 1) as last_day,
        end_dtc.value as stated_end
    from {{ ref('int_medications') }}
    anti join (from {{ ref('int_twins') }} where keeper is not null) using (record_id, part)
    cross join {{ source('settings', 'study') }}
    where reconcile_medications and cmcat.value in ('ORDERED', 'DISPENSED', 'ADMINISTERED', 'REPORTED')
        and length(coalesce(start_dtc.value, recorded_dtc.value)) >= 10
),

fills as (
    select order_id, min_by(id, place) as id
    from (
        select fill.id, fill.place, max_by(ordered.id, (ordered.day, not {{ dose_differs('fill', 'ordered') }}, ordered.place)) as order_id
        from (from uses where kind = 'DISPENSED') as fill
        inner join (from uses where kind = 'ORDERED') as ordered
            on {{ same_drug('fill', 'ordered') }} and fill.day between ordered.day and ordered.day + fill.days
        group by all
    )
    group by all
),

supplies as materialized (
    select uses.*, coalesce(order_id, uses.id) as exposure
    from uses
    left join fills using (id)
    where kind in ('ORDERED', 'DISPENSED')
),

anchors as (
    select given.id, max_by(supply.exposure, (
        not coalesce({{ is_before('supply.stated_end', 'given.dtc') }} or {{ is_before('given.dtc', 'supply.dtc') }}, {{ is_before('given.dtc', 'supply.dtc') }}),
        supply.day, not {{ dose_differs('given', 'supply') }}, supply.place
    )) as exposure
    from (from uses where kind = 'ADMINISTERED') as given
    inner join supplies as supply
        on {{ same_drug('given', 'supply') }} and given.day between supply.day and greatest(supply.day + given.days, supply.last_day)
    group by all
),

-- Administrations of one supply are one row while their dosing stays the same. Each dose of a vaccine is its own.
given as (
    select *, sum(starts_run::integer) over (partition by exposure order by place) as run
    from (
        select
            uses.*, coalesce(anchors.exposure, id) as exposure,
            dosing is distinct from lag(dosing) over earlier or day - lag(last_day) over earlier > days or subcategory is not null as starts_run
        from uses
        left join anchors using (id)
        where kind = 'ADMINISTERED'
        window earlier as (partition by coalesce(anchors.exposure, id) order by place)
    )
),

evidence as materialized (
    select
        *,
        if(
            kind = 'ADMINISTERED',
            first(id) over (partition by exposure, run order by place),
            first(id) over (partition by exposure order by list_position(['ADMINISTERED', 'DISPENSED', 'ORDERED'], kind), place)
        ) as keeper
    from (from supplies union all by name from given)
),

-- A report from before the order shows earlier use, and stays a row of its own.
reports as (
    select report.id, max_by(evidence.keeper, evidence.place) as keeper
    from (from uses where kind = 'REPORTED') as report
    inner join evidence
        on {{ same_drug('report', 'evidence') }} and report.day >= evidence.day and report.last_day <= evidence.last_day + report.days
    group by all
),

orders as (select exposure, id as order_id from evidence where kind = 'ORDERED')

select
    id.record_id, id.part, nullif(keeper, id) as keeper,
    nullif(order_id, id) as order_id,
    if(kind = 'ADMINISTERED', nullif(count(*) over runs, 1), null) as administrations,
    max({'dtc': last_dtc, 'record_id': id.record_id}) over runs as last_given
from evidence
left join orders using (exposure)
window runs as (partition by exposure, run)

union all by name

select id.record_id, id.part, keeper from reports

-- One row per submitted row of SDTM and source record behind it, but for the record of a fact that gave a row of a lane.
with merges as (select * from {{ ref('int_merges') }}),

lent as (
    select record_id, part, unnest(support_ids) as other_id, 'supporting' as role from ({{ staged_rows('facts') }}) where len(support_ids) > 0
    union all
    select record_id, part, visit_record_id, 'supporting' from {{ ref('int_encounter_dates') }}
    union all
    select record_id, part, named_order.record_id, if(reconcile_medications, 'merged', 'supporting')
    from {{ ref('int_named_orders') }}
    anti join merges using (record_id, part)
    cross join {{ source('settings', 'study') }}
    where named_order is not null
),

-- A fact that others were merged into has their records too, and those that they draw on.
of_facts as materialized (
    select coalesce(keeper_id, record_id) as record_id, coalesce(keeper_part, part) as part, other_id, role
    from lent
    left join merges using (record_id, part)
    where other_id != lent.record_id
    union all
    select keeper_id, keeper_part, record_id, 'merged' from merges
    union all
    select record_id, part, order_id.record_id, 'merged' from {{ ref('int_exposures') }} where order_id is not null and keeper is null
    union all
    select record_id, part, fill_id.record_id, 'merged'
    from {{ ref('int_exposures') }}
    semi join (from {{ ref('int_drug_rows') }} semi join (from {{ ref('int_drug_terms') }} where is_paced_by_fill) using (wording_key)) using (record_id, part)
),

links as (
    select dataset, usubjid, seq, other_id as record_id, role
    from {{ ref('int_rows') }} as rows
    inner join of_facts using (record_id, part)
    where other_id != rows.record_id
    union all
    select * from {{ ref('int_trial_links') }}
    {%- for dataset in subject_datasets() %}
    union all
    select '{{ dataset | upper }}', usubjid, seq, unnest(links, recursive := true) from {{ ref(dataset) }}
    {%- endfor %}
)

select dataset, usubjid, seq, record_id, min_by(role, list_position(['primary', 'merged', 'supporting'], role)) as role
from links
group by all
order by all

-- One row per doubt about a submitted row that changed none of its values.
with rows as not materialized (select * from {{ ref('int_rows') }}),

lives as (select subject_key, birth_date.value as born from {{ ref('int_demographics') }}),

facts as not materialized (select * from {{ ref('int_facts') }} where verdict is null),

-- Only where fills are recorded at all does an order without one say something.
unfilled as (
    select record_id, part
    from {{ ref('int_exposures') }}
    inner join (select id.record_id, id.part from {{ ref('int_drug_uses') }} where kind = 'ORDERED' and order_name is null) using (record_id, part)
    where keeper is null and exists (from {{ ref('int_dosings') }} where cmcat.value in ('DISPENSED', 'ADMINISTERED') and subcategory is null)
),

of_facts as materialized (
    select record_id, part, 'ID_CONFLICT' as rule from facts semi join {{ ref('int_id_conflicts') }} using (source, entity, fact_id)
    union all
    select record_id, part, 'END_BEFORE_START' from facts where end_dtc < start_dtc and {{ is_before('end_dtc', 'start_dtc') }}
    union all
    select record_id, part, 'EVENT_BEFORE_BIRTH' from facts inner join lives using (subject_key) where if(dtc < born, {{ is_before('dtc', 'born') }}, false)
    union all
    select record_id, part, 'EVENT_AFTER_DEATH' from {{ ref('audit_after_death') }}
    union all
    select record_id, part, remark from {{ ref('int_twins') }} where remark is not null
    union all
    select record_id, part, 'ORDER_NOT_FILLED' from unfilled
    union all
    select distinct record_id, part, 'EVENT_NOT_COUNTED' from {{ ref('int_reviewed_events') }} where not counts
),

of_wordings as materialized (
    {%- for kind in ['substance', 'drug', 'result'] %}
    select wording_key, unnest(remarks) as rule from {{ ref('int_' ~ kind ~ '_terms') }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select dataset, usubjid, seq, record_id, rule from rows inner join of_facts using (record_id, part)
union all
select dataset, usubjid, seq, record_id, rule from rows inner join of_wordings using (wording_key)
union all
select dataset, usubjid, seq, record_id, rule from {{ ref('audit_doubts') }}
union all
select dataset, usubjid, seq, record_id, 'DATE_STRADDLES_INDEX' from rows where straddles_index
union all
select dataset, usubjid, seq, record_id, 'BEGAN_BEFORE_INDEX' from rows where began_before_index
{%- for dataset in subject_datasets() %}
union all
select '{{ dataset | upper }}', usubjid, seq, record_id, unnest(remarks) from {{ ref(dataset) }}
{%- endfor %}

-- One row per submitted row and source record behind it. A record is `primary` to the row that it gives,
-- `merged` into a row that it repeats, or `supporting` where it lends a name, a date or a specimen.
-- An analysis row has the records of the SDTM row that it derives from, and ADSL also those of its covariates.
{{ config(materialized='wide') }}
with tabulated as not materialized (
    select dataset, usubjid, seq, record_id, 'primary' as role from {{ ref('int_rows') }}
    union all
    select * from {{ ref('audit_further_links') }}
),

derived as (
    {%- for dataset in analysis_datasets() if dataset != 'adlot' %}
    select
        '{{ dataset | upper }}' as dataset, usubjid, seq, parent_dataset, {{ 'unnest(parent_seqs)' if dataset == 'adex' else 'parent_seq' }} as parent_seq,
        false as only_supports
    from {{ ref(dataset) }}
    union all
    {%- endfor %}
    select 'ADLOT', usubjid, seq, unnest(parents, recursive := true), false from {{ ref('adlot') }}
    union all
    select distinct 'ADSL', usubjid, null, parent_dataset, parent_seq, true from {{ ref('adcov') }}
)

select * from tabulated

union all

select
    derived.dataset, derived.usubjid, derived.seq, record_id,
    min_by(if(only_supports and role = 'primary', 'supporting', role), (only_supports, list_position(['primary', 'merged', 'supporting'], role)))
from derived
inner join tabulated
    on tabulated.dataset = parent_dataset and tabulated.usubjid = derived.usubjid and tabulated.seq is not distinct from parent_seq
group by 1, 2, 3, 4

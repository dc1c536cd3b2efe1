-- One row per submitted row of any lane, with its dates under the names that they have in its dataset.
{{ config(materialized='view') }}
{% set own = {'condition': 'began_before_index, treated_dtc,', 'drug': 'ordered_dtc,'} %}
{% set results -%}
    true as is_result, usubjid, seq, record_id, part, source, statement_key, wording_key, index_date, shift_days,
    collected_dtc as recorded_dtc, collected_was as recorded_was, collected_rule as recorded_rule,
    end_dtc, end_was, end_rule, own_digits,
    case when index_date is not null
        then {{ earliest('collected_dtc') }} < index_date and {{ latest('collected_dtc') }} >= index_date
    end as straddles_index
{%- endset %}
{%- for lane in event_lanes() %}
select
    dataset, false as is_result, usubjid, seq, record_id, part, source, statement_key, wording_key,
    index_date, shift_days, straddles_index, {{ own.get(lane, '') }}
    recorded_dtc, recorded_was, recorded_rule, start_dtc, start_was, start_rule, end_dtc, end_was, end_rule
from {{ ref('int_' ~ lane ~ '_rows') }}

union all by name
{% endfor %}
select domain as dataset, {{ results }}, standard_digits as converted_digits from {{ ref('int_result_rows') }}

union all by name

select 'LC' as dataset, {{ results }}, conventional_digits as converted_digits
from {{ ref('int_result_rows') }}
where domain = 'LB' and exists (select 1 from {{ source('settings', 'study') }} where lc)

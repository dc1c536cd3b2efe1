-- One row per row of a trial that the study submits, with its supplemental qualifiers by name.
-- Its variables are named after their dataset, like "ae.aeterm", and are those that the built-in dataset has.
{{ config(materialized='view') }}
with qualifiers as (
    select parent_id as record_id, qnam, min(qval) as qval
    from {{ source('raw', 'trial_qualifiers') }}
    group by parent_id, qnam
    union all
    select record_id, variable as qnam, value as qval from {{ ref('int_trial_marks') }}
),

by_name as (select record_id, map(list(qnam), list(qval)) as qualifiers from qualifiers group by record_id)

select *
from {{ ref('int_trial_places') }}
left join {{ source('raw', 'trial_rows') }} using (dataset, record_id)
left join by_name using (record_id)

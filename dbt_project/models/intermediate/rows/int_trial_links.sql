-- One row per submitted row of a trial and record behind it: its own, and those of SUPP-- and RELREC that name it.
with naming as (
    select parent_id, record_id from {{ source('raw', 'trial_qualifiers') }} where record_id != parent_id
    union distinct
    select parent_id, record_id from {{ source('raw', 'trial_relations') }}
)

select dataset, usubjid, seq, record_id, 'primary' as role from {{ ref('int_trial_places') }}

union all

select places.dataset, places.usubjid, places.seq, naming.record_id, 'supporting' as role
from {{ ref('int_trial_places') }} as places
inner join naming on places.record_id = naming.parent_id

-- One row per standing fact that is dated after the person's death. A cohort leaves it out.
-- A cause of death may be certified later.
select
    record_id, part, subject_key, source, entity, statement_key, dtc,
    exists (from {{ source('settings', 'cohort') }}) as is_left_out
from {{ ref('int_facts') }}
inner join (
    select subject_key, left(death_date.value, 10) as died from {{ ref('int_demographics') }}
    where death_date.value is not null and is_of_trial is not true
) using (subject_key)
anti join (select statement_key from {{ ref('int_observations') }} where domain = 'DD') using (statement_key)
where verdict is null and {{ is_before('died', 'dtc') }}

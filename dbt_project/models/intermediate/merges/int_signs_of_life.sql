-- One row per standing fact and day on which it shows that the person was alive. A partial date shows its first day.
-- The end of a drug or a condition may be planned or assumed, and a cause of death may be certified later.
{{ config(materialized='view') }}
with facts as not materialized (
    select subject_key, entity, dtc, end_dtc
    from {{ ref('int_facts') }}
    anti join (select statement_key from {{ ref('int_observations') }} where domain = 'DD') using (statement_key)
    where verdict is null and entity != 'coverage'
)

select subject_key, {{ earliest('dtc') }} as day from facts where dtc is not null
union all
select subject_key, {{ earliest('end_dtc') }} from facts where entity = 'encounter' and end_dtc is not null

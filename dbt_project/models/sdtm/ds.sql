-- One row per subject per disposition event.
{% call submit() %}
select
    {{ identifiers('DS') }},
    1 as dsseq,
    'DEATH' as dsterm,
    'DEATH' as dsdecod,
    'DISPOSITION EVENT' as dscat,
    death_date as dsstdtc
from (
    select * replace (
        coalesce(death_date.record_id, deceased.record_id) as record_id,
        [{'record_id': coalesce(death_date.record_id, deceased.record_id), 'role': 'primary'}] as links,
        []::varchar[] as remarks
    )
    from {{ ref('int_demographics') }}
    where deceased is not null
)
{% endcall %}

-- One row per subject for the end of observation, and one for a death that is not that end.
{% call submit() %}
with subjects as (
    select *, coalesce(death_date.record_id, deceased.record_id) as death_record_id
    from {{ ref('int_study_subjects') }}
    where is_of_trial is not true
),

events as (
    select
        * replace (
            if(end_reason = 'DEATH', death_record_id, record_id) as record_id,
            cohort_remarks as remarks,
            if(end_reason = 'DEATH', staged, null) as staged,
            'OBSERVATION' as epoch
        ),
        end_reason as term,
        'DISPOSITION EVENT' as category,
        if(end_reason = 'DEATH', death_date, {{ as_received('end_dtc') }}) as dtc
    from subjects
    where end_reason is not null
    union all by name
    select
        * replace (death_record_id as record_id, []::varchar[] as remarks, cohort_links[:0] as cohort_links),
        'DEATH' as term,
        if(end_reason is null, 'DISPOSITION EVENT', 'OTHER EVENT') as category,
        death_date as dtc
    from subjects
    where deceased is not null and end_reason is distinct from 'DEATH'
)

select
    {{ identifiers('DS') }},
    row_number() over (partition by usubjid order by category) as dsseq,
    term as dsterm,
    case term when 'DEATH' then 'DEATH' when 'END OF STUDY PERIOD' then 'COMPLETED' else 'LOST TO FOLLOW-UP' end as dsdecod,
    category as dscat,
    dtc as dsstdtc
from (select * replace ([{'record_id': record_id, 'role': 'primary'}] || cohort_links as links) from events)
{% endcall %}

union all by name

{{ trial_rows('ds', []) }}

-- One row per subject per element: the lookback, if the cohort has one, and the follow-up.
{% call submit() %}
select
    {{ identifiers('SE') }},
    taetord as seseq,
    etcd,
    element,
    taetord,
    {{ as_received("if(epoch = 'BASELINE', lookback_date, index_date)") }} as sestdtc,
    {{ as_received("if(epoch = 'BASELINE', index_date::varchar, end_dtc)") }} as seendtc
from (
    select
        subjects.* exclude (epoch) replace (
            [{'record_id': record_id, 'role': 'primary'}] || cohort_links as links, []::varchar[] as remarks
        ),
        ta.etcd, ta.element, ta.taetord, ta.epoch
    from {{ ref('int_study_subjects') }} as subjects
    inner join {{ ref('ta') }} as ta using (armcd)
    where is_of_trial is not true
)
{% endcall %}

union all by name

{{ trial_rows('se', []) }}

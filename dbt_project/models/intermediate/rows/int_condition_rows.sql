-- One row per row of MH, CE and AE. MH has what began before the index date, and all conditions of a study without
-- a cohort. From the index date on, AE has the outcomes that the study declares adverse events, and CE the others.
with conditions as (
    select statement_key, term.value as term, treated_dtc.value as treated_dtc from {{ ref('int_conditions') }}
),

adverse_events as (
    select record_id, part, min_by(code, number) as declared_term
    from {{ ref('int_marks') }}
    where use = 'adverse event'
    group by record_id, part
),

settings as (
    select source, subject_key, encounter_id, nullif(array_to_string(classes, ', '), '') as setting
    from {{ ref('int_stays') }}
),

placed as (
    select
        *,
        if(is_from_index, declared_term, null) as adverse_event_term,
        case when not is_from_index then 'MH' when declared_term is null then 'CE' else 'AE' end as dataset
    from {{ ref('int_timeline') }}
    inner join conditions using (statement_key)
    left join adverse_events using (record_id, part)
    left join {{ ref('int_condition_seriousness') }} using (record_id, part)
    left join settings using (source, subject_key, encounter_id)
    where entity = 'condition'
)

select
    {{ row_columns() }},
    began_before_index, treated_dtc, setting, span, mentioned_as, outcomes, covariates,
    hash(statement_key, adverse_event_term, is_reason_for_stay, is_cause_of_death) as wording_key,
    adverse_event_term, is_reason_for_stay, is_cause_of_death
from placed
order by dataset, subject_number, seq

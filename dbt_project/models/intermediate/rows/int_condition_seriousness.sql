-- One row per adverse event that a source gives as the reason for an admission or a death, if the study takes that for
-- serious. An event that only falls on a day of admission, or shortly before a death, has no row.
with events as (
    select record_id, part, subject_key, usubjid, statement_key, dtc, end_dtc, sort_key
    from {{ ref('int_timeline') }}
    semi join (select record_id, part from {{ ref('int_marks') }} where use = 'adverse event') using (record_id, part)
    where entity = 'condition' and is_from_index
        and (select infer_serious_events from {{ source('settings', 'study') }})
),

-- The position and the encounter may be those of a record that was merged into the event.
-- A record's own setting counts where no encounter gives one.
admissions as (
    select distinct record_id, part, true as is_reason_for_stay
    from {{ ref('int_concept_events') }}
    semi join events using (record_id, part)
    inner join (select statement_key, mhdxpos from {{ ref('int_conditions') }}) using (statement_key)
    left join {{ ref('int_stays') }} using (source, subject_key, encounter_id)
    where mhdxpos.value in ('PRINCIPAL', 'ADMITTING')
        and if(len(classes) > 0, list_contains(classes, 'INPATIENT'), stated_setting = 'INPATIENT')
),

-- A cause is a text, or a code such as K92.2, ICD-10 K922 or ICD9CM 578.9. A contributory cause does not count.
causes as (
    select
        usubjid,
        upper(coalesce(own_digits, value)) as cause,
        regexp_extract(cause, '^(ICD-?(9|10))', 2) as revision,
        replace(regexp_extract(cause, '^(ICD\S+ |SNOMED )?(\S+)$', 2), '.', '') as cause_code
    from (select usubjid, statement_key, own_digits from {{ ref('int_result_rows') }} where domain = 'DD')
    inner join {{ ref('int_results') }} using (statement_key)
    where testcd.value = 'PRCDTH' or (testcd.value = 'SECDTH' and topic.text ilike 'immediate%')
),

died as (select subject_key, death_date.value as death_dtc from {{ ref('int_study_subjects') }}),

-- A certificate's ICD code may be shorter than the event's. Of several such events, the last is the fatal one.
deaths as (
    select record_id, part, true as is_cause_of_death
    from events
    inner join died using (subject_key)
    inner join causes using (usubjid)
    inner join (select statement_key, system, code, term, detailed_icd10 from {{ ref('int_conditions') }})
        using (statement_key)
    where
        case
            when revision = '' then cause = upper(term.value) or cause_code = upper(code)
            when length(cause_code) < 3 then false
            when revision = '9' then system like 'ICD9%' and starts_with(code, cause_code)
            else regexp_full_match(detailed_icd10.value, '[\w.]+')
                and starts_with(replace(detailed_icd10.value, '.', ''), cause_code)
        end
        and {{ earliest('dtc') }} <= {{ latest('death_dtc') }}
        and (
            {{ earliest('dtc') }} + 30 >= {{ latest('death_dtc') }}
            or {{ earliest('end_dtc') }} >= {{ latest('death_dtc') }}
        )
    qualify row_number() over (partition by subject_key order by dtc desc, sort_key asc, record_id asc, part asc) = 1
)

select record_id, part, is_reason_for_stay, is_cause_of_death
from admissions
full join deaths using (record_id, part)

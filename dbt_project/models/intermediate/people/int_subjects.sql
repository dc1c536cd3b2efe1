-- One row per subject, with the ids under which the subject is submitted.
with people as (
    select
        subject_key,
        any_value(subject_name) as subject_name,
        min_by({'source': source, 'person_id': person_id, 'record_id': record_id, 'staged': staged}, (
            coalesce(describes_only, false), trust, as_of is null, content_key, position
        )) as main,
        list(distinct record_id order by record_id) as record_ids
    from {{ ref('int_person_records') }}
    where verdict is null
    group by all
),

spelled as (
    select *, left({{ ascii_text('main.person_id') }}, 100) as plain_id, main.source in {{ trial_sources() }} as is_of_trial
    from people
),

prefixed as (
    select *, if(count(*) over (partition by plain_id) > 1, main.source || '-', '') || plain_id as prefixed_id from spelled
),

identified as (
    select
        *,
        case
            when subject_ids = 'pseudonym' then pseudonym(key_file, subject_name)
            -- Two ids can become one by being folded, cut or prefixed.
            when count(*) over (partition by prefixed_id) > 1 then prefixed_id || '-' || left(md5(subject_name), 8)
            else prefixed_id
        end as subject_id
    from prefixed
    cross join {{ source('settings', 'study') }}
)

select
    subject_key,
    subject_name,
    studyid,
    is_of_trial,
    if(is_of_trial, main.person_id, studyid || '-' || subject_id) as usubjid,
    {{ traced(
        'subject_id',
        'main.person_id',
        "case when subject_ids = 'pseudonym' then 'ID_PSEUDONYM' when subject_id != main.person_id then 'ID_REWRITTEN' end",
    ) }} as subjid,
    list_filter(main.staged, lambda each: each.field = 'person_id') as id_changes,
    if(is_of_trial, null, date_shift(date_shift_days, key_file, subject_name)) as shift_days,
    main.source,
    main.record_id,
    record_ids
from identified

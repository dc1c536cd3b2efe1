-- One row per outcome and record that is its event while the subject is at risk, or that was reviewed as one.
-- A subject is at risk up to the day of ADTTE, so a refuted event is here together with the one that took its place.
with matches as (
    select distinct number, record_id, part, subject_key
    from {{ ref('int_design_matches') }}
    where use = 'outcome' and completes
),

dated as (
    select number, record_id, part, subject_key, min(source) as source, min(dtc) as dtc
    from {{ ref('int_design_records') }}
    semi join matches using (number, record_id, part)
    where use = 'outcome'
    group by number, record_id, part, subject_key
),

events as (
    select
        outcomes.number,
        outcomes.code as outcome,
        dated.record_id,
        dated.source,
        dated.dtc,
        subjects.usubjid,
        dm.armcd as arm,
        {{ earliest('dated.dtc') }} - subjects.index_date + 1 as study_day,
        reviewed.verdict,
        coalesce(reviewed.counts, true) as counts
    from dated
    inner join {{ source('settings', 'outcomes') }} as outcomes on dated.number = outcomes.number
    inner join {{ ref('int_study_subjects') }} as subjects on dated.subject_key = subjects.subject_key
    inner join {{ ref('dm') }} as dm on subjects.usubjid = dm.usubjid
    left join {{ ref('int_reviewed_events') }} as reviewed
        on dated.number = reviewed.number and dated.record_id = reviewed.record_id and dated.part = reviewed.part
)

select
    events.*,
    events.study_day <= adtte.aval as is_at_risk
from events
inner join {{ ref('adtte') }} as adtte on events.usubjid = adtte.usubjid and events.outcome = adtte.paramcd
where events.study_day <= adtte.aval or events.verdict is not null
qualify row_number() over (partition by events.number, events.record_id order by events.dtc, events.verdict) = 1

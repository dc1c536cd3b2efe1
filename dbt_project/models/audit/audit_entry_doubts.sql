-- One row per correction or verdict that may not have done what its author meant.
with corrections as (select * from {{ ref('stg_corrections') }} where fault is null and entity != 'person'),

subjects as (select subject_key from {{ ref('int_people') }} semi join corrections using (source, person_id)),

people as (select source, person_id, subject_key from {{ ref('int_people') }} semi join subjects using (subject_key)),

-- What a fact said as it was received, in the terms by which two records are one event.
received as materialized (
    select
        record_id, part, subject_key, entity, verdict,
        upper(replace(coalesce(topic.code, topic.text, kind.text, kind.code, ''), '.', '')) as name,
        coalesce(left(coalesce(start_date, recorded_date), 10), '') as day,
        coalesce(try_cast(value as double)::varchar, value) as result,
        concat_ws(' ', result, try_cast(dose as double), try_cast(quantity as double)) as amounts
    from ({{ received_rows('facts') }})
    inner join people using (source, person_id)
),

uncorrected as (select * from received anti join corrections using (record_id) where verdict is null),

twins as (
    select corrections.place, other.record_id
    from corrections
    inner join received as own using (record_id, part)
    inner join uncorrected as other using (subject_key, name, day, amounts)
    where own.entity = other.entity
),

events as (select * from {{ ref('audit_outcome_events') }}),

verdicts as (select * from {{ source('settings', 'event_verdicts') }}),

replaced as (
    select refuted.outcome, refuted.record_id, other.record_id as other_id
    from events as refuted
    inner join events as other on refuted.number = other.number and refuted.usubjid = other.usubjid
    where refuted.verdict = 'refuted' and not refuted.counts and other.verdict is null and other.counts
        and other.study_day - refuted.study_day between 0 and 7
),

used as (
    select number, unnest(reviewed_ids) as reviewed_id
    from {{ ref('int_reviewed_events') }}
    semi join events using (number, record_id)
)

select distinct 'CORRECTION_INCOMPLETE' as rule, place || ': record ' || record_id as detail from twins
union all
select 'REVIEW_INCOMPLETE' as rule, outcome || ': record ' || other_id || ' after ' || record_id as detail from replaced
union all
select 'REVIEW_UNUSED' as rule, place as detail
from verdicts
anti join used on verdicts.number = used.number and verdicts.record_id = used.reviewed_id

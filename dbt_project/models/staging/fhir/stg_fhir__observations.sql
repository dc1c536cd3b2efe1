-- One row per Observation: whose it is, when it was, its specimen, and the key of the result that it states.
-- One without a time takes its specimen's, or else its panel's or report's, or else the time of issue.
with specimens as (
    select
        record_id, part,
        {{ fhir_concept('r.type') }} as type,
        coalesce(r.collection.collectedDateTime, r.collection.collectedPeriod.start) as collected
    from ({{ fhir_resources(['Specimen']) }})
    where verdict is null
),

observations as not materialized (
    select *, {{ fhir_effective('r') }} as effective
    from ({{ fhir_resources(['Observation'], fhir_shapes().timing) }})
),

members as materialized (
    select record_id as referrer, part, target.resource as member
    from {{ ref('stg_fhir__references') }}
    where slot = 'member' and target is not null
),

listings as materialized (
    select member, {'record_id': record_id, 'part': part} as lister, person_id, {{ fhir_effective('r') }} as effective, r.issued
    from (
        select member, record_id, part, referrer, json_transform(resource, '{{ tojson(fhir_shapes().timing) }}') as r
        from {{ ref('stg_fhir__resources') }}
        inner join members using (referrer, part)
        where verdict is null
    )
    left join (select record_id as referrer, part, person_id from {{ ref('stg_fhir__links') }}) using (referrer, part)
),

-- A panel without a time may itself stand in a report. Those that list a result must agree on its time.
lent as (
    select
        member.record_id, member.part, person_id,
        if(count(distinct effective) = 1, min(effective), null) as effective,
        min(issued) as issued,
        min_by(lister.record_id, (effective is null, issued is null, issued, lister.record_id)) as lender
    from (
        from listings
        union all by name
        select panels.member, reports.* exclude (member)
        from listings as panels
        inner join listings as reports on reports.member = panels.lister
    )
    group by all
),

dated as not materialized (
    select
        observations.*, specimens.type as specimen_type, specimens.record_id as specimen_id,
        coalesce(observations.effective, specimens.collected, lent.effective, r.issued, lent.issued) as start_date,
        case
            when observations.effective is not null then null
            when specimens.collected is not null then 'TAKEN_FROM_SPECIMEN'
            when lent.effective is not null then 'DATE_FROM_REPORT'
            when start_date is not null then 'DATE_FROM_ISSUE'
        end as date_rule,
        date_rule = 'DATE_FROM_ISSUE' and r.effectivePeriod.end is not null as is_issued_only,
        if(date_rule = 'DATE_FROM_REPORT' or (date_rule = 'DATE_FROM_ISSUE' and r.issued is null), lender, null) as lender
    from observations
    left join specimens on specimens.record_id = specimen_resource.record_id and specimens.part = specimen_resource.part
    left join lent on lent.record_id = observations.record_id and lent.part = observations.part and lent.person_id = observations.person_id
)

select
    record_id, part, source, kind || '/' || identity as fact_id, person_id, encounter_id, verdict, is_of_other, result_key,
    -- The time of issue is not when a period began that has an end.
    {{ trimmed('if(is_issued_only, null, start_date)') }} as start_date,
    {{ trimmed('if(is_issued_only, start_date, null)') }} as recorded_date,
    {{ trimmed('coalesce(r.effectivePeriod.end, nullif(list_max(r.effectiveTiming.event), start_date), r.effectiveTiming.repeat.boundsPeriod.end)') }}
        as end_date,
    coalesce(specimen_type, {{ concept(text='r.specimen.display') }}) as specimen,
    if(coalesce(specimen_id, lender) is null, null, {{ present('specimen_id', 'lender') }}) as support_ids,
    if(coalesce(specimen_id, date_rule) is null, null, {{ present(
        "if(date_rule is null or is_issued_only, null, {'field': 'start_date', 'was': null::varchar, 'value': start_date, 'rule': date_rule})",
        staged('specimen', 'null', 'coalesce(specimen_type.text, specimen_type.code)', 'TAKEN_FROM_SPECIMEN'),
    ) }}) as lent_changes
from dated
inner join (select distinct result, result_key from {{ ref('stg_fhir__results') }}) using (result)

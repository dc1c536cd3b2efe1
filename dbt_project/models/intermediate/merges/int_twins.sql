-- One row per fact that a more trusted source also has: the same event on the same day, or the same result at the same
-- instant. A partial date pairs only with the same month or year. Facts pair off one to one, so two real ones of a day stay two.
-- Notes count as the least trusted source.
{% set shared = 'record_id, part, subject_key, facts.source, facts.entity, topic, end_dtc, span, sort_key' %}
{% set stamp %}
    if(start_dtc is null and start_rule is null, {'value': recorded_dtc, 'was': {{ as_written('recorded') }} }, {'value': start_dtc, 'was': {{ as_written('start') }} }) as stamp
{%- endset %}
with wanted as materialized (
    select subject_key from {{ ref('int_people') }} group by all having count(distinct source) > 1
    union
    select subject_key from {{ ref('int_events') }} where span is not null
),

events as not materialized (select * from {{ ref('int_events') }} semi join wanted using (subject_key)),

measured as (select * from {{ ref('int_measurements') }} where subject_key in (from wanted) and exists (from wanted)),

facts as (
    select {{ shared }}, {{ stamp }}, '' as bucket, hocat.value as class, [if({{ is_placeholder('topic.code') }}, null, lower(topic.code))] as signs
    from events as facts
    inner join {{ ref('int_encounters') }} using (statement_key)
    {%- for model in ['int_conditions', 'int_procedures'] %}
    union all by name
    select {{ shared }}, {{ stamp }}, {{ "is_allergy::varchar" if loop.first else "''" }} as bucket, system, code,
        [{{ loose_key('term.value') }}, if(icd10.rule in ('ICD_CATEGORY', 'ICD_APPROXIMATE'), null, 'ICD10 ' || icd10.value)] as signs
    from events as facts
    inner join {{ ref(model) }} using (statement_key)
    {%- endfor %}
    union all by name
    select {{ shared }}, {{ stamp }}, coalesce(cmcat.value, '') as bucket, system, code, [drug_key] as signs,
        try_cast(coalesce(total, dose) as double) as number, cmdosu.value as unit, coalesce(cmcat.value = 'ADMINISTERED', false) as is_timed
    from events as facts
    inner join {{ ref('int_dosings') }} using (statement_key)
    left join {{ ref('int_doses') }} as doses using (record_id, part)
    where doses.keeper is null
    union all by name
    select {{ shared }}, {{ stamp }},
        concat(domain, testcd.value, details['interval'], details['tumour_site'], summary, usual_agent, if(domain = 'MS', upper(concat(topic.text, details['organism'])), null)) as bucket,
        true as is_timed,
        coalesce(spec.value, pos.value) as class,
        if(amount is null, {{ loose_key("coalesce(value, '')") }}, comparator) as wording,
        coalesce({{ converted('amount', 'to_standard') }}, amount) as number,
        coalesce(if(amount is null or to_standard is null, orresu.value, standard_unit), '') as unit,
        -- Half of the last digit: what rounding may have moved it by.
        0.5 * 10 ** -length(regexp_extract(digits, '\.(\d*)', 1)) * coalesce(to_standard[1], 1) as rounding
    from ({{ with_sort_key('measured') }}) as facts
),

other_codes as (select record_id, part, other_codes from ({{ staged_rows('facts') }}) where other_codes is not null and exists (from wanted)),

timed as materialized (
    select
        facts.* replace (list_concat(signs, list_transform(
            list_filter(list_prepend({'system': system, 'code': code}, list_transform(
                other_codes, lambda each: {'system': each.system, 'code': {{ code_key('each.system', 'each.code') }} }
            )), lambda each: not {{ is_placeholder('each.code') }}),
            lambda each: each.system || ' ' || each.code
        )) as signs),
        {'record_id': record_id, 'part': part} as id,
        trust + if(span is null, 0, 1000) as rank,
        (stamp).value as dtc,
        if(length(dtc) < 16, null, case
            when regexp_matches((stamp).was, '(Z|[+-]\d\d(:?\d\d)?)$') then try_cast((stamp).was as timestamptz)
            else timezone(timezone, try_cast(dtc as timestamp))
        end) as instant,
        if({{ is_placeholder('topic.code') }}, null, upper(replace(topic.code, '.', ''))) as bare_code,
        sets
    from facts
    left join other_codes using (record_id, part)
    inner join (select source, trust, timezone from {{ source('settings', 'sources') }}) using (source)
    left join (select record_id, part, list(concept_set) as sets from {{ ref('int_concept_matches') }} where qualifier is null group by all) using (record_id, part)
    where dtc is not null and exists (from wanted)
),

-- A time that was left in UTC may fall on another day than its local twin.
placed as (select *, unnest([left(dtc, 10), strftime(instant, '%Y-%m-%d %H:%M')]) as moment from timed),

compared as (
    select distinct
        a.id, b.id as other_id, if(a.entity = 'medication', null, a.end_dtc) as end_dtc, a.rank, b.rank as other_rank, (a.dtc, a.sort_key, a.id) as place, (b.dtc, b.sort_key, b.id) as other_place,
        if(
            a.instant is null or b.instant is null,
            starts_with(a.dtc, b.dtc) or starts_with(b.dtc, a.dtc),
            if(least(length(a.dtc), length(b.dtc)) < 19, date_trunc('minute', a.instant) = date_trunc('minute', b.instant), abs(epoch(a.instant - b.instant)) < 1)
        ) as is_same_time,
        list_has_any(a.signs, b.signs) or coalesce((a.system is null or b.system is null) and a.bare_code = b.bare_code, false) as is_alike,
        case a.entity
            when 'encounter' then coalesce(a.class = b.class, true) or list_has_any(a.signs, b.signs)
                or coalesce(is_same_time and length(a.dtc) > 10 and a.end_dtc = b.end_dtc, false)
                or (a.class in ('PROFESSIONAL', 'INSTITUTIONAL')) != (b.class in ('PROFESSIONAL', 'INSTITUTIONAL'))
            when 'observation' then coalesce(a.class = b.class, true)
            when 'medication' then is_alike and not coalesce(a.unit = b.unit and a.number != b.number, false)
            else (a.span is not null and coalesce(list_has_any(a.sets, b.sets), false))
                or (is_alike and not coalesce(a.system = b.system and a.code != b.code, false))
        end as is_same_thing,
        a.entity != 'observation' or (a.wording = b.wording and coalesce(
            if(a.unit = b.unit, 0, 'inf'::double) + abs(a.number - b.number) <= greatest(a.rounding, b.rounding) * 1.001 + abs(a.number) * 1e-5,
            a.number is null and b.number is null
        )) as is_same_value,
        least(length(a.dtc), length(b.dtc)) > 10 as has_times
    from placed as a
    inner join placed as b using (subject_key, entity, bucket, moment)
    where a.rank > b.rank and is_same_thing and (is_same_time or a.is_timed is not true)
),

candidates as materialized (select * from compared where is_same_value),

by_time as materialized ({{ pair_off('(from candidates where is_same_time and has_times)') }}),

by_day as ({{ pair_off('(from candidates anti join by_time using (id, other_rank) anti join by_time as taken using (other_id, rank))') }}),

pairs as (from by_time union all from by_day)

select id.record_id, id.part, min_by(other_id, other_rank) as keeper, null as remark, end_dtc
from pairs
inner join (select distinct id, end_dtc from candidates) using (id)
group by all

union all

select distinct id.record_id, id.part, null, 'RESULT_DISPUTED', null
from compared
anti join pairs using (id)
where not is_same_value and has_times and other_id not in (select other_id from pairs)

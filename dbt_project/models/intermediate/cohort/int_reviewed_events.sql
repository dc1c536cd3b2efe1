-- One row per reviewed outcome and fact that fits it, with the verdict of its chart review, and whether it `counts`.
-- A verdict on a record that was merged into the fact is on the fact. Verdicts that disagree leave it unclear.
with facts as (
    select distinct
        number,
        record_id,
        part,
        counts as counting
    from {{ ref('int_design_matches') }}
    inner join {{ source('settings', 'outcomes') }} using (number)
    where use = 'outcome' and counts is not null
),

records as (
    select *, record_id as reviewed_id from facts
    union all
    select
        facts.*,
        repeats.record_id as reviewed_id
    from facts
    inner join {{ ref('int_merges') }} as repeats on facts.record_id = keeper_id and facts.part = keeper_part
),

judged as (
    select
        records.number,
        records.record_id,
        part,
        counting,
        if(count(distinct verdicts.verdict) > 1, 'unclear', min(verdicts.verdict)) as verdict,
        list_sort(list_distinct(list(verdicts.record_id))) as reviewed_ids
    from records
    left join {{ source('settings', 'event_verdicts') }} as verdicts
        on records.number = verdicts.number and reviewed_id = verdicts.record_id
    group by records.number, records.record_id, part, counting
)

select
    number,
    record_id,
    part,
    verdict,
    reviewed_ids,
    case
        when counting = 'not_refuted' then coalesce(verdict != 'refuted', true)
        when counting = 'confirmed' then coalesce(verdict = 'confirmed', false)
        else true
    end as counts
from judged

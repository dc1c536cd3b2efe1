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
    select facts.*, merges.record_id as reviewed_id
    from facts
    inner join {{ ref('int_merges') }} as merges on facts.record_id = keeper_id and facts.part = keeper_part
),

judged as (
    select
        records.number,
        records.record_id,
        part,
        counting,
        case count(distinct verdicts.verdict) when 0 then null when 1 then min(verdicts.verdict) else 'unclear' end as verdict,
        list(distinct verdicts.record_id order by verdicts.record_id) filter (verdicts.verdict is not null) as reviewed_ids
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
    case counting
        when 'not_refuted' then verdict is distinct from 'refuted'
        when 'confirmed' then verdict is not distinct from 'confirmed'
        else true
    end as counts
from judged

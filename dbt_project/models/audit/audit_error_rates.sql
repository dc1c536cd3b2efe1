-- One row per source and sampled run: the share of its rows that are wrong, as people's verdicts estimate it.
-- A sample holds more of a small dataset than its share, so each verdict weighs as many rows as it stands for.
-- The interval is Wilson's, for the effective number of verdicts by Kish's formula.
with verdicts as (
    select
        *,
        count(*) filter (verdict != 'unclear') over (partition by source, run, dataset) as decided,
        if(verdict = 'unclear', null, drawn_from / decided) as weight
    from {{ source('settings', 'row_verdicts') }}
),

delivered as (
    select record_id, true as is_delivered
    from {{ source('raw', 'records') }}
    semi join verdicts using (record_id)
),

counted as (
    select
        source,
        run,
        coalesce(round(sum(weight)), 0)::bigint as drawn_from,
        count(*) as reviewed,
        count(*) filter (verdict = 'wrong') as wrong,
        count(*) filter (verdict = 'unclear') as unclear,
        count(*) - count(is_delivered) as gone,
        sum(if(verdict = 'wrong', weight, 0)) / sum(weight) as share,
        sum(weight) * sum(weight) / sum(weight * weight) as effective
    from verdicts
    left join delivered using (record_id)
    group by source, run
)

select
    * exclude (share, effective),
    round(share, 6) as error_rate,
    {{ wilson_bound('least(share, 1)', 'effective', '-') }} as lower,
    {{ wilson_bound('least(share, 1)', 'effective', '+') }} as upper
from counted

-- One row per candidate and line of therapy, with its first dose and its regimen.
with doses as (select * from {{ ref('int_line_doses') }}),

lines as (
    select
        subject_key,
        number,
        min(day) as start,
        min(dtc) as start_dtc,
        min_by(record_id, (dtc, record_id)) as record_id
    from doses
    group by subject_key, number
)

select
    lines.*,
    string_agg(distinct drug, ' + ' order by drug) as regimen
from lines
inner join doses on lines.subject_key = doses.subject_key
cross join {{ source('settings', 'line_rules') }}
where {{ is_in_regimen('start') }} and (doses.number = lines.number or doses.day < start)
group by all

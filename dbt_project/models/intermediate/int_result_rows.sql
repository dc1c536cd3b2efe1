-- One row per result that falls within the study, with its number in its dataset. int_results has its values.
with results as (
    select result_key, domain, testcd.value as testcd, if(domain = 'VS', pos, spec).value as qualifier, value is not null as has_value,
        if(details['device'] is null, null, {{ device_of('details') }}) as device
    from {{ ref('int_results') }}
),

placed as not materialized (
    select facts.*, results.* exclude (result_key)
    from {{ in_study_time('(' ~ result_facts() ~ ')') }} as facts
    inner join results using (result_key)
),

baselines as (
    select max_by(sort_key, (dtc.value, sort_key)) as sort_key, 'Y' as baseline_flag
    from placed
    where has_value and {{ latest('dtc.value') }} <= index_date and not {{ is_before('index_dtc', 'dtc.value') }}
        and exists (from {{ source('settings', 'cohort') }})
    group by usubjid, domain, testcd, qualifier
),

-- No two standing facts have one sort_key.
numbers as (
    select sort_key, row_number() over (partition by usubjid, domain order by testcd, dtc, sort_key) as number
    from (select usubjid, domain, testcd, placed.dtc.value as dtc, sort_key from placed)
)

select
    studyid, usubjid, domain, record_id, part, result_key, sort_key, links, staged, remarks, index_date, epoch,
    dtc, end_dtc, spdevid, baseline_flag, number
from placed
inner join numbers using (sort_key)
left join baselines using (sort_key)
left join {{ ref('int_devices') }} using (usubjid, source, device)

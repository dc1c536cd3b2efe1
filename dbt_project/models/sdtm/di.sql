-- One row per device whose readings are submitted, and fact about it.
with used as (select distinct spdevid from {{ ref('int_result_rows') }} where spdevid is not null and domain not in ('QS', 'MB', 'SS')),

described as (
    select spdevid, unnest(['DEVTYPE', 'MANUF', 'MODEL']) as diparmcd, unnest(device[:3]) as dival
    from (select distinct spdevid, device from {{ ref('int_devices') }})
    semi join used using (spdevid)
)

select
    studyid, 'DI' as domain, spdevid, row_number() over (partition by spdevid order by diparmcd) as diseq, diparmcd,
    names.term as diparm, left({{ ascii_text('dival') }}, 200) as dival
from described
inner join {{ source('settings', 'terms') }} as codes on codes.codelist = 'DIPARMCD' and codes.term = diparmcd
inner join {{ source('settings', 'terms') }} as names on names.codelist = 'DIPARM' and names.code = codes.code
cross join (select studyid from {{ source('settings', 'study') }})
where dival is not null

union all by name

select distinct studyid, 'DI' as domain, spdevid, diseq, diparmcd, diparm, {{ ascii_text('dival') }} as dival
from {{ source('raw', 'trial_devices') }}
cross join (select studyid from {{ source('settings', 'study') }})

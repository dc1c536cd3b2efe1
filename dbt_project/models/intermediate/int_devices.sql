-- One row per device of a subject. Its serial number could identify its wearer, so it is numbered instead.
with used as (
    select usubjid, source, device, list(distinct result_key) as result_keys
    from ({{ result_facts() }})
    inner join (
        select result_key, {{ device_of('details') }} as device from {{ ref('int_results') }} where details['device'] is not null
    ) using (result_key)
    group by all
)

select *, usubjid || '-D' || row_number() over (partition by usubjid order by source, device) as spdevid from used

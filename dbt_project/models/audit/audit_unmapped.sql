-- One row per source value that no mapping knows, in the form that a mapping file takes.
with missing as (
    select
        variables.maps_as as variable, source, who, records,
        if(given.code is null, null, given.system) as system,
        coalesce(given.code, given.text) as source_value,
        if(given.code is null, null, given.text) as source_text
    from {{ ref('audit_tallies') }}
    inner join {{ ref('stg_rules') }} as rules using (rule)
    inner join {{ source('settings', 'variables') }} as variables using (dataset, variable)
    where rules.mapping = 'missing'
)

select variable, source, system, source_value, records, source_text
from ({{ count_records('missing', 'variable, source, system, source_value, source_text') }})

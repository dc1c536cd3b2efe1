-- One row per source value that no mapping knows, in the form that a mapping file takes.
with missing as (
    select
        variables.maps_as as variable, source, who, records,
        -- To map a placeholder would map everything that it stands for.
        given.code is null or (given.text is not null and {{ is_placeholder('given.code') }}) as is_by_name,
        if(is_by_name, null, given.system) as system,
        if(is_by_name, given.text, given.code) as source_value,
        if(is_by_name, null, given.text) as source_text
    from {{ ref('audit_tallies') }}
    inner join {{ ref('stg_rules') }} as rules using (rule)
    inner join {{ source('settings', 'variables') }} as variables using (dataset, variable)
    where rules.mapping = 'missing'
)

select variable, source, system, source_value, records, source_text
from ({{ count_records('missing', 'variable, source, system, source_value, source_text') }})

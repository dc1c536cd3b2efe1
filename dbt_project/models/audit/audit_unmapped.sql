-- One row per source value that no mapping knows, in the form that a mapping file takes.
select
    variables.maps_as as variable,
    source,
    if(given.code is null, null, given.system) as system,
    coalesce(given.code, given.text) as source_value,
    count(distinct record_id) as records,
    if(given.code is null, null, given.text) as source_text
from {{ ref('audit_changes') }} as changes
inner join {{ ref('stg_rules') }} as rules using (rule)
inner join {{ source('settings', 'variables') }} as variables using (dataset, variable)
where rules.mapping = 'missing'
group by all

-- One row per variable, submitted term and source value that a mapping led to it. Define-XML shows them as Aliases.
select distinct
    dataset,
    variable,
    sources.kind as source_kind,
    term,
    given.system,
    given.code,
    coalesce(given.text, if(given.code is null, old_value, null)) as text,
    rule,
    origin
from {{ ref('audit_tallies') }}
inner join {{ ref('stg_rules') }} as rules using (rule)
inner join {{ source('settings', 'sources') }} as sources using (source)
where rules.mapping is not null and step = 2 and term is not null

-- One row per code, prefix, range or pattern of a concept set, spelled as the sources' codes are.
with named as (select * replace ({{ system_name('listed.system') }} as system) from {{ source('settings', 'concept_codes') }} as listed),

-- The ends of a range and a pattern are keys already.
keyed as (
    select * replace (if(last_code is not null or is_pattern, code, {{ code_key('system', 'code') }}) as code)
    from named
)

select
    concept_set, is_prefix, {{ matched_system('system') }} as system, {{ matched_code('system', 'code', 'not is_prefix') }} as code,
    last_code, is_pattern, keyed.system as stated_system, entry, fault
from keyed

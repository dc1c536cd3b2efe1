-- One row per dose or threshold of the design and source, with its unit as that source's mappings read it.
with stated as (
    select event, role, amount, source, test, {{ concept(text='unit') }} as given
    from {{ source('settings', 'event_amounts') }}
    inner join {{ source('settings', 'events') }} using (event)
    cross join (select source from {{ source('settings', 'sources') }})
)

select event, role, amount, source, test, if(role = 'dose', cmdosu, lborresu).value as unit, vsorresu.value as vital_unit
from ({{ code_values('stated', {'CMDOSU': 'given', 'LBORRESU': 'given', 'VSORRESU': 'given'}) }})

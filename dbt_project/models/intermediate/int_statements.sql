-- One row per distinct thing that facts state, apart from whose they are and when: a test with its result, a drug with
-- its dosing. Coding and conversion are done once for each. `facts` counts those that have no verdict.
with statements as (
    select *, {{ statement_hash() }}::uuid as statement_key
    from (select distinct {{ statement_fields() | join(', ') }} from ({{ cleaned_facts() }}))
)

select statements.*, facts
from statements
left join (select statement_key, count(*) as facts from {{ ref('int_facts') }} where verdict is null group by all) using (statement_key)

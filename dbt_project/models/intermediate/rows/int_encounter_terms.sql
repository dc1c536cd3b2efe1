-- One row per wording of HO.
{% call submitted_terms() %}
select wording_key, term, hocat as cat, source_code as srccd, source_system as srcsys
from (select distinct wording_key, statement_key from {{ ref('int_encounter_rows') }})
inner join {{ ref('int_encounters') }} using (statement_key)
{% endcall %}

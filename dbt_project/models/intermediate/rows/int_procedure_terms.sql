-- One row per wording of PR.
{% call submitted_terms() %}
select wording_key, term as trt, decod, icd10, {{ source_codes(is_in_icd10()) }}
from (select distinct wording_key, statement_key from {{ ref('int_procedure_rows') }})
inner join {{ ref('int_procedures') }} using (statement_key)
{% endcall %}

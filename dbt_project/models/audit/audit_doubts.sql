-- One row per submitted row and doubt about what its record states. A row's dose may be its order's or a sum.
select dataset, usubjid, seq, record_id, source, rule, example
from {{ ref('int_rows') }}
inner join {{ ref('int_doubts') }} using (statement_key)
where
    rule != 'DOSE_ZERO'
    or wording_key in (select wording_key from {{ ref('int_drug_terms') }} where try_cast(dose as double) = 0)

-- One row per subject per exposure to any arm's drug, from the index date on.
{% set last_supplied -%}
    if(
        length(start_dtc.value) >= 10 and supply between 1 and 3660 and supply = floor(supply),
        (left(start_dtc.value, 10)::date + supply::integer - 1)::varchar,
        null
    )
{%- endset %}
{% call submit() %}
select {{ drug_variables('ex') }}
from (
    select * replace (coalesce(end_dtc, {{ added(last_supplied, 'END_FROM_SUPPLY') }}) as end_dtc)
    from (select *, {{ as_number('days_supply') }} as supply from {{ in_study('int_medication_rows', 'is_exposure') }})
)
{% endcall %}

-- One row per wording of SU. An answer that maps to current, former or never says whether the substance was used.
{% call submitted_terms(beside=['remarks']) %}
with replies as (
    select
        *,
        coalesce(amount, value) as reply,
        {{ concept("if(details['snomed'] is null, null, 'SNOMED')", "details['snomed']", 'reply') }} as reply_given
    from (select distinct wording_key, statement_key, amount from {{ ref('int_substance_rows') }})
    inner join {{ ref('int_results') }} using (statement_key)
),

coded as (
    select *, {{ is_mapped('suncf') }} as tells_use from ({{ code_values('replies', {'SUNCF': 'reply_given'}) }})
)

select
    wording_key,
    testcd as trt,
    {{ as_received("if(tells_use, 'Y', null)") }} as presp,
    {{ added("if(tells_use, if(suncf.value = 'NEVER', 'N', 'Y'), null)", 'USE_FROM_ANSWER') }} as occur,
    {{ as_received("if(reply is null, 'NOT DONE', null)") }} as stat,
    {{ as_received('absent_reason') }} as reasnd,
    if(tells_use, suncf, null) as ncf,
    {{ as_received('topic.text') }} as qstn,
    {{ as_received("reply || coalesce(' ' || coalesce(unit.text, unit.code), '')") }} as answer,
    source_code as srccd,
    source_system as srcsys,
    {{ present("if(is_pooled, 'TESTS_POOLED', null)") }} as remarks
from coded
{% endcall %}

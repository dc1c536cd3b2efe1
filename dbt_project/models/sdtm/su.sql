-- One row per subject per statement about the use of a substance.
{% call submit() %}
with statements as (
    select rows.* exclude (domain) replace (remarks || result_remarks as remarks), results.* exclude (domain, result_key, number),
        {{ concept("if(details['snomed'] is null, null, 'SNOMED')", "details['snomed']", 'value') }} as answer
    from {{ ref('int_result_rows') }} as rows
    inner join {{ results_of('SU') }} as results using (result_key)
),

coded as ({{ code_values('statements', {'SUNCF': 'answer'}) }})

select
    {{ identifiers('SU') }},
    {{ sequence_by('dtc.value', 'testcd.value') }} as suseq,
    testcd as sutrt,
    if({{ is_mapped('coded.suncf') }}, 'Y', null) as supresp,
    {{ added("if(supresp = 'Y', if(coded.suncf.value = 'NEVER', 'N', 'Y'), null)", 'USE_FROM_ANSWER') }} as suoccur,
    if(value is null, 'NOT DONE', null) as sustat,
    {{ as_received('absent_reason') }} as sureasnd,
    -- An answer with a beginning or an end tells of a period of use, and any other of the day on which it was given.
    if(end_dtc is null and details['since'] is null, dtc, null) as sudtc,
    if(end_dtc is null and details['since'] is null, null, dtc) as sustdtc,
    end_dtc as suendtc,
    if(supresp = 'Y', coded.suncf, null) as suncf,
    {{ as_received('topic.text') }} as suqstn,
    {{ as_received("value || coalesce(' ' || coalesce(unit.text, unit.code), '')") }} as suanswer,
    source_code as susrccd,
    source_system as susrcsys
from coded
{% endcall %}

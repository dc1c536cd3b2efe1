-- One row per wording of SU. An answer that maps to current, former or never says whether the substance was used.
{% call submitted_terms(beside=['remarks']) %}
with replies as (
    select
        *,
        if(is_own_answer, coalesce(topic.text, topic.code), coalesce(amount, value)) as reply,
        case
            when is_own_answer then topic
            else {{ concept("if(details['snomed'] is null, null, 'SNOMED')", "details['snomed']", 'reply') }}
        end as reply_given
    from (select distinct wording_key, statement_key, amount, has_ended from {{ ref('int_substance_rows') }})
    inner join {{ ref('int_results') }} using (statement_key)
),

worded as (
    select
        *,
        case
            when regexp_matches(reply, '(?i)unknown|passive|second.?hand|expos|\b(not?|non|if)\b') then null
            when regexp_matches(reply, '(?i)^(has )?never (smok|use|dr[aiu]nk|chew)') then 'NEVER'
            when regexp_matches(reply, '(?i)^(ex|former|past|previous)\b|^(quit|stopped|gave up) ') then 'FORMER'
            when regexp_matches(reply, '(?i)^(current|smokes|drinks)\b|^(\w+ ){0,2}(smoker|drinker)\b') then 'CURRENT'
        end as in_words
    from ({{ code_values('replies', {'SUNCF': 'reply_given'}) }})
),

coded as (
    select
        * exclude (suncf),
        case
            when {{ is_mapped('suncf') }} or in_words is null then suncf
            else struct_update(suncf, value := in_words, rule := 'USE_FROM_WORDS')
        end as suncf,
        {{ is_mapped('suncf') }} or in_words is not null as tells_use
    from worded
)

select
    wording_key,
    testcd as trt,
    {{ as_received("if(tells_use or reply is null, 'Y', null)") }} as presp,
    {{ added("if(tells_use, if(suncf.value = 'NEVER', 'N', 'Y'), null)", 'USE_FROM_ANSWER') }} as occur,
    {{ as_received("if(reply is null, 'NOT DONE', null)") }} as stat,
    {{ as_received('absent_reason') }} as reasnd,
    case
        when tells_use and has_ended and suncf.value = 'CURRENT' then {{ traced('null', 'suncf.was', "'USE_ENDED'") }}
        when tells_use then suncf
    end as ncf,
    {{ as_received('topic.text') }} as qstn,
    {{ as_received("reply || coalesce(' ' || coalesce(unit.text, unit.code), '')") }} as answer,
    source_code as srccd,
    source_system as srcsys,
    {{ present("if(is_pooled, 'TESTS_POOLED', null)") }} as remarks
from coded
{% endcall %}

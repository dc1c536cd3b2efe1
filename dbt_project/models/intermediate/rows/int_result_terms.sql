-- One row per wording of the findings datasets.
-- The row has its own number. Where that is converted, `standard_step` and `conventional_step` say how.
{% call submitted_terms(beside=['remarks', 'standard_step', 'conventional_step']) %}
with used as (select distinct wording_key, statement_key, against_range, is_implausible, summary, outcomes, covariates from {{ ref('int_result_rows') }})

select
    wording_key, testcd, test,
    case domain
        when 'LB' then {{ added('category', 'TAKEN_FROM_TEST') }}
        when 'RS' then {{ added('category', 'TAKEN_FROM_TEST') }}
        when 'FT' then {{ added("coalesce(category, 'OTHER')", 'TAKEN_FROM_TEST') }}
        when 'QS' then {{ added("coalesce(category, upper(nullif(regexp_extract(kind.text, '(?i)^questionnaire: (.+)', 1), '')), 'OTHER')", 'TAKEN_FROM_TEST') }}
    end as cat,
    {{ added("if(domain = 'FA', coalesce(upper(details['activity']), if(testcd.rule = 'TEST_UNMAPPED', 'SUBJECT', 'PHYSICAL ACTIVITY')), null)", 'TAKEN_FROM_TEST') }} as obj,
    {{ as_received("coalesce(details['tumour'], isolate_number::varchar)") }} as lnkid,
    {{ traced("coalesce(upper(sites.site), details['tumour_site'])", "details['tumour_site']", "if(sites.site is null, null, 'VALUE_FROM_DOCUMENT')") }} as loc,
    if(domain = 'MS', {{ as_received("coalesce(regexp_replace(topic.text, '(?i) *\\[susceptibility\\].*', ''), topic.code)") }}, {{ added('usual_agent', 'TAKEN_FROM_TEST') }}) as agent,
    {{ as_received("details['organism']") }} as org,
    msrescat as rescat,
    {{ added('fasting', 'TAKEN_FROM_TEST') }} as fast,
    {{ traced('value', 'coalesce(whole_value, value)', "if(whole_value is null, null, 'UNIT_SPLIT')") }} as orres,
    case
        when not has_result then null
        -- "Per minute" counts beats or breaths, as the test says.
        when domain = 'VS' and results.orresu.value = '/min' and to_standard = [1, 0] then struct_update(results.orresu, value := standard_unit)
        else results.orresu
    end as orresu,
    {{ as_received('low') }} as ornrlo,
    {{ as_received('high') }} as ornrhi,
    case
        when rsstresc is not null and not is_number then rsstresc
        else {{ as_received("case when is_number then null when testcd.value = 'MICROSUS' then msrescat.value else value end") }}
    end as stresc,
    {{ as_received('if(is_number, comparator, null)') }} as comparator,
    {%- for units, prefix in {'standard': '', 'conventional': 'conventional_'}.items() %}
    {%- set conversion = 'to_' ~ units %}
    {{ as_received('if(is_number and ' ~ conversion ~ ' is not null, ' ~ units ~ '_unit, null)') }} as {{ prefix }}stresu,
    {{ as_received('if(is_number, ' ~ converted('low_number', conversion) ~ ', null)') }} as {{ prefix }}stnrlo,
    {{ as_received('if(is_number, ' ~ converted('high_number', conversion) ~ ', null)') }} as {{ prefix }}stnrhi,
    case when is_number and {{ conversion }} != [1, 0] then {
        'variable': if(results.comparator = '', 'STRESN', 'STRESC'), 'was': value, 'comparator': results.comparator,
        'rationale': results.orresu.value
            || ' x ' || printf('%.6g', {{ conversion }}[1]) || if({{ conversion }}[2] = 0, '', printf(' %+.6g', {{ conversion }}[2])) || ' = ' || {{ units }}_unit
    } end as {{ units }}_step,
    {%- endfor %}
    case
        when lbnrind.value = 'ABNORMAL' and against_range in ('LOW', 'HIGH') then {{ traced('against_range', 'lbnrind.was', "'FLAG_FROM_RANGE'") }}
        else coalesce(lbnrind, {{ added('against_range', 'FLAG_FROM_RANGE') }})
    end as nrind,
    {{ as_received("if(has_result, null, 'NOT DONE')") }} as stat,
    {{ as_received('if(has_result, null, absent_reason)') }} as reasnd,
    loinc, spec, pos,
    {{ as_received("if(summary is null, details['interval'], null)") }} as evlint,
    {{ source_codes("domain in ('LB', 'MB') and source_code.value = loinc.value") }},
    {{ as_received("details['occasion']") }} as srcevt,
    {{ as_received('summary') }} as summry,
    {{ as_received('outcomes') }} as outcm,
    {{ as_received('covariates') }} as covar,
    {{ present(
        "if(is_pooled, 'TESTS_POOLED', null)",
        "if(is_number and to_standard is null, 'UNIT_NOT_CONVERTED', null)",
        "if(worded_score is not null, 'SCORE_FROM_WORDS', null)",
        "if(is_implausible, 'RESULT_IMPLAUSIBLE', null)",
    ) }} as remarks
from used
inner join {{ ref('int_results') }} as results using (statement_key)
left join {{ ref('tumour_sites') }} as sites on sites.code = upper(left(details['tumour_site'], 3)) and regexp_matches(details['tumour_site'], '^[Cc]\d\d')
{% endcall %}

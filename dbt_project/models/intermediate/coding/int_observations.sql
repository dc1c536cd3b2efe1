-- One row per distinct observation of a source, with its test, its unit, and the numbers that are no fact's own.
{% set scale = '(?:ecog|who|zubrod|k?ps|karnofsky|gcs|mmse|moca|phq-?[29]|gad-?7|audit(?:-c)?|dast-10|nrs|pain|performance|status|total|score|scale|grade|of|is)' %}
{% set score = '(?i)^(?:' ~ scale ~ '[\\s:=：–-]*)*(\\d{1,3})\\s*(?:%|/\\s*\\d\\d+|points?|分|級)?\\s*(?:$|[:=：(（–-]\\s*\\pL\\pL)' %}
with stated as (
    select *, regexp_extract(if(unit is null, value, null), '^([<>]?=? ?-?\d*\.?\d+) ?([^\d\s.,:+-].{0,15})$', ['number', 'unit']) as pieces
    from ({{ statements_of('observation') }})
),

-- "13.4 sec" is a number and a unit, if a mapping knows the unit.
statements as (
    select
        * exclude (pieces, splits) replace (
            if(splits, pieces.number, value) as value,
            if(splits, {{ concept(text='pieces.unit') }}, unit) as unit
        ),
        if(splits, value, null) as whole_value
    from (
        select *, coalesce(pieces.unit != '' and (source, {{ loose_key('pieces.unit') }}) in (
            select (source, loose) from {{ ref('stg_mappings') }} where variable = 'LBORRESU' and target_value is not null
        ) and not regexp_full_match(pieces.unit, '[A-Za-z]'), false) as splits
        from stated
    )
),

observations as (
    select
        statements.*, tests.* exclude (source, topic, kind),
        -- "ECOG 3" and "3 - limited self-care" are the score 3. "ECOG 1-2" is no one score.
        case when top_score is not null and not has_number and {{ as_number('value') }} is null
            and try_cast(regexp_extract(value, '{{ score }}', 1) as integer) <= top_score then regexp_extract(value, '{{ score }}', 1)
        end as worded_score,
        has_number or regexp_matches(value, '^[<>=≤≥ ]*\.?\d') as is_measured,
        if(domain = 'MS', coalesce(flag, {{ concept(text='if(is_measured, null, value)') }}), null) as interpretation,
        case when domain = 'RS' and tests.testcd.value in ('OVRLRESP', 'BESTRESP', 'TRGRESP', 'NTRGRESP') and not has_number
            then {{ concept(text='value') }}
        end as response,
        -- What a culture or a susceptibility test is follows from its result, and not from the name of the medium or the agent.
        case
            when {{ is_sponsors('tests.testcd') }} then null
            when domain = 'MB' and details['isolate'] is not null then 'MCORGIDN'
            when domain = 'MS' and is_measured then if(coalesce(unit.code, unit.text) = 'mm', 'DIAZOINH', 'MIC')
            when domain = 'MS' then 'MICROSUS'
        end as evident
    from statements
    inner join {{ ref('int_tests') }} as tests
        on tests.source = statements.source and tests.topic is not distinct from statements.topic
        and tests.kind is not distinct from statements.kind
    left join (
        select domain as scale_domain, testcd as scale, high::double as top_score from {{ ref('analytes') }} where domain in ('RS', 'QS', 'FT')
    ) on scale_domain = tests.domain and scale = tests.testcd.value
),

coded as ({{ code_values('observations', {
    'LBORRESU': 'unit', 'VSORRESU': 'unit', 'LBSPEC': 'specimen', 'LBNRIND': 'flag', 'VSPOS': 'position', 'MSRESCAT': 'interpretation',
    'SUNCF': 'topic', 'RSSTRESC': 'response',
}) }})

select
    * exclude (suncf, lborresu, vsorresu, lbspec, vspos, is_measured, interpretation, response, evident, evident_name, basis) replace (
        if(evident is null, testcd, struct_update(testcd, value := evident, rule := 'TEST_FROM_WORDING')) as testcd,
        if(evident is null, test, struct_update(test, value := evident_name, rule := 'TEST_NAMED')) as test,
        is_pooled and evident is null as is_pooled
    ),
    -- A code such as "never smoked" is its own answer.
    domain = 'SU' and not has_number and value is null and topic.code is not null and {{ is_mapped('suncf') }} as is_own_answer,
    has_number or value is not null or is_own_answer as has_result,
    case
        when domain is null then 'OBSERVATION_OTHER'
        when must_be_score and not coalesce((has_number or {{ as_number('value') }} is not null) and coalesce(unit.code, unit.text, '1') in ('1', '{score}', 'score'), false)
            then 'OBSERVATION_OTHER'
        when not has_result and absent_reason is null then 'OBSERVATION_EMPTY'
    end as verdict,
    case
        when domain = 'VS' then vsorresu
        when basis is not null and lborresu.value in ('ug/L', 'mg/L')
            then struct_update(lborresu, value := lborresu.value || ' ' || basis, rule := 'TAKEN_FROM_TEST')
        else lborresu
    end as orresu,
    if(domain in ('LB', 'MB', 'MS', 'IS'), coalesce(lbspec, {{ added('usual_specimen', 'TAKEN_FROM_TEST') }}), null) as spec,
    coalesce(vspos, {{ added('usual_position', 'TAKEN_FROM_TEST') }}) as pos,
    regexp_extract(regexp_replace(regexp_replace(coalesce(worded_score, value), '^(≤|=<)', '<='), '^(≥|=>)', '>='), '^([<>]=?)?\s*(.*)$', ['comparator', 'digits']) as parts,
    if(has_number, '', (parts).comparator) as comparator,
    -- A dipstick's +2 is a grade. A base excess of +2 has its unit.
    regexp_full_match(value, '\+[1-4]') and (
        coalesce(regexp_full_match(coalesce(unit.code, unit.text), '1|\{.*\}|\+'), true)
        or coalesce((spec).value like 'URINE%' or regexp_matches(topic.text, '(?i)dipstick|test strip|urine|尿'), false)
    ) as is_grade,
    if(is_grade, null, {{ as_number('(parts).digits') }}) as stated_number,
    has_number or stated_number is not null as is_number,
    {{ as_number('low') }} as low_number,
    {{ as_number('high') }} as high_number
from coded
left join (
    select codes.term as evident, names.term as evident_name
    from {{ source('settings', 'terms') }} as codes
    inner join {{ source('settings', 'terms') }} as names on names.code = codes.code and names.codelist || 'CD' = codes.codelist
    where codes.codelist in ('MBTESTCD', 'MSTESTCD') and codes.term in ('MCORGIDN', 'DIAZOINH', 'MIC', 'MICROSUS')
) using (evident)

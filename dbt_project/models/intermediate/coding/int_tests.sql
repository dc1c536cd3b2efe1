-- One row per distinct test of a source, with its domain, code, name and what the seeds know of it.
-- A test with no mapping gets a code from a hash of its identity, which is the same in every run.
{% set physical = '(?i)kg(/m2)?|\\[?lbs?(_av\\])?|[cmk]?m|\\[?in(_i\\])?|ms(ec)?|deg|cm ?\\[?H2O\\]?|bpm|(beats|breaths|L)?/min|\\{?(t-)?score\\}?|points|steps|kcal' %}
{% set no_result = '(?i)\\b(top|edta|tube),? (hold|held)|^(u?hold|specimen type|intubated|peep|required o2|o2 flow)$|^ventilat(or|ion rate)|tidal volume' %}
{% set no_laboratory = '(?i)\\bstag(e|ing)\\b|performance status|ejection fraction|bone density' %}
{% set examination = '(?i)x-?ray|radiograph|\\b(mri|ct scan|ultrasound|exam(ination)?|score|scale|gait|mood|reflex(es)?|acuity|symptoms?)\\b' %}
{% set laboratory = '(?i)\\b(ph|inr|ratio|index|tit(er|re)|gravity|count|cells?|serum|plasma|blood|urine|csf|fluid|ab|ag|anti\\w*|ig[aegm])\\b|[#/\\[]' %}
{% set imaging = '(?i)x-?ray|radiogra|radiolog|imaging|ultraso|sonogra|mammogra|tomogra|angiogra|cardiogra|oscopy\\b|\\b(mri|[2-4] views?)\\b|^(ct|cta|mr|xr|us|nm|pet|ekg|ecg|echo)( [a-z]{2,}|$)' %}
{% set verdicts = '(?i)[<>=+-]*\\d.{0,12}|(neg|pos|trace|none|not? |non-?|(ab)?normal|(un)?detect|react|present|absent|small|mod|large|few|many|rare|occ|clear|cloudy|turbid|yellow|amber|straw|陰性|陽性).{0,20}|(a|b|o|ab) ?(rh)? ?(pos|neg|[+-])?\\w*' %}
with tests as (
    select
        source, topic, kind,
        bool_and(specimen is null and regexp_full_match(coalesce(unit.code, unit.text, ''), '{{ physical }}')) as is_physical,
        bool_and(specimen is null and unit is null and coalesce(low, high) is null and flag is null) as is_bare,
        bool_and(has_number) as is_numeric,
        not bool_or(has_number or regexp_full_match(value, '{{ verdicts }}')) as is_free_text,
        bool_and(specimen is null and unit is null) as is_unmeasured,
        bool_and(regexp_full_match(coalesce(flag.text, flag.code, value, ''), '(?i)[sir]|susceptible|intermediate|resistant'))
            and bool_or(regexp_full_match(coalesce(flag.text, flag.code, value, ''), '(?i)susceptible|resistant') or upper(coalesce(flag.code, flag.text)) in ('S', 'R'))
            as is_susceptibility,
        concat_ws(' ', topic.text, min(details['code_name'])) as all_words
    from ({{ statements_of('observation') }})
    group by source, topic, kind
),

domains as (
    select unnest(names) as domain, generate_subscripts(names, 1) as place
    from (select {{ ['SU'] + findings_domains() }} || array(select domain from {{ source('settings', 'own_domains') }} order by 1) as names)
),

asked as (select distinct source, topic as given, domain, place, if(domain = 'SU', 'SUTRT', domain || 'TESTCD') as variable from tests cross join domains),

-- The sponsor's mapping comes first, then the built-in ones in the order of the domains.
answers as (
    select source, given as topic, domain as mapped_domain, answer
    from ({{ map_concepts('asked') }})
    inner join (select distinct variable, domain, place from asked) using (variable)
    qualify row_number() over (
        partition by source, given order by not {{ is_sponsors('answer') }}, not {{ is_mapped('answer') }}, place
    ) = 1
),

coded as (
    select
        tests.*,
        coalesce(worded.specimen, case
            when regexp_matches(all_words, '(?i)\b(urine|urinary|urinalysis)\b') and not regexp_matches(all_words, '(?i)serum|plasma|\bin blood') then 'URINE'
            when regexp_matches(all_words, '(?i)\b(csf|cerebral spinal|cerebrospinal)\b') and not regexp_matches(all_words, '(?i)serum|plasma') then 'CEREBROSPINAL FLUID'
            when regexp_matches(all_words, '(?i)\b(in|of) stool\b') then 'STOOL'
            when regexp_matches(all_words, '(?i)\bin serum or plasma\b') then 'SERUM OR PLASMA'
        end) as worded_specimen,
        case
            -- A trial's result is in its domain and has its code already.
            when tests.source in {{ trial_sources() }}
                then {'domain': tests.kind.code, 'answer': struct_update(answer, value := tests.topic.code, rule := 'MAPPED_BUILT_IN')}
            when {{ is_mapped('answer') }} then {'domain': mapped_domain, 'answer': answer}
            when named.testcd is not null
                then {'domain': named.domain, 'answer': struct_update(answer, value := named.testcd, rule := 'TEST_FROM_WORDING')}
            when worded.testcd is not null then {'domain': 'LB', 'answer': struct_update(answer, value := worded.testcd, rule := 'TEST_FROM_WORDING')}
            else {'domain': null, 'answer': answer}
        end as found
    from tests
    left join answers on answers.source = tests.source and answers.topic is not distinct from tests.topic
    left join {{ ref('int_worded_tests') }} as worded on worded.source = tests.source and worded.topic is not distinct from tests.topic
    left join {{ ref('int_named_tests') }} as named on named.source = tests.source and named.topic = tests.topic and named.kind is not distinct from tests.kind
),

routed as (
    select
        source, topic, kind, worded_specimen,
        lower(coalesce(kind.code, kind.text)) as stated,
        case
            when found.domain = 'MS' or (stated = 'susceptibility' or topic.text ilike '%[susceptibility]%') and not {{ is_sponsors('found.answer') }} then 'MS'
            when found.domain is not null then found.domain
            when is_susceptibility and coalesce(stated like 'lab%' or stated like 'micro%', true) then 'MS'
            when regexp_matches(topic.text, '(?i)^pain( (score|scale|level|severity|intensity)\b|$)') then 'QS'
            when regexp_matches(stated, '^(survey|questionnaire)') then 'QS'
            when stated in ('microbiology', 'mb', '18725-2') or topic.system like '%microbiology%' then 'MB'
            when coalesce(stated like 'lab%', true) and regexp_matches(topic.text, '(?i)\bculture\b|gram stain|培養') then 'MB'
            when regexp_full_match(stated, 'vital[- ]?signs?') then 'VS'
            when stated is not null and not regexp_full_match(stated, 'lab(oratory|s)?') or regexp_matches(topic.text, '{{ no_result }}') then null
            when regexp_matches(topic.text, '{{ no_laboratory }}') or (stated is null and is_physical) then 'FA'
            when is_unmeasured and regexp_matches(all_words, '{{ imaging }}') and not regexp_matches(all_words, '(?i)microscop|chromato|\b(naat?|pcr|rna|dna|urine)\b') then 'FA'
            when stated is null and is_bare and coalesce(topic.system not ilike '%lab%', true) and not regexp_matches(topic.text, '{{ laboratory }}')
                and (is_numeric or is_free_text or regexp_matches(topic.text, '{{ examination }}')) then 'FA'
            else 'LB'
        end as domain,
        if(
            domain = 'MB' and found.domain is null and regexp_matches(topic.text, '(?i)\bculture\b'),
            struct_update(found.answer, value := 'MCORGIDN', rule := 'TEST_FROM_WORDING'),
            found.answer
        ) as answer,
        list_contains(standard_systems, (answer).given.system) as is_standard,
        (answer).given.system = 'LOINC' and regexp_full_match(topic.code, '\d{1,7}-\d') and not {{ is_placeholder('topic.code') }} as is_loinc,
        case
            when topic.code is null then upper(topic.text)
            when topic.text is not null and {{ is_placeholder('topic.code') }} then upper(topic.text)
            when is_standard then (answer).given.system || '|' || topic.code
            else concat_ws('|', source, topic.system, topic.code)
        end as identity,
        if(
            {{ is_mapped('(answer)') }},
            answer,
            struct_update(
                answer, value := 'X' || to_base((md5_number_lower(identity) % 78364164096)::bigint, 36, 7), rule := 'TEST_UNMAPPED'
            )
        ) as testcd
    from coded
    cross join (select list(system) as standard_systems from {{ ref('code_systems') }})
),

standard_names as (
    select dataset as domain, codes.term as code, names.term as name
    from {{ source('settings', 'variables') }}
    inner join {{ source('settings', 'terms') }} as codes on codes.codelist = list and variable = dataset || 'TESTCD'
    inner join {{ source('settings', 'terms') }} as names on names.code = codes.code and names.codelist || 'CD' = codes.codelist
    union all
    select domain, testcd, own_name from {{ ref('analytes') }} where own_name is not null
),

own_names as (
    select domain, testcd.value as code, trim(left({{ ascii_text('min(testcd.was)') }}, 40)) as name
    from routed
    anti join standard_names on standard_names.domain = routed.domain and standard_names.code = routed.testcd.value
    where domain is not null
    group by domain, testcd.value
),

-- A name belongs to one code.
names as (
    select * from standard_names
    union all
    select domain, code, if(
        count(*) over (partition by domain, name) > 1 or (domain, name) in (select (domain, name) from standard_names),
        trim(left(name, 29)) || ' (' || code || ')',
        name
    )
    from own_names
)

select
    source, topic, kind, routed.domain, routed.testcd,
    {{ traced('names.name', 'topic.text', "if(names.name is distinct from topic.text, 'TEST_NAMED', null)") }} as test,
    if(is_loinc, {{ as_received('topic.code') }}, {{ added('known.loinc', 'TAKEN_FROM_TEST') }}) as loinc,
    -- Nothing vouches that a local code, or a malformed LOINC code, stands for one test.
    routed.testcd.rule = 'TEST_UNMAPPED' and not coalesce(if(routed.testcd.given.system = 'LOINC', is_loinc, is_standard), false)
        and count(distinct {{ loose_key('topic.text') }}) over (partition by routed.domain, routed.testcd.value) > 1 as is_pooled,
    -- A survey's single answers are no scores.
    routed.domain = 'QS' and stated = 'survey' and routed.testcd.rule = 'TEST_UNMAPPED' as must_be_score,
    coalesce(known.specimen, worded_specimen) as usual_specimen,
    known.agent as usual_agent,
    case
        when routed.domain != 'LB' then null
        when regexp_matches(topic.text, '(?i)non-? ?fasting|not fasting') then 'N'
        when regexp_matches(topic.text, '(?i)\bfasting\b|空腹|飯前') and not regexp_matches(topic.text, '(?i)status|duration|time|hours')
            or coalesce(known.loinc, topic.code) in ('1558-6', '14771-0', '1556-0', '3048-6') then 'Y'
    end as fasting,
    -- A D-dimer is weighed in fibrinogen equivalents or in its own units, which differ about twofold.
    case
        when routed.testcd.value != 'DDIMER' then null
        when topic.code in ('48065-7', '48067-3') or regexp_matches(topic.text, '\bFEU\b') then 'FEU'
        when topic.code in ('48058-2', '48066-5') or regexp_matches(topic.text, '\bDDU\b') then 'DDU'
    end as basis,
    known.position as usual_position,
    {{ topic_columns('routed.testcd') }}
from routed
left join names on names.domain = routed.domain and names.code = routed.testcd.value
left join {{ ref('stg_tests') }} as known
    on known.system = routed.testcd.given.system and known.code = topic.code and known.testcd = routed.testcd.value

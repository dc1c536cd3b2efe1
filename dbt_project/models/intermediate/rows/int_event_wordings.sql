-- One row per distinct wording of the rows of HO, MH, CE, AE, PR and SU, with a traced value for each variable.
-- A column is named as its variable is, without the dataset's prefix.
{% set is_in_icd10 = "source_system.value like 'ICD10%' and replace(icd10.value, '.', '') = upper(replace(source_code.value, '.', ''))" %}
with used as (select distinct wording_key, statement_key, total, adverse_event_term from {{ ref('int_event_rows') }} where dataset not in ('CM', 'EX')),

-- An adverse event's declared term decides its MedDRA hierarchy. The record's lowest level term stays if it lies under that term.
declared as (select * from {{ source('terminology', 'meddra') }} qualify count(*) over (partition by lower(llt)) = 1),

replies as (
    select
        *, coalesce(total, value) as answer,
        {{ concept("if(details['snomed'] is null, null, 'SNOMED')", "details['snomed']", 'answer') }} as answer_given
    from used
    inner join {{ ref('int_results') }} using (statement_key)
),

substances as ({{ code_values('replies', {'SUNCF': 'answer_given'}) }})

select wording_key, term, hocat as cat, source_code as srccd, source_system as srcsys
from used
inner join {{ ref('int_encounters') }} using (statement_key)

union all by name

select
    wording_key, term, modified as modify,
    if(adverse_event_term is null, decod, {{ added('coalesce(declared.pt, adverse_event_term)', 'OUTCOME_TERM') }}) as decod,
    {%- for name, column in {
        'llt': 'llt', 'lltcd': 'llt_code', 'ptcd': 'pt_code', 'hlt': 'hlt', 'hltcd': 'hlt_code', 'hlgt': 'hlgt', 'hlgtcd': 'hlgt_code',
        'bodsys': 'soc', 'bdsycd': 'soc_code', 'soc': 'soc', 'soccd': 'soc_code',
    }.items() %}
    {{ as_received('if(adverse_event_term is null or conditions.pt_code = declared.pt_code, conditions.' ~ column ~ ', declared.' ~ column ~ ')') }} as {{ name }},
    {%- endfor %}
    category as cat, {{ source_codes(is_in_icd10) }}, icd10, mhdxpos as dxpos,
    {{ as_received('certainty') }} as verif,
    {{ as_received("details['histology']") }} as hist,
    {{ as_received("details['laterality']") }} as side,
    {{ as_received("details['clinical_stage']") }} as cstage,
    {{ as_received("details['pathological_stage']") }} as pstage,
    {{ as_received("details['summary_stage']") }} as sstage,
    {{ traced('treated_dtc.value', 'treated_dtc.was', 'treated_dtc.rule') }} as rxdtc
from used
inner join {{ ref('int_conditions') }} as conditions using (statement_key)
left join declared on lower(declared.llt) = lower(adverse_event_term)

union all by name

select wording_key, term as trt, decod, {{ source_codes(is_in_icd10) }}, icd10
from used
inner join {{ ref('int_procedures') }} using (statement_key)

union all by name

select
    wording_key, testcd as trt,
    {{ as_received("if(" ~ is_mapped('suncf') ~ ", 'Y', null)") }} as presp,
    {{ added("if(" ~ is_mapped('suncf') ~ ", if(suncf.value = 'NEVER', 'N', 'Y'), null)", 'USE_FROM_ANSWER') }} as occur,
    {{ as_received("if(substances.answer is null, 'NOT DONE', null)") }} as stat,
    {{ as_received('absent_reason') }} as reasnd,
    if({{ is_mapped('suncf') }}, suncf, null) as ncf,
    {{ as_received('topic.text') }} as qstn,
    {{ as_received("substances.answer || coalesce(' ' || coalesce(unit.text, unit.code), '')") }} as answer,
    source_code as srccd, source_system as srcsys,
    {{ present("if(is_pooled, 'TESTS_POOLED', null)") }} as remarks
from substances

-- One row per wording of MH, CE and AE. An adverse event's declared term decides its MedDRA hierarchy. The record's
-- lowest level term stays if it lies under that term.
{% set hierarchy = {
    'llt': 'llt', 'lltcd': 'llt_code', 'ptcd': 'pt_code', 'hlt': 'hlt', 'hltcd': 'hlt_code', 'hlgt': 'hlgt',
    'hlgtcd': 'hlgt_code', 'bodsys': 'soc', 'bdsycd': 'soc_code', 'soc': 'soc', 'soccd': 'soc_code',
} %}
{# sqlfluff misplaces the indents of a loop within a call. #}
-- noqa: disable=layout.indent
{% call submitted_terms() %}
with declared as (
    select * from {{ source('terminology', 'meddra') }} qualify count(*) over (partition by lower(llt)) = 1
),

wordings as (
    select distinct wording_key, statement_key, adverse_event_term, is_reason_for_stay, is_cause_of_death
    from {{ ref('int_condition_rows') }}
),

coded as (
    select
        wording_key, adverse_event_term, is_reason_for_stay, is_cause_of_death, conditions.*, declared,
        adverse_event_term is null or conditions.pt_code = declared.pt_code as keeps_own
    from wordings
    inner join {{ ref('int_conditions') }} as conditions using (statement_key)
    left join declared on lower(adverse_event_term) = lower(declared.llt)
)

select
    wording_key,
    term,
    modified as modify,
    case
        when adverse_event_term is null then decod
        else {{ added('coalesce(declared.pt, adverse_event_term)', 'OUTCOME_TERM') }}
    end as decod,
    {%- for name, column in hierarchy.items() %}
    {{ as_received('if(keeps_own, coded.' ~ column ~ ', declared.' ~ column ~ ')') }} as {{ name }},
    {%- endfor %}
    category as cat,
    {{ added("if(is_cause_of_death, 'Y', null)", 'SERIOUS_BY_DEATH') }} as sdth,
    {{ added("if(is_reason_for_stay, 'Y', null)", 'SERIOUS_BY_ADMISSION') }} as shosp,
    if(is_cause_of_death, sdth, shosp) as ser,
    {{ source_codes(is_in_icd10()) }},
    icd10,
    mhdxpos as dxpos,
    {{ as_received('certainty') }} as verif,
    {{ as_received("details['clinical_status']") }} as clstat,
    {{ as_received("details['histology']") }} as hist,
    {{ as_received("details['laterality']") }} as side,
    {{ as_received("details['clinical_stage']") }} as cstage,
    {{ as_received("details['pathological_stage']") }} as pstage,
    {{ as_received("details['summary_stage']") }} as sstage,
    {{ traced('treated_dtc.value', 'treated_dtc.was', 'treated_dtc.rule') }} as rxdtc
from coded
{% endcall %}

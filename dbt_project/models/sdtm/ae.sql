-- One row per subject per outcome from the index date on that the study declares an adverse event.
-- The declared term decides the MedDRA hierarchy. The record's lowest level term stays if it lies under that term.
{% call submit() %}
select {{ condition_variables('ae') }}
from (
    select
        events.* exclude (decod, llt, llt_code, pt, pt_code, hlt, hlt_code, hlgt, hlgt_code, soc, soc_code),
        {{ added('coalesce(declared.pt, adverse_event_term)', 'OUTCOME_TERM') }} as decod,
        declared.* replace (
            if(events.pt_code = declared.pt_code, events.llt, declared.llt) as llt,
            if(events.pt_code = declared.pt_code, events.llt_code, declared.llt_code) as llt_code
        )
    from {{ in_study('int_conditions', 'adverse_event_term is not null') }} as events
    left join (
        from {{ source('terminology', 'meddra') }} qualify count(*) over (partition by lower(llt)) = 1
    ) as declared on lower(declared.llt) = lower(adverse_event_term)
)
{% endcall %}

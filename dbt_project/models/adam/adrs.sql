-- ADRS: one row per overall response in RS, and one per subject with their best. A study without responses has no rows.
-- The best is of those after the index date, up to the first progression or the start of the next line.
with responses as (
    select
        usubjid,
        rsseq,
        rsstresc as avalc,
        {{ earliest('rsdtc') }} as adt,
        {{ imputation_flag('rsdtc') }} as adtf,
        list_position({{ ranked_responses() }}, rsstresc) as place
    from {{ ref('rs') }}
    where rstestcd = 'OVRLRESP' and rsstresc is not null
),

next_lines as (
    select usubjid, min(astdt) as next_start from {{ ref('adlot') }} where astdt > indexdt group by usubjid
),

flagged as (
    select
        responses.*,
        min(adt) filter (avalc = 'PD' and adt > indexdt) over (partition by usubjid) as progressed,
        if(adt > indexdt and coalesce(adt <= least(progressed, next_start), true), 'Y', null) as anl01fl
    from responses
    inner join (select usubjid, indexdt from {{ ref('adsl') }}) using (usubjid)
    left join next_lines using (usubjid)
),

best as (
    select * from flagged
    where anl01fl = 'Y' and place is not null
    qualify row_number() over (partition by usubjid order by place, adt, rsseq) = 1
),

parameters as (
    select usubjid, 'OVR' as paramcd, 'Overall Response' as param, avalc, adt, adtf, anl01fl, rsseq from flagged
    union all
    select
        usubjid, 'BOR' as paramcd, 'Best Overall Response' as param, coalesce(avalc, 'MISSING') as avalc,
        adt, adtf, 'Y' as anl01fl, rsseq
    from (select usubjid from {{ ref('adsl') }})
    left join best using (usubjid)
    where exists (from responses)
)

select
    {{ analysis_identifiers("if(rsseq is null, 'DM', 'RS')", 'rsseq') }},
    row_number() over (partition by usubjid order by paramcd = 'BOR', adt, rsseq)::integer as aseq,
    paramcd,
    param,
    avalc,
    adt,
    adtf,
    {{ relative_day('adt', 'adsl.indexdt') }} as ady,
    anl01fl,
    if(rsseq is null, null, 'RS') as srcdom,
    if(rsseq is null, null, 'RSSTRESC') as srcvar,
    rsseq as srcseq,
    aseq as seq
from parameters
inner join {{ analysis_subjects() }} using (usubjid)

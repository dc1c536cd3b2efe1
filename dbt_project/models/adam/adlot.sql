-- ADLOT: one row per subject per line of therapy. The supplemental qualifiers --LINE and --LINDRG mark its doses.
-- The regimen is the drugs that begin in the line's first days, or whose run of administrations goes on into it.
-- A line ends with its last dose or supply, and at the latest before the next line or with the subject's follow-up.
with doses as (
    {%- for d in ['cm', 'ex'] %}
    select
        usubjid, {{ d }}line::integer as aline, unnest(string_split({{ d }}lindrg, ' ')) as drug,
        {{ d }}nadm is not null as is_run,
        {{ earliest('coalesce(' ~ d ~ 'stdtc, ' ~ d ~ 'dtc)') }} as day,
        greatest(day, coalesce(
            {{ latest(d ~ 'endtc') }},
            case
                when try_cast({{ d }}daysup as double) between 1 and 3660
                    then day + ceil({{ d }}daysup::double)::integer - 1
            end
        )) as last_day,
        '{{ d | upper }}' as dataset, '{{ d | upper }}' || if({{ d }}stdtc is null, 'DTC', 'STDTC') as variable,
        {{ d }}seq as dose_seq
    from {{ ref(d) }}
    where {{ d }}line is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

starts as (
    select
        usubjid,
        aline,
        min(day) as astdt,
        lead(min(day)) over (partition by usubjid order by aline) as next_start,
        min_by({ 'dataset': dataset, 'variable': variable, 'seq': dose_seq }, (day, dataset, dose_seq)) as first_dose
    from doses
    group by usubjid, aline
),

lines as (
    select
        starts.*,
        string_agg(distinct drug, ' + ' order by drug) filter ({{ is_in_regimen('astdt') }}) as regimen,
        max(last_day) as supply_end,
        list(distinct { 'dataset': dataset, 'seq': dose_seq }) as parents
    from starts
    inner join doses on starts.usubjid = doses.usubjid
    cross join {{ source('settings', 'line_rules') }}
    where doses.aline = starts.aline or (is_run and doses.day < astdt and doses.last_day >= astdt)
    group by all
)

select
    {{ analysis_identifiers('first_dose.dataset', 'first_dose.seq') }},
    row_number() over (partition by usubjid order by aline)::integer as aseq,
    aline,
    regimen,
    astdt,
    greatest(astdt, least(supply_end, next_start - 1, eosdt)) as aendt,
    {{ relative_day('astdt', 'adsl.indexdt') }} as astdy,
    {{ relative_day('aendt', 'adsl.indexdt') }} as aendy,
    first_dose.dataset as srcdom,
    first_dose.variable as srcvar,
    first_dose.seq as srcseq,
    aseq as seq,
    parents
from lines
inner join {{ analysis_subjects() }} using (usubjid)

{% macro analysis_datasets() %}
    {{ return(['adsl', 'adtte', 'adcov', 'adex', 'adlot', 'adrs', 'adae', 'adcm', 'adlb', 'advs']) }}
{% endmacro %}


{# CNSR by its meaning. On one day the lower code wins, so that an event on the last day counts. #}
{% macro cnsr(name) -%}
    {{ ['event', 'end of study', 'end of coverage', 'death', 'end of window', 'discontinuation', 'switch', 'censoring event', 'next line'].index(name) }}
{%- endmacro %}


{# The overall responses that can be the best, from better to worse. #}
{% macro ranked_responses() -%}
    ['CR', 'PR', 'SD', 'NON-CR/NON-PD', 'NED', 'PD', 'NE']
{%- endmacro %}


{# D if a date's day is imputed, M if its month is too. #}
{% macro imputation_flag(dtc) -%}
    case length({{ dtc }}) when 4 then 'M' when 7 then 'D' end
{%- endmacro %}


{# ADSL's core variables, which every analysis dataset repeats, and the row of SDTM that `trace` goes on to. #}
{% macro analysis_identifiers(parent, sequence) -%}
    adsl.studyid, adsl.usubjid, adsl.siteid, adsl.age, adsl.ageu, adsl.sex, adsl.race, adsl.saffl,
    adsl.trt01p as trtp, adsl.trt01a as trta, adsl.indexdt,
    {{ parent }} as parent_dataset, {{ sequence }} as parent_seq
{%- endmacro %}


{# ADSL without the covariates, whose codes may be named like any other column. #}
{% macro analysis_subjects() -%}
    (
        select studyid, usubjid, siteid, age, ageu, sex, race, ethnic, saffl, arm, trt01p, trt01a, indexdt, trtsdt, trtedt, eosdt, dthdt
        from {{ ref('adsl') }}
    ) as adsl
{%- endmacro %}


{# An event without an onset starts when it was recorded, or when it ended if that was earlier. #}
{% macro start_variable(d) -%}
    case when {{ d }}stdtc is not null then 'STDTC' when {{ is_before(d ~ 'endtc', d ~ 'dtc') }} then 'ENDTC' else 'DTC' end
{%- endmacro %}

{% macro start_of(d) -%}
    case {{ start_variable(d) }} when 'STDTC' then {{ d }}stdtc when 'ENDTC' then {{ d }}endtc else {{ d }}dtc end
{%- endmacro %}


{# The first day of a row of EX. It lies within follow-up, though its partial date may have been shifted out of it. #}
{% macro start_of_supply() -%}
    least(greatest({{ earliest(start_of('ex')) }}, indexdt), eosdt)
{%- endmacro %}

{# The last day of a row of EX that has days of supply and no end, as a fill with a partial date does. #}
{% macro end_of_supply() -%}
    case when exendtc is null and try_cast(exdaysup as double) between 1 and 3660 then
        {{ start_of_supply() }} + ceil(try_cast(exdaysup as double))::integer - 1
    end
{%- endmacro %}


{#
One row per row of any dataset and code that its supplemental qualifier --OUTCM or --COVAR lists.
Each dataset is read with its SUPP-- merged onto it.
#}
{% macro marked_rows(qualifier) -%}
    {%- set datasets = datasets_with(qualifier) %}
    {%- for d in datasets + findings_domains() | map('lower') | list %}
    {%- set is_event = d in datasets %}
    select
        usubjid, unnest(string_split({{ d }}{{ qualifier }}, ' ')) as code, '{{ d | upper }}' as srcdom, {{ d }}seq as srcseq,
        {%- if d == 'ho' %}
        hostdtc as dtc, 'HOSTDTC' as srcvar, null::double as stresn, null::varchar as stresc, null::varchar as stresu
        {%- elif is_event %}
        {{ start_of(d) }} as dtc, '{{ d | upper }}' || {{ start_variable(d) }} as srcvar, null::double as stresn, null::varchar as stresc, null::varchar as stresu
        {%- elif d == 'ss' %}
        -- SS has no variable for a standard number or unit.
        ssdtc as dtc, 'SSDTC' as srcvar, try_cast(ssstresc as double) as stresn, ssstresc as stresc, null::varchar as stresu
        {%- else %}
        {{ d }}dtc as dtc, '{{ d | upper }}DTC' as srcvar,
        coalesce({{ d }}covres::double, {{ d }}stresn) as stresn, {{ d }}stresc as stresc,
        if({{ d }}covres is null, {{ d }}stresu, {{ d }}covrsu) as stresu
        {%- endif %}
    from {{ ref(d) }} where {{ d }}{{ qualifier }} is not null
    union all
    {%- endfor %}
    select usubjid, unnest(string_split({{ qualifier }}, ' ')), domain, seq, dtc, domain || 'DTC', stresn, stresc, stresu
    from {{ ref('int_own_findings') }} where {{ qualifier }} is not null
{%- endmacro %}


{#
One row per subject and covariate, with its number or its text. A count or a score without any row in ADCOV is 0,
but a score whose only rows have no weight is missing.
#}
{% macro covariate_values() -%}
    select
        usubjid, number, code, kind,
        case
            when kind = 'flag' then if(has_rows, 'Y', 'N')
            when kind = 'text' then last_text
        end as text,
        if(kind = 'count' or (kind = 'score' and has_rows is null), coalesce(total, 0), total) as amount
    from (select usubjid from {{ ref('dm') }})
    cross join {{ source('settings', 'covariates') }}
    left join (
        select usubjid, paramcd as code, true as has_rows, sum(aval) as total, max(avalc) as last_text
        from {{ ref('adcov') }}
        where anl01fl = 'Y'
        group by usubjid, paramcd
    ) using (usubjid, code)
{%- endmacro %}


{# Start and end are imputed together, to the widest span, so that imputing never puts an end before its start. #}
{% macro analysis_span(start, end) -%}
    if(length({{ start }}) < 10, least({{ earliest(start) }}, adsl.eosdt), {{ earliest(start) }}) as astdt,
    {{ imputation_flag(start) }} as astdtf,
    if(adsl.dthdt between greatest({{ earliest(end) }}, astdt) and {{ latest(end) }} and {{ end }} is not null, adsl.dthdt, {{ latest(end) }})
        as aendt,
    {{ imputation_flag(end) }} as aendtf,
    {{ relative_day('astdt', 'adsl.indexdt') }} as astdy,
    {{ relative_day('aendt', 'adsl.indexdt') }} as aendy
{%- endmacro %}


{# One row per result of a findings dataset. A parameter is a test and its `qualifier`, such as the specimen.
Where a trial has another standard unit than the real-world data, each unit is a parameter. #}
{% macro analysis_findings(d, qualifier, more=[]) -%}
    with results as (
        select {{ d }}.*, coalesce({{ qualifier }}, '') as qualifier, coalesce({{ d }}stresu, '') as stated_unit
        from {{ ref(d) }} as {{ d }}
        semi join {{ ref('adsl') }} using (usubjid)
    ),

    -- A result without a unit goes with the commonest.
    units as (
        select
            {{ d }}testcd as code, qualifier, stated_unit, min({{ d }}test) as name, count(*) as results,
            coalesce(nullif(stated_unit, ''), first(nullif(stated_unit, '')) over commonest) as unit
        from results
        group by {{ d }}testcd, qualifier, stated_unit
        window commonest as (partition by {{ d }}testcd, qualifier order by stated_unit = '', count(*) desc, stated_unit)
    ),

    tests as (select code, qualifier, unit, min(name) as name, sum(results) as results from units group by all),

    -- The commonest parameter of a test keeps the test's code.
    parameters as (
        select
            code,
            qualifier,
            unit,
            if(
                row_number() over (partition by code order by results desc, qualifier, unit) = 1,
                code,
                left(code, 4) || '_' || row_number() over (partition by left(code, 4) order by code, qualifier, unit)
            ) as paramcd,
            concat_ws(', ', name, nullif(left(qualifier, 100), '')) || coalesce(' (' || left(unit, 50) || ')', '') as param
        from tests
    ),

    dated as (
        select
            usubjid,
            {{ d }}seq,
            paramcd,
            param,
            {{ d }}stresn as aval,
            if({{ d }}stresn is null, {{ d }}stresc, null) as avalc,
            {{ d }}lobxfl as ablfl,
            {%- for column in more %}
            {{ column }},
            {%- endfor %}
            {{ d }}dtc,
            {{ earliest(d ~ 'dtc') }} as adt,
            {{ imputation_flag(d ~ 'dtc') }} as adtf,
            {{ relative_day('adt', 'adsl.indexdt') }} as ady
        from results
        inner join (
            select units.code, units.qualifier, stated_unit, paramcd, param
            from units
            inner join parameters
                on parameters.code = units.code and parameters.qualifier = units.qualifier and parameters.unit is not distinct from units.unit
        ) as named on code = results.{{ d }}testcd and named.qualifier = results.qualifier and named.stated_unit = results.stated_unit
        inner join (select usubjid, indexdt from {{ ref('adsl') }}) as adsl using (usubjid)
    ),

    changed as (
        select
            *,
            max(if(ablfl = 'Y', aval, null)) over series as base,
            -- Rounding removes the binary noise of a difference.
            if(ady >= 1 and (bool_or(ablfl = 'Y') over later) is not true, round(aval - base, 10), null) as chg
        from dated
        window
            series as (partition by usubjid, paramcd),
            later as (partition by usubjid, paramcd order by {{ d }}dtc, {{ d }}seq rows between current row and unbounded following)
    )

    -- The subject's variables come last, so that the windows sort narrow rows.
    select
        {{ analysis_identifiers("'" ~ d | upper ~ "'", d ~ 'seq') }},
        {{ d }}seq as seq,
        changed.* exclude (usubjid)
    from changed
    inner join {{ analysis_subjects() }} using (usubjid)
{%- endmacro %}

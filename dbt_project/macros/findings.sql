{% macro device_of(details) -%}
    [{% for name in ['device', 'device_maker', 'device_model', 'device_id'] %}{{ details }}['{{ name }}']{{ ', ' if not loop.last }}{% endfor %}]
{%- endmacro %}


{% macro findings_datasets() %}
    {{ return((findings_domains() + ['LC']) | map('lower') | list) }}
{% endmacro %}


{# The standing observations, each with the key of its result. A day's first reading stands for its summary. #}
{% macro result_facts(condition="entity = 'observation' and verdict is null and summaries.keeper is null") -%}
    select
        facts.* replace (
            if(result is null, end_dtc, null) as end_dtc,
            if(result is null, staged, list_concat(staged, {{ present(staged('value', 'own_value', 'result', 'DAILY_SUMMARY')) }})) as staged
        ),
        coalesce(result_key, facts.statement_key) as result_key,
        if(
            result is null,
            coalesce(start_dtc, recorded_dtc),
            struct_update(coalesce(start_dtc, recorded_dtc), value := day, rule := 'DAILY_SUMMARY')
        ) as dtc
    from {{ ref('int_facts') }} as facts
    left join {{ ref('int_summaries') }} as summaries using (record_id, part)
    where {{ condition }}
{%- endmacro %}


{% macro results_of(domain) -%}
    (select * from {{ ref('int_results') }} where domain = '{{ domain }}')
{%- endmacro %}


{#
Like `submit`, for a findings dataset. Its body selects the variables that follow from a result alone, which are worked
out once for all rows of that result. The first of these rows carries their `shared_changes`.
#}
{% macro submit_findings(domain, condition='true') %}
    {%- set d, variables = model.name, variables_of(model) -%}
    {%- set of_row = ['studyid', 'domain', 'usubjid', 'spdevid', 'epoch', d ~ 'seq', d ~ 'lobxfl', d ~ 'dtc', d ~ 'endtc', d ~ 'dy', d ~ 'endy'] -%}
    with rows as not materialized (select * from {{ ref('int_result_rows') }} where domain = '{{ domain }}' and {{ condition }}),

    shared as materialized (
        {{ submitted(variables | rejectattr('name', 'in', of_row) | list, caller(), 'result_key, result_remarks') }}
    ),

    own as (
        {%- set own_rows %}
        select
            * replace ('{{ d | upper }}' as domain), number as {{ d }}seq, baseline_flag as {{ d }}lobxfl, dtc as {{ d }}dtc, end_dtc as {{ d }}endtc
        from rows
        {%- endset %}
        {{ submitted(
            variables | selectattr('name', 'in', of_row) | list,
            with_shift(own_rows),
            'number::bigint as seq, record_id, part, links, remarks, staged, result_key, sort_key',
        ) }}
    ),

    firsts as (
        select sort_key, changes as shared_changes
        from (select result_key, min(sort_key) as sort_key from rows group by all)
        inner join shared using (result_key)
    )

    select
        {{ variables | map(attribute='name') | join(', ') }}{{ ',' if variables }}
        seq, record_id, part, links, remarks || result_remarks as remarks, staged, own.shifts, own.changes, shared.continuations,
        result_key, shared_changes
    from own
    inner join shared using (result_key)
    left join firsts using (sort_key)
{% endmacro %}


{# The variables that the findings datasets share. `units` is standard or conventional. #}
{% macro findings_variables(prefix, units) -%}
    {%- set conversion = 'to_' ~ units -%}
    {%- set is_changed = conversion ~ ' != [1, 0]' -%}
    {%- set how = "orresu.value || ' x ' || printf('%.6g', " ~ conversion ~ "[1]) || if(" ~ conversion ~ "[2] = 0, '', printf(' %+.6g', "
        ~ conversion ~ "[2])) || ' = ' || " ~ units ~ "_unit" -%}
    result_key,
    result_remarks,
    if(summary is null, null, 'Y') as {{ prefix }}drvfl,
    summary as {{ prefix }}summry,
    {{ as_received("if(summary is null, details['interval'], null)") }} as {{ prefix }}evlint,
    {{ as_received("details['occasion']") }} as {{ prefix }}srcevt,
    testcd as {{ prefix }}testcd,
    test as {{ prefix }}test,
    {{ as_received('value') }} as {{ prefix }}orres,
    if(value is null, null, orresu) as {{ prefix }}orresu,
    if({{ is_changed }}, {{ number_text(converted('number', conversion)) }}, if({{ conversion }} is null, null, parts.digits))
        as standard_digits,
    case
        when number is null then {{ as_received('value') }}
        when comparator != '' and {{ is_changed }}
            then {{ traced('comparator || standard_digits', 'value', "'UNIT_CONVERTED'", rationale=how) }}
        else {{ as_received('comparator || standard_digits') }}
    end as {{ prefix }}stresc,
    case when number is not null and comparator = '' then
        {{ traced('standard_digits', 'value', "if(" ~ is_changed ~ ", 'UNIT_CONVERTED', null)", rationale=how) }}
    end as {{ prefix }}stresn,
    if(number is null or {{ conversion }} is null, null, {{ units }}_unit) as {{ prefix }}stresu,
    if(value is null, 'NOT DONE', null) as {{ prefix }}stat,
    {{ as_received('if(value is null, absent_reason, null)') }} as {{ prefix }}reasnd,
    source_code as {{ prefix }}srccd,
    source_system as {{ prefix }}srcsys
{%- endmacro %}


{# LB in standard units, and LC in conventional ones. #}
{% macro laboratory(prefix, units) -%}
    select
        {{ findings_variables(prefix, units) }},
        {{ added('category', 'TAKEN_FROM_TEST') }} as {{ prefix }}cat,
        {{ as_received('low') }} as {{ prefix }}ornrlo,
        {{ as_received('high') }} as {{ prefix }}ornrhi,
        if(number is null, null, {{ converted('low_number', 'to_' ~ units) }}) as {{ prefix }}stnrlo,
        if(number is null, null, {{ converted('high_number', 'to_' ~ units) }}) as {{ prefix }}stnrhi,
        nrind as {{ prefix }}nrind,
        loinc as {{ prefix }}loinc,
        spec as {{ prefix }}spec
    from {{ results_of('LB') }}
{%- endmacro %}

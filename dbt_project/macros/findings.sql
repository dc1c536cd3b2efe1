{% macro device_of(details) -%}
    [{% for name in ['device', 'device_maker', 'device_model', 'device_id'] %}{{ details }}['{{ name }}']{{ ', ' if not loop.last }}{% endfor %}]
{%- endmacro %}


{# The results of a domain that fall within the study, with their devices. #}
{% macro results_of(domain) -%}
    (
        select results.* exclude (domain), spdevid
        from {{ in_study('int_results', "domain = '" ~ domain ~ "'") }} as results
        left join {{ ref('int_devices') }} as devices
            on devices.usubjid = results.usubjid and devices.source = results.source
            and devices.device = if(details is null, null, {{ device_of('details') }})
    )
{%- endmacro %}


{# The variables that the findings datasets share. `units` is standard or conventional. #}
{% macro findings_variables(prefix, units) -%}
    {%- set conversion = 'to_' ~ units -%}
    {%- set is_changed = conversion ~ ' != [1, 0]' -%}
    {%- set how = "orresu.value || ' x ' || printf('%.6g', " ~ conversion ~ "[1]) || if(" ~ conversion ~ "[2] = 0, '', printf(' %+.6g', "
        ~ conversion ~ "[2])) || ' = ' || " ~ units ~ "_unit" -%}
    {{ sequence_by('testcd.value', 'dtc.value') }} as {{ prefix }}seq,
    spdevid,
    if(summary is null, null, 'Y') as {{ prefix }}drvfl,
    summary as {{ prefix }}summry,
    {{ as_received("if(summary is null, details['interval'], null)") }} as {{ prefix }}evlint,
    {{ as_received("details['occasion']") }} as {{ prefix }}srcevt,
    end_dtc as {{ prefix }}endtc,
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
    dtc as {{ prefix }}dtc,
    value is not null and {{ latest('dtc.value') }} <= index_date and not {{ is_before('index_dtc', 'dtc.value') }} as is_early,
    if(is_early and row_number() over (
        partition by usubjid, testcd.value, {{ 'pos' if prefix == 'vs' else 'spec' }}.value, is_early
        order by dtc.value desc, sort_key desc, record_id desc, part desc
    ) = 1, 'Y', null) as {{ prefix }}lobxfl,
    source_code as {{ prefix }}srccd,
    source_system as {{ prefix }}srcsys
{%- endmacro %}


{# LB in standard units, and LC in conventional ones. #}
{% macro laboratory(prefix, units) -%}
    select
        {{ identifiers(prefix | upper) }},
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

-- One row per trial summary parameter value.
with study as (select * from {{ source('settings', 'study') }}),

terms as (select * from {{ source('settings', 'terms') }}),

parameters as (
    select unnest([
        {'code': 'TITLE', 'value': title},
        {'code': 'SPONSOR', 'value': sponsor},
        {'code': 'SSTDTC', 'value': start_date},
        {'code': 'STYPE', 'value': 'OBSERVATIONAL'},
        {'code': 'FCNTRY', 'value': country},
        {'code': 'ACTSUB', 'value': (select count(*)::varchar from {{ ref('dm') }})},
        {'code': 'SDTIGVER', 'value': '3.4'},
        {'code': 'SDTMVER', 'value': '2.0'}
    ], recursive := true)
    from study
),

described as (
    select
        parameters.*,
        names.term as name,
        split_text(fold_text(parameters.value)) as pieces,
        answers.code as value_code
    from parameters
    inner join terms as codes on codes.codelist = 'TSPARMCD' and codes.term = parameters.code
    inner join terms as names on names.codelist = 'TSPARM' and names.code = codes.code
    left join terms as answers on answers.codelist = parameters.code and answers.term = parameters.value
)

select
    studyid,
    'TS' as domain,
    row_number() over (partition by code order by value) as tsseq,
    code as tsparmcd,
    name as tsparm,
    pieces[1] as tsval,
    {%- for number in range(1, 4) %}
    pieces[{{ number + 1 }}] as tsval{{ number }},
    {%- endfor %}
    if(code = 'FCNTRY', value, value_code) as tsvalcd,
    case when value_code is not null then 'CDISC CT' when code = 'FCNTRY' then 'ISO 3166' end as tsvcdref,
    if(value_code is null, null, terminology_version) as tsvcdver
from described
cross join study

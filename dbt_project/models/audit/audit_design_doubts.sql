-- One row per source and thing that the design asks of its records, and that some of them do not state.
with events as (select * from {{ source('settings', 'events') }}),

records as (select * from {{ ref('int_design_records') }} inner join (select event, coalesce(concept_set, test, 'encounters') as topic from events) using (event)),

asked as (
    select source, topic, record_id, part, lacks from records
    union all
    select source, topic, record_id, part, if(length(discharge_dtc) >= 10, null, 'day of discharge')
    from records
    semi join (select number from {{ source('settings', 'arms') }} where at_discharge union select number from events where from_discharge) using (number)
    where use = 'arm' and fits
    union all
    -- Such a record is passed over where days are counted, where it is a second drug, and where it may lie before an outcome's window.
    select source, topic, record_id, part, 'full date'
    from records
    inner join (select event, from_day from events) using (event)
    left join (select subject_key, index_date from {{ ref('int_index_events') }}) using (subject_key)
    where fits and coalesce(length(dtc) < 10, true) and (
        count > 1 or use in ('companion', 'line start')
        or use = 'covariate' and number in (select number from {{ source('settings', 'covariates') }} where kind like 'days%' or kind = 'count')
        or use in ('outcome', 'censor') and not is_past and coalesce(index_date + coalesce(from_day, 0) between {{ earliest('dtc') }} + 1 and {{ latest('dtc') }}, dtc is null)
    )
    union all
    select source, 'the arms'' drugs', record_id, part, if(has_end or excat = 'ADMINISTERED', null, 'end or days of supply')
    from {{ ref('int_drug_rows') }}
    inner join (
        select record_id, part, excat, exendtc is not null or try_cast(exdaysup as double) between 1 and 3660 as has_end
        from {{ ref('ex') }}
        where exarmcd is not null
    ) using (record_id, part)
    union all
    select
        doses.source, 'the lines'' drugs', record_id, part,
        case
            when coalesce(length(dtc) < 10, true) then 'full date'
            when details['line_of_therapy'] is not null and is_stated is not true then 'number of a line that follows the one before'
        end
    from {{ ref('int_concept_events') }} as doses
    semi join {{ source('settings', 'line_drugs') }} using (concept_set)
    inner join (select statement_key, details from {{ ref('int_statements') }}) using (statement_key)
    left join (select distinct record_id, part, is_stated from {{ ref('int_line_doses') }}) using (record_id, part)
    where doses.entity = 'medication' and can_index
),

totals as (select source, topic, count(distinct (record_id, part)) as total from asked group by all),

diagnoses as (
    select source, sum(facts) as total, sum(facts) filter (coalesce(system, '') not in ('ICD9CM', 'ICD10CM', 'ICD10')) as others
    from {{ ref('int_conditions') }}
    where not is_allergy and exists (from {{ source('settings', 'covariates') }} where kind = 'score')
    group by all
)

select
    if(lacks in ('number', 'known term'), 'RESULT_NOT_READ', 'DESIGN_NOT_STATED') as rule, source, count(distinct (record_id, part)) as records,
    records || ' of ' || total || ' records of ' || topic || ' have no ' || lacks as detail
from asked
inner join totals using (source, topic)
where lacks is not null
group by source, topic, lacks, total

union all

select 'RESULT_NOT_READ', 'ADSL', count(*), count(*) || ' values of ' || paramcd || ' are missing, and ADCOV has the result as AVALC'
from {{ ref('adcov') }}
where avalc is not null and paramcd in (select code from {{ source('settings', 'covariates') }} where kind = 'result')
group by paramcd

union all

select 'RESULT_NOT_READ', 'ADRS', count(*), count(*) || ' responses are none of ' || array_to_string({{ ranked_responses() }}, ', ') || ', and cannot be the best'
from {{ ref('adrs') }}
where paramcd = 'OVR' and anl01fl = 'Y' and not list_contains({{ ranked_responses() }}, avalc)
having count(*) > 0

union all

-- A mistyped term would otherwise give no event and no word.
select 'RESULT_NOT_READ', 'study.yaml', count(*), 'none of the ' || count(*) || ' results of ' || topic || ' is ' || array_to_string(terms, ' or ')
from records
inner join (select event, terms from events where len(terms) > 0) using (event)
group by event, topic, terms
having not bool_or(fits)

union all

select 'DESIGN_NOT_STATED', source, 0, 'it has no result of ' || test
from (select distinct test, source from events cross join {{ source('settings', 'sources') }} where test is not null)
anti join (select source, test from {{ ref('int_design_tests') }} inner join events using (event)) using (source, test)

union all

select 'DESIGN_NOT_STATED', source, others, others || ' of ' || total || ' diagnoses have no ICD code of their own, which the Charlson index needs'
from diagnoses
where others > 0

-- One row per source and thing that the design asks of its records, and that some of them do not state.
with events as (select * from {{ source('settings', 'events') }}),

records as (select * from {{ ref('int_design_records') }} inner join (select event, coalesce(concept_set, test) as topic from events) using (event)),

asked as (
    select source, topic, record_id, part, lacks from records
    union all
    select source, topic, record_id, part, if(length(discharge_dtc) >= 10, null, 'day of discharge')
    from records
    semi join (from {{ source('settings', 'arms') }} where at_discharge) using (number)
    where use = 'arm' and fits
    union all
    select source, 'the arms'' drugs', record_id, part, if(end_dtc is null and excat is distinct from 'ADMINISTERED', 'end or days of supply', null)
    from {{ ref('int_event_rows') }}
    inner join (select record_id, part, excat from {{ ref('ex') }} where exarmcd is not null) using (record_id, part)
),

totals as (select source, topic, count(distinct (record_id, part)) as total from asked group by all),

diagnoses as (
    select source, sum(facts) as total, sum(facts) filter (coalesce(system, '') not in ('ICD9CM', 'ICD10CM', 'ICD10')) as others
    from {{ ref('int_conditions') }}
    where not is_allergy and exists (from {{ source('settings', 'covariates') }} where kind = 'score')
    group by all
)

select source, count(distinct (record_id, part)) as records, records || ' of ' || total || ' records of ' || topic || ' have no ' || lacks as detail
from asked
inner join totals using (source, topic)
where lacks is not null
group by source, topic, lacks, total

union all

select source, 0, 'it has no result of ' || test
from (select distinct test, source from events cross join {{ source('settings', 'sources') }} where test is not null)
anti join (select source, test from {{ ref('int_design_tests') }} inner join events using (event)) using (source, test)

union all

select source, others, others || ' of ' || total || ' diagnoses have no ICD code of their own, which the Charlson index needs'
from diagnoses
where others > 0

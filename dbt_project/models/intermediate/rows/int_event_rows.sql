-- One row per row of HO, MH, CE, AE, CM, EX, PR and SU: its number, its dates, and the key of its wording.
-- A wording follows from the statement and from the few columns that follow `wording_key`.
with terms as (
    {%- for model in ['int_encounters', 'int_conditions', 'int_procedures', 'int_dosings'] %}
    select statement_key, term.value as term
        {{- ', treated_dtc.value as treated_dtc' if model == 'int_conditions' }}
        {{- ', ' ~ as_number('days_supply') ~ ' as supply' if model == 'int_dosings' }}
    from {{ ref(model) }}
    {{ 'union all by name' if not loop.last }}
    {%- endfor %}
),

lenders as (select {'record_id': record_id, 'part': part} as id, statement_key, dtc from {{ ref('int_events') }} where entity = 'medication'),

reconciled as (
    select record_id, part, is_linked, administrations, last_given, orders.statement_key as order_key, orders.dtc as ordered_dtc, fills.statement_key as fill_key
    from {{ ref('int_exposures') }}
    left join lenders as orders on orders.id = order_id
    left join lenders as fills on fills.id = fill_id and order_id is not null
    where keeper is null and (order_id is not null or administrations is not null)
),

settings as (
    select source, subject_key, 'condition' as entity, encounter_id, nullif(array_to_string(classes, ', '), '') as setting from {{ ref('int_stays') }}
),

-- A run of administrations ends with the last, and a study drug with its supply or, if that is earlier, with the observation.
planned as (
    select
        *,
        if(dataset = 'EX' and end_dtc is null and supply between 1 and 3660, {{ earliest('dtc') }} + ceil(supply)::integer - 1, null) as last_supplied,
        if(administrations is null, coalesce(end_dtc, if(length(start_dtc) >= 10, last_supplied::varchar, null)), last_given.dtc) as planned_end,
        case
            when dataset = 'EX' and {{ is_after_observation('planned_end') }} then 'END_AT_OBSERVATION'
            when administrations is not null then 'END_FROM_ADMINISTRATIONS'
            when end_dtc is null and planned_end is not null then 'END_FROM_SUPPLY'
        end as own_end_rule
    from {{ ref('int_timeline') }}
    inner join terms using (statement_key)
    left join reconciled using (record_id, part)
    left join settings using (source, subject_key, entity, encounter_id)
    left join (select record_id, part, total from {{ ref('int_doses') }}) using (record_id, part)
),

events as (
    select
        * replace (
            if(own_end_rule = 'END_AT_OBSERVATION', last_dtc, planned_end) as end_dtc,
            if(own_end_rule is null, end_was, {{ as_written('end') }}) as end_was,
            coalesce(own_end_rule, end_rule) as end_rule,
            if(dataset = 'HO', start_dtc, dtc) as dtc
        )
    from planned
),

substances as (select * from {{ ref('int_measurements') }} where domain = 'SU'),

-- An answer with a beginning or an end tells of a period of use, and any other of the day on which it was given.
answers as (
    select
        'SU' as dataset, record_id, part, source, statement_key, sort_key, usubjid, subject_number, shift_days, index_date,
        collected_dtc as dtc, testcd.value as term, own_digits as total, end_dtc, end_was, end_rule,
        coalesce(end_dtc, end_rule, details['since']) is not null as is_period,
        {%- for each in ['dtc', 'was', 'rule'] %}
        if(is_period, null, collected_{{ each }}) as recorded_{{ each }},
        if(is_period, collected_{{ each }}, null) as start_{{ each }},
        {%- endfor %}
        case when {{ earliest('answers.dtc') }} >= index_date then 'OBSERVATION' when {{ is_in_lookback('answers.dtc') }} then 'BASELINE' end as epoch,
        {{ earliest('answers.dtc') }} < index_date and {{ latest('answers.dtc') }} >= index_date as straddles_index
    from ({{ in_observation('(' ~ with_sort_key('substances') ~ ')') }}) as answers
)

select
    dataset, usubjid,
    row_number() over (partition by subject_number, dataset order by dtc, term, sort_key, record_id, part) as seq,
    record_id, part, source, index_date, shift_days, epoch, straddles_index, began_before_index,
    {%- for date in ['recorded', 'start', 'end'] %}
    {{ date }}_dtc, {{ date }}_was, {{ date }}_rule,
    {%- endfor %}
    last_supplied, ordered_dtc, treated_dtc, span, mentioned_as, outcomes, covariates, drug_of_arm, setting, administrations,
    hash(statement_key, order_key, fill_key, is_linked, total, adverse_event_term) as wording_key,
    statement_key, order_key, fill_key, is_linked, total, adverse_event_term
from (from events union all by name from answers)
order by dataset, subject_number, seq

-- One row per row of SU. An answer with a beginning or an end tells of a period of use, and any other of the day on
-- which it was given.
with substances as (
    select * from {{ ref('int_measurements') }} where domain = 'SU'
),

answers as (
    select
        'SU' as dataset, record_id, part, source, statement_key, sort_key, usubjid, subject_number, shift_days,
        index_date, collected_dtc, testcd.value as term, own_digits, end_dtc, end_was, end_rule,
        coalesce(end_dtc, end_rule, details['since']) is not null as is_period,
        end_dtc is not null and coalesce(left(end_dtc, 10) != left(start_dtc, 10), true) as has_ended,
        {%- for each in ['dtc', 'was', 'rule'] %}
        if(is_period and has_start, null, collected_{{ each }}) as recorded_{{ each }},
        if(is_period and has_start, collected_{{ each }}, null) as start_{{ each }},
        {%- endfor %}
        case
            when {{ earliest('dtc') }} >= index_date then 'OBSERVATION'
            when {{ is_in_lookback('dtc') }} then 'BASELINE'
        end as epoch,
        {{ earliest('dtc') }} < index_date and {{ latest('dtc') }} >= index_date as straddles_index
    from ({{ in_observation('(' ~ with_sort_key('substances') ~ ')') }})
)

select
    {{ row_columns('collected_dtc') }},
    hash(statement_key, own_digits, has_ended) as wording_key,
    has_ended,
    own_digits as amount
from answers
order by subject_number, seq

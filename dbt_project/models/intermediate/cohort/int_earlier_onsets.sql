-- One row per condition without a date of onset whose record shows that it began before it was recorded: it had ended or is
-- resolved, or it began at a stated age, in a stated year or long ago.
-- `dtc` is when it may have begun, as far as that is known.
with conditions as (
    select
        record_id, part, start_was as phrase, end_dtc as ended, recorded_dtc as recorded,
        regexp_extract(phrase, '(?i)^(?:at )?age:? ?(\d{1,3})(?:\.\d+)?\s*(\w*)|^(\d{1,3}) ?(?:years? old|歲)', ['number', 'unit', 'years']) as age,
        year({{ earliest('birth_date.value') }}) + try_cast((age).number || (age).years as integer) // case
            when (age).unit ilike 'mo%' then 12 when (age).unit ilike 'w%' then 52 when (age).unit ilike 'd%' then 365 else 1
        end as year_of_age,
        coalesce(year_of_age::varchar, nullif(regexp_extract(phrase, '\b(19|20)\d\d\b'), '')) as year,
        regexp_matches(phrase, '(?i)child|infan|birth|congenital|adolescen|teen|youth|long|chronic|remote|(years?|months?|decades?) ago|[年月]前|自幼|從小')
            or (age).number || (age).years != '' or (is_resolved and ended is null) as is_long_ago
    from {{ ref('int_events') }}
    left join (select subject_key, items[1] as birth_date from {{ ref('int_person_answers') }} where attribute = 'birth_date') using (subject_key)
    inner join (select statement_key, coalesce(lower(details['clinical_status']) in ('resolved', 'remission', 'inactive'), false) as is_resolved from {{ ref('int_statements') }}) using (statement_key)
    where entity = 'condition' and start_dtc is null and (start_rule is not null or end_dtc is not null or is_resolved)
        and exists (from {{ source('settings', 'cohort') }})
)

select record_id, part, case when year is not null then year when not coalesce(is_long_ago, false) then ended end as dtc
from conditions
where year is not null or is_long_ago or {{ is_before('ended', 'recorded') }}

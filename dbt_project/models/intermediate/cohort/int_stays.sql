-- One row per encounter of a candidate that other records can name, with its classes and its end.
select
    events.source, subject_key, encounter_id,
    list_sort(list_distinct(list(hocat.value))) as classes,
    max(end_dtc) as discharge_dtc
from {{ ref('int_events') }} as events
inner join (select statement_key, hocat from {{ ref('int_encounters') }}) using (statement_key)
where encounter_id is not null
group by all

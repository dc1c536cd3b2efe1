-- name: pseudonyms
select source || ':' || old_value, new_value
from transformation_log
inner join records using (record_id)
where transformation_log.rule = 'ID_PSEUDONYM'
limit 100

-- name: shifts
with shifts as (
    select usubjid, mode(try_cast(left(new_value, 10) as date) - try_cast(left(old_value, 10) as date)) as days
    from transformation_log
    where rule = 'DATE_SHIFTED' and length(old_value) >= 10
    group by all
)

select source || ':' || subjid, days
from shifts
inner join dm using (usubjid)
inner join records on records.record_id = dm._record_id
limit 100

-- Of `people`, each of whom heads a document of their own, those whose id cannot be one person's, with what tells them
-- apart. A birth date may be corrected and a name or a sex may change, but the birth date and another hardly both.
create or replace temporary table shared_ids as
with described as (
    select
        place, person_id, left(born, 10) as born,
        case when lower(sex) in ('m', 'male', '1') then 'M' when lower(sex) in ('f', 'female', '2') then 'F' end as sex,
        list_sort(list_distinct(regexp_extract_all(lower(strip_accents(given)), '\pL{2,}|\p{Han}'))) as given,
        list_sort(list_distinct(regexp_extract_all(lower(strip_accents(family)), '\pL+'))) as family
    from people
),

likenesses as (select distinct person_id, born, sex, given from described where born is not null),

-- Comparing all with all would be slow where thousands have one id.
examples as (from likenesses qualify row_number() over (partition by person_id order by born, sex, given) <= 20),

shared as (
    select person_id
    from likenesses as one
    inner join examples as other using (person_id)
    where not starts_with(one.born, other.born) and not starts_with(other.born, one.born)
        and (one.sex != other.sex or (len(one.given) > 0 and len(other.given) > 0 and not list_has_any(one.given, other.given)))
)

select place, person_id, left(md5(to_json({'born': born, 'sex': sex, 'given': given, 'family': family})), 12) as suffix
from described
semi join shared using (person_id)

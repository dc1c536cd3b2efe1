-- The list has a row per code and price period; the latest counts. Its dates are ROC years of two or three digits.
insert into terminology.drugs by name
select
    'NHI' as system,
    code,
    name,
    true as is_phrase,
    list_transform(string_split(substances, '+'), lambda each: trim(regexp_replace(each, '\s*\(.*|\s+[\d.]+\s*[A-Za-z%].*', ''))) as ingredients,
    $origin as origin,
    1 as rank
from listed
where name is not null
qualify row_number() over (partition by code order by lpad(since, 7, '0') desc nulls last, name, substances) = 1

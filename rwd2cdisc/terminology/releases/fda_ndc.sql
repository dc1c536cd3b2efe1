-- A strength is a dose only where one substance is given per tablet, capsule or other unit.
insert into terminology.drugs by name
with described as (
    select distinct
        lpad(split_part(productndc, '-', 1), 5, '0') || lpad(split_part(productndc, '-', 2), 4, '0') as code,
        coalesce(nullif(concat_ws(' ', trim(proprietaryname), trim(proprietarynamesuffix)), ''), nonproprietaryname) as name,
        regexp_full_match(active_ingred_unit, '[^;/]+/1') as is_per_unit,
        if(is_per_unit, regexp_replace(active_numerator_strength, '^\.', '0.'), null) as dose,
        if(is_per_unit, split_part(active_ingred_unit, '/', 1), null) as unit,
        if(is_per_unit, null, array_to_string(list_transform(
            string_split(active_numerator_strength, ';'),
            lambda amount, i: regexp_replace(trim(amount), '^\.', '0.') || ' '
                || regexp_replace(trim(string_split(active_ingred_unit, ';')[i]), '/1$', '')
        ), '; ')) as strength,
        dosageformname as form,
        if(contains(routename, ';'), null, routename) as route,
        list_transform(string_split(substancename, ';'), lambda each: trim(each)) as ingredients
    from products
)

select * exclude (is_per_unit), 'NDC-PRODUCT' as system, false as is_phrase, $origin as origin, 1 as rank
from described
-- A code that was reused for another product names neither.
qualify count(distinct (ingredients, dose, strength)) over (partition by code) = 1
    and row_number() over (partition by code order by name, form, route) = 1

insert into terminology.drugs by name
with recursive concepts as (
    select rxcui, min_by(str, (tty in ('SY', 'TMSY', 'PSN', 'ET'), str)) as name, bool_or(tty = 'IN') as is_ingredient, bool_or(tty = 'BN') as is_brand
    from atoms
    where sab = 'RXNORM'
    group by all
),

-- A row reads "concept 2 RELA concept 1". A brand may stand for several recipes, so no path leads through one.
steps as (
    select distinct rxcui2 as whole, rxcui1 as piece
    from relations
    inner join concepts on concepts.rxcui = relations.rxcui1
    where rela in ('has_ingredient', 'has_ingredients', 'consists_of', 'tradename_of', 'form_of', 'has_part', 'contains', 'quantified_form_of')
        and not is_brand
),

reached (whole, piece) as (
    select rxcui, rxcui from concepts
    union
    select reached.whole, steps.piece from reached inner join steps on steps.whole = reached.piece
),

drugs as (
    select concepts.rxcui, concepts.name, list(pieces.name order by pieces.name) filter (pieces.is_ingredient) as ingredients
    from concepts
    inner join reached on reached.whole = concepts.rxcui
    inner join concepts as pieces on pieces.rxcui = reached.piece
    group by all
),

coded as (
    select 'RXNORM' as system, rxcui as code, name, ingredients from drugs
    union all
    select 'NDC', atv, min(name), min(ingredients)
    from attributes
    inner join drugs using (rxcui)
    group by atv
    having count(distinct rxcui) = 1
    union all
    select 'ATC', code, min(str), if(bool_and(tty = 'IN'), [min(str)], null)
    from atoms
    where sab = 'ATC' and tty in ('IN', 'PT')
    group by code
)

select *, system != 'ATC' as is_phrase, $origin as origin, 2 as rank from coded

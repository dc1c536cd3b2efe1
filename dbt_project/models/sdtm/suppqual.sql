-- One row per supplemental qualifier of a row of any dataset. The export writes one SUPP-- file per rdomain.
with qualifiers as (
    {%- for dataset in subject_datasets() %}
    select '{{ dataset | upper }}' as rdomain, studyid, usubjid, seq, unnest(
        {{ present(*supplemental_values(dataset)) }}::struct(variable varchar, number bigint, value varchar)[]
        || flatten(list_transform(continuations, lambda long: list_transform(
            long.pieces, lambda piece, number: {'variable': long.variable, 'number': number, 'value': piece}
        ))),
        recursive := true
    )
    from {{ ref(dataset) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select
    studyid,
    rdomain,
    usubjid,
    if(seq is null, null, rdomain || 'SEQ') as idvar,
    seq::varchar as idvarval,
    if(number = 0, variable, left(continues_as, 8 - length(number::varchar)) || number) as qnam,
    if(number = 0, label, trim(left(label, 39 - length(number::varchar))) || ' ' || number) as qlabel,
    value as qval,
    upper(origin) as qorig,
    null::varchar as qeval,
    seq,
    variable,
    number,
    -- In the order of variable and number. A short key halves the time of sorting.
    (rank * 100000 + number)::integer as place
from qualifiers
inner join (select *, dense_rank() over (order by variable) as rank from {{ source('settings', 'variables') }}) as variables using (variable)
where variables.dataset = rdomain

-- One row per supplemental qualifier of a row of any dataset. The export writes one SUPP-- file per rdomain.
-- A findings row has those of its wording, in their order, so that the largest SUPP-- datasets need no sorting.
{{ config(materialized='wide') }}
with variables as not materialized (
    select dataset, variable, label, origin, continues_as, (dense_rank() over (order by variable) * 100000)::integer as place, studyid
    from {{ source('settings', 'variables') }}
    cross join (select studyid from {{ source('settings', 'study') }})
),

{% set described -%}
    studyid,
    if(number = 0, variable, left(continues_as, 8 - length(number::varchar)) || number) as qnam,
    if(number = 0, label, trim(left(label, 39 - length(number::varchar))) || ' ' || number) as qlabel,
    value as qval,
    upper(origin) as qorig,
    variable, number, (place + number)::integer as place
{%- endset %}
of_wordings as not materialized (
    select qualifier_key, dataset, wording_key, {{ described }} from {{ ref('int_qualifiers') }} inner join variables using (dataset, variable)
),

-- Otherwise DuckDB sorts a wording's list again for each of its rows.
lists as materialized (
    select dataset, wording_key, list(qualifier_key order by qualifier_key) as qualifier_keys from {{ ref('int_qualifiers') }} group by all
),

listed as (
    select dataset, usubjid, seq, unnest(qualifier_keys) as qualifier_key
    from {{ ref('int_rows') }}
    inner join lists using (dataset, wording_key)
),

values_of_rows as (
    {%- for dataset in event_datasets() + ['dm'] %}
    {%- set names = variables_in(dataset) | selectattr('supplemental') | map(attribute='name') | list %}
    select '{{ dataset | upper }}' as dataset, usubjid, seq, upper(name) as variable, value
    from (unpivot (select usubjid, seq, {{ names | join(', ') }} from {{ ref(dataset) }} where part != 'trial') on {{ names | join(', ') }} into name name value value)
    union all
    {%- endfor %}
    select dataset, usubjid, seq, variable, value from {{ ref('int_trial_marks') }}
),

-- A long list of outcomes or covariates continues between two codes.
of_rows as (
    select dataset, usubjid, seq, variable, generate_subscripts(pieces, 1) - 1 as number, unnest(pieces) as value
    from (select *, if(strlen(value) > 200, regexp_extract_all(value, '(\S.{0,199})(?: |$)', 1), [value]) as pieces from values_of_rows)
    union all
    select 'DM', usubjid, seq, long.variable, generate_subscripts(long.pieces, 1), unnest(long.pieces)
    from (select usubjid, seq, unnest(continuations) as long from {{ ref('dm') }})
),

qualifiers as (
    select listed.dataset, usubjid, seq, of_wordings.* exclude (qualifier_key, dataset, wording_key) from listed inner join of_wordings using (qualifier_key)
    union all by name
    select of_rows.dataset, usubjid, seq, {{ described }} from of_rows inner join variables using (dataset, variable)
)

select
    studyid,
    dataset as rdomain,
    usubjid,
    if(seq is null, null, dataset || 'SEQ') as idvar,
    seq::varchar as idvarval,
    qnam,
    qlabel,
    qval,
    qorig,
    case when qorig = 'ASSIGNED' then 'CLINICAL STUDY SPONSOR' end as qeval,
    seq, variable, number, place
from qualifiers

union all by name

-- A trial's own qualifiers are as it states them, but that each name has one label.
select
    places.studyid, places.dataset as rdomain, usubjid, idvar, idvarval, qnam,
    coalesce(variables.label, min(stated.qlabel) over (partition by places.dataset, qnam)) as qlabel,
    qval, qorig, qeval, seq, qnam as variable, 0::bigint as number,
    (100000000 + dense_rank() over (order by qnam, idvar, idvarval, qval))::integer as place
from {{ ref('int_trial_places') }} as places
inner join {{ source('raw', 'trial_qualifiers') }} as stated on parent_id = places.record_id
left join variables on variables.dataset = places.dataset and variables.variable = qnam
qualify row_number() over (partition by stated.record_id, qnam order by seq) = 1

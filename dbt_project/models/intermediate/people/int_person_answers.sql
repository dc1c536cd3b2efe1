-- One row per subject and attribute: what the subject's records, taken together, say.
-- An answer beats "unknown", then the more trusted source wins, then the later record. Records that
-- still disagree leave the attribute empty, but for dates of death, which are all listed. A date that only adds precision
-- to the winning one is taken in its place.
{% set nothing = "('U', 'UNKNOWN', 'NOT REPORTED')" %}
with persons as materialized (select * from {{ ref('int_person_records') }} where verdict is null),

concepts as (
    select * from (
        select record_id, part, source, attribute, variable, unnest(given) as given
        from (
            select record_id, part, source, unnest([
                {'attribute': 'birth_sex', 'variable': 'SEX', 'given': [birth_sex]},
                {'attribute': 'sex', 'variable': 'SEX', 'given': [sex]},
                {'attribute': 'gender_identity', 'variable': 'SEX', 'given': [gender_identity]},
                {'attribute': 'race', 'variable': 'RACE', 'given': races},
                {'attribute': 'ethnicity', 'variable': 'ETHNIC', 'given': ethnicities},
                {'attribute': 'country', 'variable': 'COUNTRY', 'given': [country]}
            ], max_depth := 2)
            from persons
        )
    )
    where given is not null
),

asked as (select distinct source, variable, given from concepts),

answers as ({{ map_concepts('asked') }}),

stated_items as (
    -- These variables take only their own terms, so a value with no mapping cannot stay.
    select record_id, part, attribute, if(
        {{ is_mapped('answer') }}, answer, struct_update(answer, value := null::varchar, rule := 'VALUE_NOT_A_TERM')
    ) as item
    from concepts
    inner join answers
        on answers.source = concepts.source and answers.variable = concepts.variable
        and answers.given is not distinct from concepts.given
    {%- for attribute, item in {
        'birth_date': local_dtc('birth_date', 'timezone'),
        'death_date': local_dtc('death_date', 'timezone', is_end=true, start='birth_date'),
        'dying_date': local_dtc('dying_date', 'timezone'),
        'site': as_received('site'),
        'age': as_received('age'),
    }.items() %}
    union all
    select record_id, part, '{{ attribute }}', {{ item }} from persons where {{ attribute }} is not null
    {%- endfor %}
    union all
    -- A date of death that cannot be read still tells of a death. A placeholder does not, nor a word such as "alive".
    select record_id, part, 'deceased', {{ traced("'Y'", "'Y'") }}
    from persons
    where deceased
        or regexp_matches(death_date, '[1-9]') and not {{ is_placeholder_date('death_date', true, 'birth_date') }} and not starts_with(death_date, '9999')
        or regexp_full_match(death_date, '(?i)dead|died|deceased|expired|y(es)?|true|死亡|已?歿')
),

items as materialized (
    select stated_items.*, subject_key, list_filter(staged, lambda each: each.field = attribute) as staged
    from stated_items
    inner join persons using (record_id, part)
),

-- Most attributes are stated once, and leave nothing to settle.
repeated as materialized (select subject_key, attribute from items group by all having count(*) > 1),

statements as (
    select
        record_id, part, attribute,
        list(struct_update(item, record_id := record_id) order by item.value, item.was) as items,
        coalesce(
            string_agg(distinct item.value, '|' order by item.value) filter (attribute = 'site' or item.value not in {{ nothing }}),
            min(item.value)
        ) as says,
        case when says is null then 2 when attribute != 'site' and says in {{ nothing }} then 3 else 1 end as worth
    from items
    semi join repeated using (subject_key, attribute)
    group by record_id, part, attribute
),

ranked as (
    select
        subject_key, source, staged, statements.*,
        rank() over (partition by subject_key, attribute order by worth, trust, as_of desc nulls last) as standing,
        row_number() over (
            partition by subject_key, attribute
            order by worth, if(attribute = 'dying_date', says, null) desc, trust, as_of desc nulls last, length(says) desc, says, content_key, position, part
        ) as merit
    from statements
    inner join persons using (record_id, part)
),

refined as (
    select *, row_number() over (partition by subject_key, attribute order by fuller desc, merit) as choice
    from (
        select *, if(
            attribute like '%_date' and starts_with(says, first(says) over (partition by subject_key, attribute order by merit)),
            least(length(says), 10),
            0
        ) as fuller
        from ranked
    )
),

compared as (
    select
        *,
        first(says) over (partition by subject_key, attribute order by choice) as chosen,
        -- 1980 and 1980-05-02 agree.
        worth = 1 and attribute != 'dying_date' and if(attribute like '%_date', not starts_with(chosen, left(says, 10)), chosen != says) as differs
    from refined
)

select
    subject_key,
    attribute,
    min_by(record_id, choice) as record_id,
    bool_or(differs and standing = 1) as is_undecided,
    case
        when not is_undecided then min_by(items, choice)
        when attribute = 'death_date' then list(items[1] order by says, choice) filter (standing = 1 and (differs or choice = 1))
        else [{{ traced(
            'null',
            "string_agg(distinct says, ' / ' order by says) filter (standing = 1)",
            "'PERSON_UNDECIDED'",
            record_id='min_by(compared.record_id, choice)',
        ) }}]
    end as items,
    list({{ traced('chosen', 'says', "'PERSON_DISPUTED'", record_id='compared.record_id') }} order by choice) filter (differs) as overruled,
    min_by(list_filter(staged, lambda each: each.field = attribute), choice) as staged
from compared
group by subject_key, attribute

union all

select subject_key, attribute, record_id, false, [struct_update(item, record_id := record_id)], null, staged
from items
anti join repeated using (subject_key, attribute)

-- One row per subject, with each demographic variable as a traced value.
{% set attributes = ['birth_date', 'death_date', 'dying_date', 'deceased', 'birth_sex', 'sex', 'gender_identity', 'site', 'country', 'age'] %}
{% set nothing = "('UNKNOWN', 'NOT REPORTED')" %}
{% set variables = 'map ' ~ {
    'birth_date': 'BRTHDTC', 'death_date': 'DTHDTC', 'birth_sex': 'SEX', 'sex': 'SEX', 'gender_identity': 'SEX', 'site': 'SITEID',
    'age': 'AGE', 'country': 'COUNTRY', 'race': 'RACE', 'ethnicity': 'ETHNIC',
} %}
with answers as (
    select
        subject_key,
        {%- for attribute in attributes %}
        any_value(items[1]) filter (attribute = '{{ attribute }}') as {{ attribute }},
        {%- endfor %}
        any_value(items) filter (attribute = 'race') as race_items,
        any_value(items) filter (attribute = 'ethnicity') as ethnic_items,
        list(record_id) as used_ids,
        flatten(list(staged order by attribute)) as staged,
        flatten(list(
            list_transform(overruled, lambda each: {'variable': {{ variables }}[attribute], 'traced': each}) order by attribute
        ) filter (not is_undecided)) as overruled
    from {{ ref('int_settled_answers') }}
    group by all
),

chosen as (
    select
        subjects.*,
        answers.* exclude (subject_key),
        study.country as study_country,
        case sex_from
            when 'birth_sex' then [birth_sex, sex]
            when 'administrative' then [sex, birth_sex]
            else [gender_identity, sex, birth_sex]
        end as sex_choices,
        -- An answer beats "unknown", whichever kind of sex it is of.
        coalesce(
            list_filter(sex_choices, lambda each: each is not null and each.value is distinct from 'U')[1],
            list_filter(sex_choices, lambda each: each is not null)[1]
        ) as stated_sex,
        dying_date.value is not null and death_date.value is null as left_dying,
        left_dying and left_dying_is_death as dies_on_leaving,
        list_filter(
            race_items,
            lambda each, i: each.value not in {{ nothing }} and (i = 1 or race_items[i - 1].value != each.value)
        ) as races,
        list_filter(ethnic_items, lambda each: each.value not in {{ nothing }}) as ethnicities
    from {{ ref('int_subjects') }} as subjects
    left join answers using (subject_key)
    cross join {{ source('settings', 'study') }} as study
)

select
    subject_key, studyid, usubjid, is_of_trial, shift_days, subjid, record_id, '' as part, list_concat(id_changes, staged) as staged, overruled,
    list_transform(record_ids, lambda each: {
        'record_id': each, 'role': if(each = record_id or list_contains(used_ids, each), 'primary', 'merged')
    }) as links,
    {{ present(
        "if(" ~ is_before('death_date.value', 'birth_date.value') ~ ", 'DEATH_BEFORE_BIRTH', null)",
        "if(left_dying and not dies_on_leaving and deceased is null, 'LEFT_DYING', null)",
    ) }} as remarks,
    birth_date,
    age as stated_age,
    if(regexp_full_match(age.value, '(\d\d?|1[0-2]\d)(\.\d*)?'), floor(try_cast(age.value as double))::integer, null) as stated_years,
    if(dies_on_leaving, struct_update(dying_date, was := null::varchar, rule := 'DEATH_FROM_LEAVING'), death_date) as death_date,
    coalesce(deceased, if(dies_on_leaving, {{ traced("'Y'", "'Y'", record_id='dying_date.record_id') }}, null)) as deceased,
    if(site.value is null, {{ added('source', 'SITE_FROM_SOURCE') }}, site) as site,
    case
        when country is null then {{ added('study_country', 'COUNTRY_FROM_STUDY') }}
        when country.value is null then struct_update(country, value := study_country)
        else country
    end as country,
    case
        when stated_sex is null then {{ added("'U'", 'SEX_NOT_STATED') }}
        else struct_update(stated_sex, value := coalesce(stated_sex.value, 'U'))
    end as sex,
    {%- for attribute in ['birth_sex', 'sex', 'gender_identity'] %}
    if(
        coalesce(chosen.{{ attribute }}.value, chosen.{{ attribute }}.was) is distinct from stated_sex.value,
        {{ as_stated('chosen.' ~ attribute) }},
        null
    ) as other_{{ attribute }},
    {%- endfor %}
    case
        when len(races) > 1 then {{ traced(
            "'MULTIPLE'", "array_to_string(list_transform(races, lambda each: each.was), '; ')", "'RACE_MULTIPLE'",
            record_id='races[1].record_id',
        ) }}
        else coalesce(races[1], race_items[1])
    end as race,
    if(len(races) > 1, races, []) as each_race,
    case
        when ethnicities[1].value != ethnicities[-1].value then {{ traced(
            'null', "array_to_string(list_transform(ethnicities, lambda each: each.was), ' / ')", "'PERSON_UNDECIDED'",
            record_id='ethnicities[1].record_id',
        ) }}
        else coalesce(ethnicities[1], ethnic_items[1])
    end as ethnic,
    {%- for name, items in {'race': 'race_items', 'ethnic': 'ethnic_items'}.items() %}
    {% call let('wording', "nullif(array_to_string(list_transform(list_filter(" ~ items ~ ", lambda each: each.rule = 'VALUE_NOT_A_TERM'), lambda each: each.was), '; '), '')") -%}
        {{ traced('wording', 'wording', record_id=items ~ '[1].record_id') }}
    {%- endcall %} as {{ name }}_wording,
    list_filter({{ items }}, lambda each: each is distinct from {{ name }} {{ 'and not list_contains(each_race, each)' if name == 'race' }})
        as further_{{ name }},
    {%- endfor %}
from chosen

-- One row per subject whose texts hold identifiers, with a map from each such text to what is left of it.
-- A whole name, an address or a long number goes from everyone's texts. A single name or a short number goes from its
-- owner's only, and not where it is a term: White as a race, a text that others have too, or "Parkinson disease".
with personal as not materialized (
    select source, person_id, unnest([site] || flatten(list_transform(
        list_concat([sex, birth_sex, gender_identity, country], races, ethnicities), lambda each: [each.text, each.code, each.system]
    ))) as text
    from ({{ staged_rows('persons') }})
),

{% set short_number = '[<>=+-]*\\d{0,6}(\\.\\d*)?' %}
{% set wordings = 'unnest(list_concat([' ~ fact_wordings() | join(', ') ~ '], map_values(details)))' %}
facts as not materialized (select * from ({{ staged_rows('facts') }}) where entity != 'note'),

used as not materialized (select source, person_id, {{ wordings }} as text from facts union all from personal),

texts as materialized (
    select md5_number(text) as text_key, text, regexp_full_match(text, '\d+') as is_number
    from (
        select {{ wordings }} as text from (select distinct {{ statement_fields() | reject('eq', 'value') | join(', ') }}, null::varchar as value from facts)
        union
        select value from facts where not regexp_full_match(value, '{{ short_number }}')
        union
        select text from personal
    )
    where not regexp_full_match(text, '{{ short_number }}')
),

-- A long text has many runs, so they name it by its hash.
runs as materialized (
    select text_key, is_number, unnest(word_runs(text)) as key from texts where exists (from {{ ref('int_identifiers') }})
),

-- A bare number may be anyone's id by chance, as a code is.
hits as materialized (
    select text_key, key, subject_key, is_sure and not is_number as is_sure
    from runs
    inner join {{ ref('int_identifiers') }} using (key)
),

hides_dates as (select date_shift_days is not null as hide_dates from {{ source('settings', 'study') }}),

suspects as (
    select text from texts semi join hits using (text_key)
    union
    select text from texts cross join hides_dates where redact(text, null, null, hide_dates) != text
),

uses as materialized (
    select distinct subject_key, text, md5_number(text) as text_key
    from used
    semi join suspects using (text)
    inner join {{ ref('int_people') }} using (source, person_id)
    where exists (from suspects)
),

own as materialized (
    select subject_key, text_key, key
    from uses
    inner join hits using (subject_key, text_key)
    inner join (select text_key, count(*) as users from uses group by all) using (text_key)
    -- A site's address for its codes may well name its city.
    where not is_sure and not regexp_full_match(text, '(https?|urn):\S*') and {{ loose_key('text') }} not in (select loose from {{ ref('stg_mappings') }} where loose is not null)
    -- Some who have this text do not have this name.
    qualify count(distinct subject_key) over (partition by text_key, key) * 2 > users
),

vocabulary as (
    select unnest(list_transform(words[2:], lambda word, i: words[i] || ' ' || word)) as key
    from (
        select regexp_extract_all(replace(lower(strip_accents(phrase)), '''s', ''), '[a-z]+') as words
        from (
            select description as phrase from {{ ref('stg_descriptions') }}
            union all
            select term from {{ source('settings', 'terms') }}
            union all
            select exact from {{ ref('stg_mappings') }} where scope = ''
        )
        where exists (from own)
    )
),

phrases as (
    select text_key, list(key) as phrases
    from runs
    semi join own using (text_key)
    semi join vocabulary using (key)
    where not regexp_matches(key, '\b(of|and|or|with|without|in|on|at|to|by|for|from|the|a|as|not|is|has|per|other)\b')
    group by all
),

cleaned as (
    select subject_key, text, redact(text, list_concat(sure.keys, mine.keys), phrases, hide_dates) as cleaned
    from uses
    left join (select text_key, list(distinct key) as keys from hits where is_sure group by all) as sure using (text_key)
    left join (select subject_key, text_key, list(key) as keys from own group by all) as mine using (subject_key, text_key)
    left join phrases using (text_key)
    cross join hides_dates
)

select subject_key, map(list(text order by text), list(cleaned order by text)) as redactions
from cleaned
where cleaned != text
group by all

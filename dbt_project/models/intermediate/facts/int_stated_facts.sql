-- One row per fact of any format and per mention in a note, with its subject, and without identifiers in its words.
-- A result that is a plain number leaves the statement, so that results which differ only in it are coded once.
{{ config(materialized='view') }}
with cleaned as (
    select
        facts.* replace (
            {%- for name in fact_texts() if name != 'value' %}
            {{ redacted(name) }} as {{ name }},
            {%- endfor %}
            {%- for name in fact_concepts() %}
            {{ redacted_concept(name) }} as {{ name }},
            {%- endfor %}
            if(entity = 'note', null, {{ redacted('value') }}) as value,
            if(redactions is null, details, map(map_keys(details), list_transform(map_values(details), lambda each: {{ redacted('each') }}))) as details,
            if(redactions is null, staged, list_concat(staged, {{ redaction_log(fact_wording_fields()) }})) as staged
        ),
        subject_key
    from (
        from {{ ref('int_amended_facts') }}
        union all by name
        select * exclude (concept_set, words, span_start, span_end) from {{ ref('int_mentions') }}
    ) as facts
    left join {{ ref('int_people') }} using (source, person_id)
    left join {{ ref('int_redactions') }} using (subject_key)
),

numbered as (
    select *, coalesce(entity = 'observation' and regexp_full_match(value, '-?\d{1,20}(\.\d{1,20})?'), false) as has_number from cleaned
)

select * replace (if(has_number, null, value) as value), if(has_number, value, null) as number
from numbered

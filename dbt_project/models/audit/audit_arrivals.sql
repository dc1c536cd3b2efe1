-- One row per field that a reader takes, with how many of its values at most reached a dataset or decided a fate.
-- A value is lost if its fact is unused, or if the column of the intermediary model that it feeds stayed empty.
-- Where several fields feed one column, each is credited with all that arrived in it.
{% set dates = ['start_date', 'end_date', 'recorded_date'] %}
{% set of_some_domains = ['low', 'high', 'flag', 'specimen', 'position'] %}
with fields as (
    select source, kind, field, sum(records)::bigint as records
    from {{ source('raw', 'field_use') }}
    where use = 'read'
    group by source, kind, field
),

-- Coverage and notes are unused as facts even in a study that draws on them.
losses as (
    select rule
    from {{ ref('stg_rules') }}
    where
        (fate = 'unused' or rule = 'TOPIC_MISSING')
        and not (rule = 'COVERAGE_NOT_USED' and exists (from {{ source('settings', 'cohort') }}))
        and not (rule = 'NOTE_NOT_READ' and exists (from {{ source('settings', 'note_sets') }}))
),

kinds as (
    select
        source,
        kind,
        count(*) as of_kind,
        count(*) filter (rule in (from losses)) as unused,
        mode(rule order by rule) filter (rule in (from losses)) as rule
    from {{ ref('audit_records') }}
    group by source, kind
),

-- These rows of a table gave no fact, because a rule had decided their fate before.
decided as (
    select source, kind, count(*) as decided
    from {{ ref('audit_records') }}
    where fate = 'quarantined' or record_id in (select record_id from {{ source('raw', 'table_verdicts') }})
    group by source, kind
),

carried as (
    select dataset as domain, flatten(list(fields)) as carried
    from {{ source('settings', 'variables') }}
    group by dataset
),

statements as (
    select
        statement_key,
        results.verdict as later_verdict,
        list_concat(['fact'], map_keys(statements.details), list_filter([
            {%- for name in ['system', 'code', 'text'] %}
            if(statements.topic.{{ name }} is null, null, '{{ name }}'),
            {%- endfor %}
            if(statements.has_number or statements.entity = 'note', 'value', null),
            {%- for name in var('fact_statement') %}
            if(
                statements.{{ name }} is null
                {%- if name in of_some_domains %} or not list_contains(carried, '{{ name }}'){% endif %},
                null,
                '{{ name }}'
            ),
            {%- endfor %}
        ], lambda each: each is not null)) as filled
    from {{ ref('int_statements') }} as statements
    left join {{ ref('int_observations') }} as results using (statement_key)
    left join carried using (domain)
),

outcomes as (
    select
        source,
        kind,
        part,
        facts,
        if(coalesce(verdict, later_verdict) in (from losses), coalesce(verdict, later_verdict), null) as rule,
        list_concat(filled, [
            {%- for name in dates %}
            if(has_{{ name }}, '{{ name }}', null),
            {%- endfor %}
        ]) as filled
    from {{ ref('audit_fact_counts') }}
    inner join statements using (statement_key)
),

feeding as (
    select source, kind, field, part, list(feeds) as feeds
    from {{ source('raw', 'feeding') }}
    group by source, kind, field, part
    union all
    select source, fields.kind, field, null as part, string_split(feeds, ' ') as feeds
    from fields
    semi join (from {{ source('settings', 'sources') }} where format = 'fhir') using (source)
    inner join {{ ref('fhir_feeding') }} as known
        on regexp_full_match(fields.kind, known.kinds) and regexp_matches(field, '^(' || known.paths || ')(\.|$)')
),

fed as (
    select
        feeding.source,
        feeding.kind,
        field,
        coalesce(sum(facts) filter (rule is null and list_has_any(filled, feeds)), 0) as arrived,
        max_by(rule, (facts, rule)) filter (rule is not null and list_has_any(filled, feeds)) as rule
    from feeding
    left join outcomes
        on feeding.source = outcomes.source and feeding.kind = outcomes.kind
            and (feeding.part is null or starts_with(outcomes.part || ' ', feeding.part || ' '))
    group by feeding.source, feeding.kind, field
),

counted as (
    select
        fields.*,
        if(fed.field is null, 0, coalesce(decided, 0)) as decided_before,
        coalesce(fed.arrived, of_kind - unused) as through_facts,
        if(fed.field is null, kinds.rule, fed.rule) as rule
    from fields
    inner join kinds using (source, kind)
    left join decided using (source, kind)
    left join fed using (source, kind, field)
)

select
    source,
    kind,
    field,
    least(records, decided_before + through_facts)::bigint as arrived,
    records > decided_before and 5 * through_facts <= records - decided_before as is_little,
    rule
from counted

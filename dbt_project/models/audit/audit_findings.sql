-- One row per rule, dataset and variable that someone should look at.
with occurrences as (
    select rule, dataset, variable, who, records from {{ ref('audit_tallies') }}
    union all by name
    select rule, dataset, record_id as who, 1 as records from {{ ref('audit_remarks') }}
    where rule not in (select rule from {{ ref('int_doubts') }})
    union all by name
    select rule, record_id as who, 1 as records from {{ ref('audit_part_verdicts') }}
    union all by name
    select 'EVENT_AFTER_DEATH' as rule, record_id as who, 1 as records from {{ ref('audit_after_death') }} where is_left_out
),

stated as (
    select *, rationale as message
    from occurrences
    inner join {{ ref('stg_rules') }} using (rule)
    where severity is not null and dataset is distinct from 'LC'
)

select severity, rule, dataset, variable, records, message
from ({{ count_records('stated', 'severity, rule, dataset, variable, message') }})

union all by name

select
    severity, rule, dataset, sum(records)::bigint as records,
    rationale || ' ' || source || ': ' || array_to_string(list(example || ' (' || records || ')' order by records desc, example)[1:10], ', ')
        || if(count(*) > 10, ', and ' || count(*) - 10 || ' more', '') as message
from (select rule, dataset, source, example, count(distinct record_id) as records from {{ ref('audit_doubts') }} where dataset != 'LC' group by all)
inner join {{ ref('stg_rules') }} using (rule)
group by severity, rule, dataset, rationale, source

union all by name

select
    severity, 'RULE_DROPS_MOST' as rule, sum(records)::bigint as records,
    rationale || ' ' || source || ': ' || shares.rule || ' takes '
        || string_agg(records || ' of ' || of_kind || ' ' || kind, ', ' order by records desc, kind) || '.' as message
from {{ ref('audit_rule_shares') }} as shares
inner join {{ ref('stg_rules') }} as rules on rules.rule = 'RULE_DROPS_MOST'
group by severity, rationale, source, shares.rule

union all by name

{% set most = 100 %}
select
    severity, rule, dataset, coalesce(if(rule like 'FIELD%', max(records), sum(records)), 0)::bigint as records,
    rationale || ' ' || source || ': '
        || array_to_string(list(name || coalesce(' (' || detail || ')', '') order by records desc nulls last, name, detail)[1:{{ most }}], ', ')
        || if(count(*) > {{ most }}, ', and ' || count(*) - {{ most }} || ' more', '') as message
from {{ ref('audit_unread') }}
inner join {{ ref('stg_rules') }} using (rule)
group by severity, rule, dataset, rationale, source

{% for rule, column in {
    'LINK_PLACEHOLDER': 'placeholder_keys', 'LINK_AMBIGUOUS': 'ambiguous_keys', 'LINK_DOUBTFUL': 'to_review',
    'LINK_ID_UNKNOWN': 'unknown_crosswalk_ids', 'LINK_NONE': 'if(linked = 0 and link_on is not null, people, 0)',
}.items() %}
union all by name

select severity, rule, sum({{ column }})::bigint as records, rationale || ' In: ' || string_agg(source, ', ' order by source) as message
from {{ ref('audit_linkage') }}
inner join {{ source('settings', 'sources') }} using (source)
inner join {{ ref('stg_rules') }} on rule = '{{ rule }}'
where {{ column }} > 0
group by severity, rule, rationale
{% endfor %}

{% for dataset, variable, model, detailed, coarse in [
    ('CM', 'CMTRT', 'int_drugs_coded', 'lower(detailed_name)', 'lower(term.value)'),
    ('MH', 'MHICD10', 'int_diagnoses', 'detailed_icd10.value', 'icd10.value'),
] %}
union all by name

select
    severity, rule, '{{ dataset }}' as dataset, '{{ variable }}' as variable, 0 as records,
    rationale || ' ' || detailed || ' become ' || coarse || '.' as message
from (select count(distinct {{ detailed }}) as detailed, count(distinct {{ coarse }}) as coarse from {{ ref(model) }})
inner join {{ ref('stg_rules') }} on rule = 'DETAIL_LOST'
where coarse < detailed
{% endfor %}
union all by name

select severity, rule, 0 as records, rationale || ' ' || name as message
from {{ source('settings', 'unread_sheets') }}
inner join {{ ref('stg_rules') }} on rule = 'SHEET_NOT_READ'

union all by name

select
    severity, rule, 0 as records,
    rationale || ' ' || path || if(count(*) > 1, ', lines ', ', line ') || string_agg(line, ', ' order by line) || '.' as message
from {{ source('settings', 'guesses') }}
inner join {{ ref('stg_rules') }} on rule = 'GUESS_UNCHECKED'
group by severity, rule, rationale, path

union all by name

select severity, rule, 0 as records, rationale || ' ' || name as message
from {{ source('terminology', 'versions') }}
inner join {{ ref('stg_rules') }} on rule = 'VERSION_NOT_STATED'
where version is null

union all by name

select severity, rule, 0 as records, rationale || ' ' || concept_set as message
from (select concept_set from {{ ref('audit_concept_sets') }} group by all having sum(records) = 0)
inner join {{ ref('stg_rules') }} on rule = 'CONCEPT_SET_EMPTY'

union all by name

select severity, rule, records, rationale || ' ' || concept_set || ': ' || detail || '.' as message
from {{ ref('audit_concept_doubts') }}
inner join {{ ref('stg_rules') }} using (rule)

union all by name

select severity, rule, 0 as records, rationale || ' ' || source || ': ' || string_agg(distinct wording, ', ' order by wording) as message
from {{ ref('int_coverage_kinds') }}
inner join {{ ref('stg_rules') }} on rule = 'COVERAGE_KIND_UNKNOWN'
where kinds is null and exists (from {{ source('settings', 'cohort') }})
group by severity, rule, rationale, source

union all by name

select severity, rule, 0 as records, rationale || ' ' || source || ': no ' || kind || ' cover' as message
from (
    select source, unnest(list_filter(needed, lambda kind: not list_contains(found, kind))) as kind
    from (select source, {{ needed_cover() }} as needed, flatten(list(coalesce(kinds, []))) as found from {{ ref('int_coverage_kinds') }} group by source)
)
inner join {{ ref('stg_rules') }} on rule = 'COVERAGE_KIND_MISSING'
where exists (from {{ source('settings', 'cohort') }} where lookback_days is not null)

union all by name

select severity, rule, records::bigint as records, rationale || ' ' || source || ': ' || detail || '.' as message
from {{ ref('audit_design_doubts') }}
inner join {{ ref('stg_rules') }} using (rule)

union all by name

select severity, rule, records, rationale || ' ' || detail || '.' as message
from {{ ref('audit_sense') }}
inner join {{ ref('stg_rules') }} using (rule)

union all by name

select
    severity, rule, count(*) as records,
    rationale || ' ' || array_to_string(list(detail order by length(detail), detail)[1:{{ most }}], '; ')
        || if(count(*) > {{ most }}, '; and ' || count(*) - {{ most }} || ' more', '') || '.' as message
from {{ ref('audit_entry_doubts') }}
inner join {{ ref('stg_rules') }} using (rule)
group by severity, rule, rationale

union all by name

select severity, rule, sum(records)::bigint as records, rationale || ' ' || string_agg(detail, '; ' order by detail) || '.' as message
from {{ ref('audit_trial_doubts') }}
inner join {{ ref('stg_rules') }} using (rule)
group by severity, rule, rationale

union all by name

select severity, rule, sum(wrong)::bigint as records, rationale || ' In: ' || string_agg(source, ', ' order by source) as message
from (from {{ ref('audit_error_rates') }} qualify run = max(run) over (partition by source))
inner join {{ ref('stg_rules') }} on rule = 'ROWS_JUDGED_WRONG'
where wrong > 0
group by severity, rule, rationale

union all by name

select severity, rule, 0 as records, rationale as message
from {{ source('settings', 'study') }}
inner join {{ ref('stg_rules') }} on rule = 'FOLDER_NOT_ECTD'
where not ectd_folder_name and not regexp_full_match(studyid, '[a-z0-9-]+')

-- One row per doubt about a submitted row that changed none of its values.
{% for dataset in subject_datasets() %}
select '{{ dataset | upper }}' as dataset, usubjid, seq, record_id, unnest(remarks) as rule from {{ ref(dataset) }}
{{ 'union all' if not loop.last }}
{% endfor %}

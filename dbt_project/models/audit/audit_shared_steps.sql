-- One row per step from a source value to a submitted one that all rows of one result share.
with results as (
    {%- for dataset in findings_datasets() %}
    select distinct on (result_key) '{{ dataset | upper }}' as dataset, result_key, shared_changes
    from {{ ref(dataset) }}
    where shared_changes is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

changes as (select dataset, result_key, unnest(change) from (select *, unnest(shared_changes) as change from results))

{{ steps_of('changes', 'dataset, result_key') }}

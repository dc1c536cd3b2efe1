-- One row per standing encounter, condition, drug or procedure of a candidate for the study.
with facts as (
    select *
    from {{ ref('int_facts') }}
    semi join {{ ref('int_candidates') }} using (subject_key)
    where verdict is null and entity != 'observation'
)

select * exclude (verdict, number, group_id) from ({{ with_sort_key('facts') }})

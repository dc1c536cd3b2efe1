-- One row per subject.
{% set further -%}
    {%- for variable, items in {'RACE': 'further_race', 'ETHNIC': 'further_ethnic'}.items() %}
    list_transform(coalesce({{ items }}, []), lambda each: {
        'variable': '{{ variable }}',
        'traced': struct_update(each, rule := if(each.value is null, each.rule, 'ANSWER_NOT_NEEDED'), value := null::varchar),
        'ascii': null::varchar,
        'first_piece': null::varchar
    }) ||
    {%- endfor %}
    list_transform(coalesce(overruled, []), lambda each: struct_insert(each, ascii := each.traced.value, first_piece := null::varchar))
{%- endset %}
{% call submit(more_changes=further, already_shifted=['rfxstdtc', 'rfxendtc']) %}
select
    {{ identifiers('DM') }},
    subjid,
    index_date as rfstdtc,
    end_dtc as rfendtc,
    rfxstdtc,
    rfxendtc,
    end_dtc as rfpendtc,
    age,
    if(age.value is null, null, 'YEARS') as ageu,
    armcd,
    arm,
    armcd as actarmcd,
    arm as actarm,
    death_date as dthdtc,
    deceased.value as dthfl,
    site as siteid,
    birth_date as brthdtc,
    sex,
    race,
    ethnic,
    if(armcd is null, 'NOT ASSIGNED', null) as armnrs,
    country,
    {%- for number in range(1, 7) %}
    each_race[{{ number }}] as race{{ number }},
    {%- endfor %}
    race_wording as racesrc,
    ethnic_wording as ethnsrc,
    other_birth_sex as sexbirth,
    other_sex as sexadmin,
    other_gender_identity as genident,
    age_group as agegroup,
    null as trstudy,
    overruled,
    further_race,
    further_ethnic
from (select * replace (links || cohort_links[:1] as links) from {{ ref('int_study_subjects') }} where is_of_trial is not true)
left join (
    select usubjid, min(coalesce(exstdtc, exdtc)) as rfxstdtc, max(coalesce(exendtc, exstdtc, exdtc)) as rfxendtc
    from {{ ref('ex') }}
    group by all
) using (usubjid)
{% endcall %}

union all by name

-- A trial's subject has the study's arms here, and the trial's in SUPPDM.
select rows.*, armcd, arm, actarmcd, actarm, pooled_armnrs as armnrs, pooled_actarmud as actarmud, trial_studyid as trstudy
from ({{ trial_rows('dm', []) }}) as rows
inner join {{ ref('int_trial_subjects') }} using (record_id)
inner join (select record_id, trial_studyid from {{ ref('int_trial_places') }}) using (record_id)

-- One row per condition or allergy, with its terms and codes.
with conditions as ({{ facts_of('condition') }}),

coded as ({{ code_values('conditions', {'MHCAT': 'kind'}) }})

select
    coded.* exclude (mhcat),
    coalesce(mhcat, {{ added("'CONDITION'", 'CATEGORY_FROM_TABLE') }}) as category,
    {{ local_dtc("details['treated']", 'null::varchar') }} as treated_dtc,
    diagnoses.* exclude (source, topic)
from coded
inner join {{ ref('int_diagnoses_coded') }} as diagnoses
    on diagnoses.source = coded.source and diagnoses.topic is not distinct from coded.topic

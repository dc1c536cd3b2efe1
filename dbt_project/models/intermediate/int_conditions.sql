-- One row per condition or allergy, with its term.
with conditions as ({{ facts_of('condition') }}),

coded as ({{ code_values('conditions', {'MHTERM': 'topic', 'MHDECOD': 'topic', 'MHCAT': 'kind'}) }})

select
    * exclude (mhterm, mhdecod, mhcat),
    {{ verbatim('mhterm') }} as term,
    if({{ is_mapped('mhdecod') }}, mhdecod, null) as decod,
    coalesce(mhcat, {{ added("'CONDITION'", 'CATEGORY_FROM_TABLE') }}) as category,
    {{ topic_columns('mhterm') }}
from coded

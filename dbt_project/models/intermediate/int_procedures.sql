-- One row per procedure, with its term.
with procedures as ({{ facts_of('procedure') }}),

coded as ({{ code_values('procedures', {'PRTRT': 'topic', 'PRDECOD': 'topic'}) }})

select
    * exclude (prtrt, prdecod),
    {{ verbatim('prtrt') }} as term,
    if({{ is_mapped('prdecod') }}, prdecod, null) as decod,
    {{ topic_columns('prtrt') }}
from coded

-- One row per use of a drug or vaccine, with its name and dosing as CDISC terms.
with medications as ({{ facts_of('medication') }}),

coded as ({{ code_values('medications', {
    'CMTRT': 'topic', 'CMDECOD': 'topic', 'CMCAT': 'kind', 'CMDOSU': 'dose_unit', 'CMDOSFRM': 'form',
    'CMDOSFRQ': 'frequency', 'CMROUTE': 'route',
}) }})

select
    * exclude (cmtrt, cmdecod),
    {{ verbatim('cmtrt') }} as term,
    if({{ is_mapped('cmdecod') }}, cmdecod, null) as decod,
    if(kind.text = 'Immunization' or cmtrt.given.system = 'CVX', 'VACCINE', null) as subcategory,
    {{ as_number('dose') }} is not null as has_number,
    if(has_number, {{ as_received('dose') }}, null) as cmdose,
    if(has_number, null, {{ as_received('dose') }}) as cmdostxt,
    {{ topic_columns('cmtrt') }}
from coded

-- One row per fact from a table or an XML document, in the intermediary model.
{{ config(materialized='view') }}
select
    * exclude (system, code, text) replace (
        list_transform(other_codes, lambda each: {'system': each.system, 'code': {{ code_key('each.system', 'each.code') }} }) as other_codes
    ),
    {{ concept('system', 'code', 'text') }} as topic
from {{ source('raw', 'table_facts') }}

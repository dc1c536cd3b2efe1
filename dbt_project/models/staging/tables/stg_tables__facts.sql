-- One row per fact from a table, in the intermediary model.
select * exclude (system, code, text), {{ concept('system', 'code', 'text') }} as topic
from {{ source('raw', 'table_facts') }}

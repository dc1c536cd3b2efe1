-- One row per subject per score of a functional test.
{{ config(materialized='wide') }}
select
    {{ findings_variables('ft') }},
    cat as ftcat
from {{ ref('int_findings') }}
where domain = 'FT'

union all by name

{{ trial_findings('ft') }}

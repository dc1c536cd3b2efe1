-- One row per code that a terminology describes.
select system, code, min_by(description, (rank, description)) as description, min_by(origin, (rank, description)) as origin
from (
    from {{ source('terminology', 'descriptions') }}
    union all by name
    select 'ICDO3' as system, code || subsite as code, 'Neoplasm, primary site ' || site as description, 9 as rank, 'built-in tumour_sites.csv' as origin
    from {{ ref('tumour_sites') }}, range(10) as subsites (subsite)
)
group by all

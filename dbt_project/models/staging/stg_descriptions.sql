-- One row per code that a terminology describes.
select system, code, min_by(description, (rank, description)) as description, min_by(origin, (rank, description)) as origin
from {{ source('terminology', 'descriptions') }}
group by all

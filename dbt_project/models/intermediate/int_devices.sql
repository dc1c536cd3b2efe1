-- One row per device of a subject. Its serial number could identify its wearer, so it is numbered instead.
select usubjid, source, device, usubjid || '-D' || row_number() over (partition by usubjid order by source, device) as spdevid
from (select distinct usubjid, source, {{ device_of('details') }} as device from {{ ref('int_results') }} where details['device'] is not null)

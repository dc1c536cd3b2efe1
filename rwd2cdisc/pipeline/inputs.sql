-- Every input file, with what it was used for. An archive is listed once for each of its members.
select path, sha256, use, null as source, null as file, null as records, null as note, null as rows
from (from settings.inputs union all from terminology.inputs)
union all
select path, sha256, use, source, file, records, note, rows
from raw.files
left join (select source, file, count(*) as records from raw.records group by all) using (source, file)
order by source nulls first, path, file

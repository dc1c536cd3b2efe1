-- Every input file, with what it was used for. An archive is listed once for each of its members.
select path, sha256, use, null as source, null as file, null as records, null as note, null as rows
from (from settings.inputs union all from terminology.inputs)
union all
select path, sha256, use, source, file, records, note, rows
from raw.files
left join (
    select source, file, sum(rows)::bigint as records
    from (select source, file, 1 as rows from raw.stored_records union all select source, file, rows from raw.record_files where rows > 0)
    group by all
) using (source, file)
order by source nulls first, path, file

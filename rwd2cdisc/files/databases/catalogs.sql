-- name: duckdb
select schema_name, table_name, list(column_name order by column_index), any_value(constraint_column_names),
    list(data_type order by column_index), (schema_name, table_name) in (select (schema_name, view_name) from duckdb_views())
from duckdb_columns()
left join (from duckdb_constraints() where constraint_type = 'PRIMARY KEY') using (database_name, schema_name, table_name)
where database_name = current_database() and not internal
group by schema_name, table_name
order by 1, 2

-- name: sqlite
select name, type = 'view' from sqlite_master where type in ('table', 'view') and name not like 'sqlite!_%' escape '!' order by name

-- name: postgresql_start
begin isolation level repeatable read, read only;
set local datestyle = 'ISO, YMD';
set local timezone = 'UTC';
set local extra_float_digits = 1

-- name: postgresql
-- A partition's rows are read with its table.
select
    tables.relname::text,
    array_agg(columns.attname::text order by columns.attnum),
    array_agg(columns.attname::text order by columns.attnum) filter (where columns.attnum = any(keys.conkey)),
    array_agg(format_type(columns.atttypid, null) order by columns.attnum)
from pg_class as tables
inner join pg_namespace as schemas on schemas.oid = tables.relnamespace
inner join pg_attribute as columns on columns.attrelid = tables.oid and columns.attnum > 0 and not columns.attisdropped
left join pg_constraint as keys on keys.conrelid = tables.oid and keys.contype = 'p'
where schemas.nspname = $1 and tables.relkind in ('r', 'p', 'v', 'm', 'f') and not tables.relispartition
group by tables.relname
order by tables.relname

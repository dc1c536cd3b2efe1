"""A source that lies in a database."""

import json
import sqlite3
from contextlib import closing

import duckdb
import postgresql
import pytest

from orchestration.cli import main
from rwd2cdisc.errors import InputError, PassingError
from rwd2cdisc.files.databases.engines import postgresql_tables
from rwd2cdisc.files.databases.snapshot import take_snapshot
from rwd2cdisc.study.load import load_study

TABLES = """
create table persons (person_id bigint primary key, birth_date date, sex text);
create table observations (person_id bigint, system text, code text, value decimal(5, 1), unit text, "date" timestamp);
insert into persons values (9007199254740993, '1950-01-31', 'F'), (7, '1960-02-01', 'M');
insert into observations values
    (7, 'LOINC', '2345-7', 100.5, 'mg/dL', '2021-03-04 05:06:07'), (7, 'LOINC', '2345-7', 90.5, null, '2020-03-04 05:06:07');
"""
AS_FILES = {
    "persons": ["person_id,birth_date,sex", "9007199254740993,1950-01-31,F", "7,1960-02-01,M"],
    "observations": [
        "person_id,system,code,value,unit,date",
        "7,LOINC,2345-7,100.5,mg/dL,2021-03-04 05:06:07",
        "7,LOINC,2345-7,90.5,,2020-03-04 05:06:07",
    ],
}
RECORDS = "select record_id, body from raw.records order by 1"


@pytest.fixture(scope="module")
def server():
    if not postgresql.PROGRAMS:
        pytest.skip("PostgreSQL is not installed")
    with postgresql.server() as (address, run):
        run(f"create schema site; set search_path = site; {TABLES}")
        yield address, run


@pytest.fixture
def in_postgresql(study, server, monkeypatch):
    monkeypatch.setenv("SITE_PASSWORD", postgresql.PASSWORD)
    study.settings["sources"]["site"] = {
        "format": "tables",
        "kind": "ehr",
        "database": server[0],
        "password_env": "SITE_PASSWORD",
    }
    return study


@pytest.fixture(scope="module")
def from_files(shared_study):
    return shared_study.plain(**AS_FILES).ingest().rows(RECORDS)


@pytest.mark.parametrize("engine", ["duckdb", "sqlite"])
def test_a_database_file_gives_the_records_of_its_csv_files(study, from_files, engine):
    with closing((duckdb if engine == "duckdb" else sqlite3).connect(study.folder / "site.db")) as db:
        (db.execute if engine == "duckdb" else db.executescript)(TABLES)
    assert study.source("site", "tables", path="site.db").ingest().rows(RECORDS) == from_files
    assert study.rows("select file, locator from raw.records order by all") == [
        ("observations", "row 1"),
        ("observations", "row 2"),
        ("persons", "person_id=7"),
        ("persons", "person_id=9007199254740993"),
    ]
    assert main(["init", str(study.folder / "new"), str(study.folder / "site.db")]) == 0
    assert load_study(study.folder / "new").settings.sources["site"].profile == "plain"


def test_postgresql_gives_them_too_and_its_password_is_written_nowhere(in_postgresql, from_files):
    run = in_postgresql.publish()
    assert in_postgresql.rows(RECORDS) == from_files
    inputs = [each for each in json.loads((run / "manifest.json").read_bytes())["inputs"] if "source" in each]
    assert [(each["file"], each["rows"], len(each["sha256"])) for each in inputs] == [
        ("observations", 2, 64),
        ("persons", 2, 64),
    ]
    assert not [path for path in in_postgresql.out.root.rglob("*") if path.is_file() and b"s3cret" in path.read_bytes()]


def test_a_tables_hash_does_not_depend_on_where_its_rows_lie(in_postgresql, server):
    before = in_postgresql.ingest().rows("select sha256 from raw.files order by file")
    server[1]("update site.persons set sex = sex where person_id > 7")
    assert in_postgresql.ingest().rows("select sha256 from raw.files order by file") == before


def test_all_tables_are_read_as_of_one_instant(in_postgresql, server):
    address, run = server
    with postgresql_tables(address, "SITE_PASSWORD") as tables:
        list(next(tables).batches)
        run("insert into site.persons values (8, null, null)")
        assert sum(len(batch) for batch in next(tables).batches) == 2
    run("delete from site.persons where person_id = 8")


def test_a_lost_connection_leaves_no_snapshot_and_may_be_tried_again(in_postgresql, server, tmp_path):
    address, run = server

    def cut(tables):
        yield next(tables)
        run(
            "select pg_terminate_backend(pid, 5000) from pg_stat_activity where pid != pg_backend_pid() and usename = 'analyst' and datname is not null"
        )
        yield from tables

    with (
        pytest.raises(PassingError, match="connection was lost"),
        postgresql_tables(address, "SITE_PASSWORD") as tables,
    ):
        take_snapshot(cut(tables), tmp_path / "snapshot")
    assert not (tmp_path / "snapshot").exists()


def test_a_wrong_password_is_not_tried_again_or_repeated(in_postgresql, monkeypatch):
    monkeypatch.setenv("SITE_PASSWORD", "wr0ng")
    with pytest.raises(InputError, match="Check the address, the password") as refused:
        in_postgresql.ingest()
    assert not isinstance(refused.value, PassingError)
    assert "wr0ng" not in str(refused.value)


@pytest.mark.parametrize("address", ["postgresql://me:s3cret@db/x", "postgresql://me@db/x?password=s3cret"])
def test_a_password_in_the_study_file_is_refused_and_not_repeated(study, address):
    with pytest.raises(InputError, match="holds a password") as refused:
        study.load(sources={"site": {"format": "tables", "kind": "ehr", "database": address}})
    assert "s3cret" not in str(refused.value)


def test_a_view_that_fails_does_not_stop_the_tables_after_it(in_postgresql, server, from_files):
    server[1]("create view site.averages as select 1 / (person_id - 7) as share from site.persons")
    try:
        assert in_postgresql.ingest().rows(RECORDS) == from_files
    finally:
        server[1]("drop view site.averages")

"""Cells whose column has a type, numbers that are dates or times, and old copies of a table."""

import json
import sqlite3
from contextlib import closing

import duckdb
import pytest

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.old_copies import copy_words
from rwd2cdisc.out_folder import keeps_decimal_ids
from rwd2cdisc.sources.arrivals import files_state
from rwd2cdisc.sources.tables.dates import DateSettings, rewrite_dates

TYPED = """
set TimeZone = 'UTC';
create table persons as select 81::decimal(18, 6) as person_id;
create table conditions as select 81 as person_id, 'SNOMED' as system, 195967001::decimal(18, 6) as code, 'Asthma' as text;
create table observations (person_id int, system text, code text, value decimal(18, 6), unit text, "date" timestamptz);
insert into observations select 81, 'LOINC', '2345-7', 90.5 + range, 'mg/dL', timestamptz '2021-03-04 00:00:00' + to_hours(range) from range(4);
create table observations_bak as select * replace (1 as value) from observations;
create schema old;
create table old.procedures as select 81 as person_id, 'Biopsy' as text;
create table gone (n int);
create view broken as from gone;
drop table gone;
"""


def database(study, script, engine=duckdb):
    with closing(engine.connect(study.folder / "site.db")) as db:
        (db.execute if engine is duckdb else db.executescript)(script)
    return study.source("site", "tables", path="site.db", timezone="America/New_York")


@pytest.fixture(scope="module")
def typed(shared_study):
    return database(shared_study, TYPED).build()


def test_a_decimal_columns_padding_is_no_part_of_an_id_a_code_or_a_result(typed):
    assert typed.of("81", "mh", "mhsrccd") == [("195967001",)]
    assert typed.of("81", "lb", "lborres")[0] == ("90.5",)


def test_midnight_among_other_instants_is_an_instant_too(typed):
    assert [day for (day,) in typed.of("81", "lb", "lbdtc")] == [f"2021-03-03T{hour}:00:00" for hour in range(19, 23)]


def test_old_copies_and_a_broken_view_are_passed_over(typed):
    assert typed.rows("select file from raw.files where use = 'read' order by 1") == [
        ("conditions",),
        ("observations",),
        ("persons",),
    ]


@pytest.mark.parametrize("engine", [duckdb, sqlite3])
def test_a_broken_view_that_the_profile_needs_stops_the_run(study, engine):
    script = (
        "create table persons as select 1 as person_id; create table gone as select 1 as person_id, 'Gout' as text;"
        "create view conditions as select * from gone; drop table gone"
    )
    with pytest.raises(InputError, match=r"conditions cannot be read: .*gone"):
        database(study, script, engine).ingest()


def test_a_folder_that_an_earlier_release_began_keeps_its_decimal_ids(study):
    run = database(study, "create table persons as select 81::decimal(18, 6) as person_id").publish()
    assert not keeps_decimal_ids(study.out)
    path = run / "manifest.json"
    manifest = json.loads(path.read_bytes())
    del manifest["keeps_decimal_ids"]
    path.chmod(0o600)
    path.write_text(json.dumps(manifest))
    assert study.build().rows("select subjid from sdtm.dm") == [("81.000000",)]


def test_the_sensor_sees_what_sqlite_has_only_in_its_write_ahead_log(study):
    loaded = database(study, "pragma journal_mode = wal; create table persons (person_id)", sqlite3).load()
    with closing(sqlite3.connect(study.folder / "site.db")) as db:
        before = files_state(loaded, study.out)
        db.executescript("insert into persons values (1)")
        assert files_state(loaded, study.out) != before


@pytest.mark.parametrize(
    ("epoch", "written", "iso"),
    [
        ("unix", "18690", "2021-03-04"),
        ("unix", "1614816000", "2021-03-04"),
        ("unix", "1614834367", "2021-03-04T05:06:07Z"),
        ("unix", "1614834367000", "2021-03-04T05:06:07Z"),
        ("sas", "22343", "2021-03-04"),
        ("sas", "1930453567", "2021-03-04T05:06:07"),
        ("sqlite", "2459277.5", "2021-03-04"),
    ],
)
def test_a_number_is_counted_from_its_programs_epoch(epoch, written, iso):
    settings = DateSettings("a.csv", "sources.s", 2024, date_numbers=epoch)
    assert rewrite_dates([written], False, settings)[written].iso == iso


def test_seconds_since_an_unknown_epoch_are_refused_with_both_meanings():
    with pytest.raises(InputError, match=r"2011-03-04 \(sas\) or 2021-03-04 \(unix\)"):
        rewrite_dates(["1614834367"], False, DateSettings("a.csv", "sources.s", 2024))


@pytest.mark.parametrize(
    ("name", "words"),
    [("observations_bak2", {"bak2"}), ("old/Labs - Copy.csv", {"old", "copy"}), ("temperatures_gold.csv", set())],
)
def test_only_a_whole_word_marks_a_copy(name, words):
    assert copy_words(name) == words

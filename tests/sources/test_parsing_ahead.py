"""A second process parses large files while a run starts."""

import subprocess
import sys

import pytest

from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError
from rwd2cdisc.pipeline.settings_tables import store_settings
from rwd2cdisc.sources import ahead
from rwd2cdisc.sources.ingest import ingest_source

RESULTS = ["person_id,text,value,date", "p,Glucose,90,2020-01-01", "p,Glucose,90,2020-01-01", "p,Sodium,140,2020-01-01"]
RECORDS = "select record_id, file, locator, body from raw.records order by position"


@pytest.fixture(autouse=True)
def every_file_is_large(monkeypatch):
    monkeypatch.setattr(ahead, "WORTH_BYTES", 1)


def ingested(study, is_ahead):
    loaded = study.load()
    study.out.create()
    if is_ahead:
        study.out.fresh(study.out.ahead)
        ahead.parse_ahead(loaded, study.out)
    store_settings(loaded, study.out)
    with connect(study.out.warehouse) as db:
        (name,) = loaded.settings.sources
        return ingest_source(db, loaded, name, study.out), db.execute(RECORDS).fetchall()


def test_a_run_takes_over_what_was_parsed_ahead_and_counts_it_as_parsed(study, monkeypatch):
    alone = ingested(study.plain(observations=RESULTS), is_ahead=False)
    study.out.fresh(study.out.work)
    study.out.fresh(study.out.ahead)
    ahead.parse_ahead(study.load(), study.out)
    monkeypatch.setattr("rwd2cdisc.sources.tables.parsing._parse", lambda *_: pytest.fail("It was parsed twice."))
    assert ingested(study, is_ahead=False) == alone


def test_a_file_that_an_earlier_run_has_parsed_is_left_alone(study):
    ingested(study.plain(observations=RESULTS), is_ahead=False)
    assert ingested(study, is_ahead=True)[0].parsed == 0
    assert not list(study.out.ahead.rglob("*.parquet"))


def test_the_run_itself_reports_a_faulty_file(study):
    study.plain(observations=RESULTS)
    next(study.folder.rglob("observations.csv")).write_bytes(b"\x1f\x8b\x08 cut short")
    with pytest.raises(InputError, match=r"observations\.csv"):
        ingested(study, is_ahead=True)


def test_the_process_and_its_files_go_when_the_run_fails(study, monkeypatch):
    started, popen = [], subprocess.Popen

    def start_a_slow_one(_, **options):
        started.append(popen([sys.executable, "-c", "input()"], **options))
        return started[0]

    loaded = study.plain(observations=RESULTS).load()
    study.out.create()
    monkeypatch.setattr(subprocess, "Popen", start_a_slow_one)
    with pytest.raises(InputError), ahead.parsing_ahead(loaded, study.out):
        raise InputError("The study is wrong.")
    assert started[0].poll() is not None
    assert not study.out.ahead.exists()

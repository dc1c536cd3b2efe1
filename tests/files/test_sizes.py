"""Deliveries of many, wide or long things, and input past a limit. A child process shows how much memory each takes."""

import gzip
import subprocess
import sys

import pytest

from rwd2cdisc.sources.tables import parsing, piles

MOST_BYTES = 1.5e9
# The process ends itself at the cap. A limit on its address space would count what libraries reserve and never use.
CAPPED = f"""
import os, resource, sys, threading, time
from pathlib import Path

def peak():
    if sys.platform == "darwin":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    # On Linux, ru_maxrss begins at the peak of the process that runs the tests.
    return 1024 * int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])

def watch():
    while peak() < {MOST_BYTES}:
        time.sleep(0.02)
    os._exit(9)

threading.Thread(target=watch, daemon=True).start()
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.study.load import load_study

try:
    with load_inputs(load_study(Path(sys.argv[1])), OutFolder(Path(sys.argv[1]) / "out")) as db:
        build_models(db)
except InputError as error:
    print(error)
"""


def capped(study, **settings):
    study.load(**settings)
    done = subprocess.run([sys.executable, "-c", CAPPED, study.folder], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def packed(start, piece, mebibytes):
    """Members of a gzip file may follow one another."""
    return gzip.compress(start) + gzip.compress(piece * (2**20 // len(piece))) * mebibytes


@pytest.mark.slow
@pytest.mark.parametrize(
    ("format", "name", "start", "piece", "mebibytes", "told"),
    [
        (
            "tables",
            "persons.csv",
            b"person_id\n" + b"p\n" * 200,
            b"x",
            4096,
            "line 202: longer than the limit of 8 MiB",
        ),
        ("tables", "persons.csv", b"person_id,sex\np,F\n", b"\n", 1024, "2,000,000 empty lines"),
        ("fhir", "all.ndjson", b'{"id":"', b"x", 4096, "line 1: longer than the limit of 32 MiB"),
        ("fhir", "all.ndjson", b"{}", b"\r\n", 1024, "2,000,000 empty lines"),
        ("fhir", "all.json", b'{"resourceType":"Bundle","entry":[', b"{},", 200, "1,000,000 entries"),
        ("ccda", "all.xml", b'<ClinicalDocument xmlns="urn:hl7-org:v3">', b"<a/>", 100, "3,000,000 tags"),
    ],
    ids=["long row", "empty rows", "long line", "empty lines", "empty entries", "tags"],
)
def test_input_past_a_limit_is_refused_within_the_cap(study, format, name, start, piece, mebibytes, told):
    study.source("site", format).write(f"site/{name}.gz", packed(start, piece, mebibytes))
    printed = capped(study)
    assert name in printed
    assert told in printed


@pytest.mark.slow
@pytest.mark.long
def test_long_results_many_mentions_and_a_wide_table_are_read_within_the_cap(study):
    reports = (" ".join(f"nodule {number}{word} mm" for word in range(2200)) for number in range(10))
    note = "Family history:\n" + "Her sister was seen again for asthma and is doing quite well today. " * 15_000
    study.plain(
        persons=["person_id,last_name," + ",".join(f"v{number}" for number in range(4998)), "p,Quill" + ",1" * 4998],
        observations=["person_id,code,text,value,date", *(f"p,R,Report,Quill {each},2020-01-02" for each in reports)],
        notes=["person_id,date,text", f'p,2020-01-02,"{note}"'],
    )
    assert capped(study, concept_sets={"a": {"names": ["asthma"]}}, notes={"conditions": ["a"]}) == ""
    assert study.rows("select count(*) from sdtm.fa where faorres like '[REDACTED] nodule%'") == [(10,)]
    assert study.rows("select count(*) from intermediate.int_mentions where words = 'asthma'") == [(15_000,)]
    assert study.rows("select count(*) from raw.field_use where kind = 'persons' and records = 1") == [(5000,)]


def read(study):
    study.ingest()
    known = {name for (name,) in study.rows("select table_name from duckdb_tables() where schema_name = 'raw'")}
    names = [f"raw.{name}" for name in sorted(known - {"field_use"} | {"records"})] + [
        "(select field, sum(records) from raw.field_use group by all)"
    ]
    return {name: sorted(map(repr, study.rows(f"from {name}"))) for name in names}


@pytest.mark.parametrize(("module", "name", "value"), [(piles, "FEWEST_FILES", 1000), (parsing, "WIDE", 0)])
def test_files_read_together_or_as_wide_ones_give_the_same_records(study, monkeypatch, module, name, value):
    study.plain(persons=["person_id", "p"])
    for number in range(30):
        # Each file has its own order of day and month, and its own decimal mark.
        row = f'p,K,"{number},5",25/03/2020' if number % 2 else f'p,"é ""K""",{number}.5,03/25/2020'
        rows = [] if number == 7 else [row, row, "p,K,,2020-01-01", *["p,ragged"] * (number == 9)]
        study.write(f"site/observations_{number}.csv", "\n".join(["person_id,code,value,date", *rows]))
    usual = read(study)
    assert len(usual["raw.records"]) == 89
    assert any("FILE_EMPTY" in note and "observations_7" in note for note in usual["raw.notes"])
    study.out.fresh(study.out.work)
    monkeypatch.setattr(module, name, value)
    assert read(study) == usual

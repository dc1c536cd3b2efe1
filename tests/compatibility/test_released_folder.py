"""An OUT folder that release 0.1.0 wrote is read, and takes a new run.

released_study.tar.xz holds a study of six made-up people (tables with a formatted workbook, FHIR and C-CDA) and its
`out`, without .work, .dagster and logs. The code of commit 473a0dc published both runs, as `Study.publish` does, with
the key that it made in out/keys. Between them one glucose result went from 95 to 105. Never write it with newer code.
"""

import http.client
import io
import json
import tarfile
import threading
from contextlib import redirect_stdout
from pathlib import Path

import duckdb
import pyreadstat
import pytest
from studies import Study

from orchestration.cli import main
from rwd2cdisc.pages.server import open_server
from rwd2cdisc.study.load import load_study

pytestmark = pytest.mark.slow

HEAD = "45060e224867f103d23d631e7bbf6a4b9d67c09b4514c0bcc97cd2a4b5464eb5"
SUBJECT, GLUCOSE = "OLD-5C679953FA1C187F", "c875f6e692439e99651f00d8"
LEFTOVER = """
create schema state; create schema raw; create schema sdtm;
create table state.parts as select 'code' as part, 'of another release' as fingerprint, null::varchar as note;
create table raw.records as select 'stale' as record_id;
create table sdtm.dm as select 'OLD-STALE' as usubjid;
"""


def unpacked(folder):
    with tarfile.open(Path(__file__).with_name("released_study.tar.xz")) as archive:
        archive.extractall(folder, filter="data")
    return Study(folder)


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    return unpacked(tmp_path_factory.mktemp("released")).out


@pytest.fixture(scope="module")
def continued(tmp_path_factory):
    """With a third run, made over what other code left in .work."""
    study = unpacked(tmp_path_factory.mktemp("continued"))
    study.write("out/.work/draft/stale.txt", "of a run that was cut short")
    with duckdb.connect(study.out.root / ".work/warehouse.duckdb") as db:
        db.execute(LEFTOVER)
    study.load = lambda: load_study(study.folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("RWD2CDISC_KEY")
        study.publish()
    return study.out


def command(name, out, *arguments):
    with redirect_stdout(io.StringIO()) as printed:
        assert main([name, str(out.root), *map(str, arguments)]) == 0
    return printed.getvalue()


def audited(out, run, name, columns):
    with duckdb.connect() as db:
        return sorted(db.read_parquet(str(out.root / f"runs/{run}/audit/{name}.parquet")).select(columns).fetchall())


def test_verify_accepts_the_old_runs(released):
    assert "Every file of 2 runs matches" in command("verify", released, "--head", HEAD)


def test_trace_leads_from_an_old_row_to_its_record_and_back(released):
    [row] = json.loads(command("trace", released, "LB", SUBJECT, 1, "--json"))["rows"]
    assert [each["record_id"] for each in row["records"]] == [GLUCOSE]
    assert "UNIT_CONVERTED" in command("trace", released, "LB", SUBJECT, 1)
    assert SUBJECT in command("trace", released, "--record", GLUCOSE)


def test_an_old_value_is_traced_to_its_field_and_an_old_run_lists_no_people(released, capsys):
    assert '= "105"' in command("trace", released, "LB", SUBJECT, 1, "--variable", "LBSTRESN")
    assert main(["trace", str(released.root), "--person", "ehr", "1"]) == 2
    assert "of an earlier release" in capsys.readouterr().err


def test_diff_finds_the_result_that_changed_between_the_old_runs(released):
    printed = command("diff", released, "--all")
    assert all(text in printed for text in (SUBJECT, "LBORRES", "95", "105", "source data"))


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("/", SUBJECT),
        (f"/subject?usubjid={SUBJECT}", "Glucose"),
        (f"/row?dataset=LB&usubjid={SUBJECT}&seq=1&variable=LBSTRESN", "UNIT_CONVERTED"),
        (f"/record?id={GLUCOSE}", "observations.xlsx"),
        (f"/row?dataset=ADSL&usubjid={SUBJECT}&variable=SEX", "DM.SEX"),
        ("/variable?dataset=LB&variable=LBSTRESN", "earlier release"),
        ("/?find=old&arm=", SUBJECT),
        ("/runs?old=1&new=2", "A corrected glucose"),
        ("/log", "UNIT_CONVERTED"),
        ("/runs", "A corrected glucose"),
        ("/report", "Made-up people"),
    ],
)
def test_serve_shows_the_old_runs(released, path, text):
    with open_server(released, 0) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            connection = http.client.HTTPConnection("127.0.0.1", server.server_port)
            connection.request("GET", path)
            response = connection.getresponse()
            assert response.status == 200
            assert text in response.read().decode()
        finally:
            server.shutdown()


def test_a_new_run_continues_the_ledger(continued):
    assert "Every file of 3 runs matches" in command("verify", continued, "--head", HEAD)
    assert not list(continued.root.rglob("stale.txt"))


def test_each_person_keeps_their_usubjid(continued):
    old, new = (
        pyreadstat.read_xport(continued.root / f"runs/{run}/m5/datasets/OLD/tabulations/sdtm/dm.xpt")[0]
        for run in (2, 3)
    )
    assert len(old) == 5
    assert list(zip(new.USUBJID, new.BRTHDTC, strict=True)) == list(zip(old.USUBJID, old.BRTHDTC, strict=True))


def test_each_record_keeps_its_id(continued):
    old, new = (audited(continued, run, "records", "source, file, locator, record_id") for run in (2, 3))
    assert {Path(file).suffix for _, file, *_ in old} == {".csv", ".xlsx", ".ndjson", ".json", ".xml"}
    assert new == old


def test_trace_and_diff_reach_from_the_new_run_to_the_old(continued):
    assert SUBJECT in command("trace", continued, "--record", GLUCOSE)
    printed = command("diff", continued, 1, 3, "--all")
    assert all(text in printed for text in (SUBJECT, "LBORRES", "95", "105"))
    assert "Changed: source data, code." in printed

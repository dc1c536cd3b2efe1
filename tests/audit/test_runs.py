"""Several runs of one study: what is reused, what differs between them, and what the ledger holds."""

import json
import shutil

import pytest
from fhir import condition, patient
from lxml import html

from orchestration.cli import main
from rwd2cdisc.audit.ledger import read_ledger
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pages.views import VIEWS, Request
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.sources.ingest import ingest_source

pytestmark = pytest.mark.slow

HEADER = "person_id,system,code,text,value,unit,date"
EARLY, FIRST = "p,LOINC,2345-7,Glucose,80,mg/dL,2019-01-01", "p,LOINC,2345-7,Glucose,90,mg/dL,2020-01-01"
SECOND, GONE = "p,LOINC,2345-7,Glucose,100,mg/dL,2020-02-01", "p,LOINC,2160-0,Creatinine,1.1,mg/dL,2020-03-01"
PERSONS = ["person_id,sex,gender_identity,race", "p,female,male,Martian", "q,female,male,White"]


@pytest.fixture(scope="module")
def runs(shared_study):
    """Run 2 repeats 1; 3 has new data; 4 a new mapping; and 5 a new setting together with new data."""
    study, rebuilt = shared_study, {}
    study.write("terms.csv", "variable,source_value,target_value,rationale\nSEX,w,F,Local")
    study.fhir([patient("f"), condition("f")]).settings["mappings"] = ["terms.csv"]

    def publish(reason, **settings):
        run = study.publish(reason, **settings)
        rebuilt[int(run.name)] = study.rebuilt

    study.plain(persons=PERSONS, observations=[HEADER, FIRST, SECOND, GONE])
    publish("First")
    publish("Again")
    study.plain(persons=PERSONS, observations=[HEADER, SECOND.replace("100", "110"), FIRST, EARLY])
    publish("New delivery")
    study.write("terms.csv", "variable,source_value,target_value,rationale\nRACE,Martian,UNKNOWN,No such race")
    publish("Mapped a race")
    study.plain(persons=PERSONS, observations=[HEADER, SECOND.replace("100", "110"), FIRST])
    publish("Two changes", decisions={"sex_from": "gender_identity"})
    return study, rebuilt


def printed(capsys, *arguments, status=0):
    assert main(list(map(str, arguments))) == status
    captured = capsys.readouterr()
    return captured.out + captured.err


def differences(capsys, runs, old, new, dataset):
    found = json.loads(printed(capsys, "diff", runs[0].out.root, old, new, "--json"))
    return [
        (
            row["change"],
            row["usubjid"],
            row["cause"],
            {each["variable"]: (each["old"], each["new"]) for each in row["values"]},
        )
        for row in found["rows"]
        if row["dataset"] == dataset
    ]


def test_a_run_without_changes_builds_nothing_and_copies_the_last(runs, capsys):
    study, rebuilt = runs
    assert (rebuilt[2], [each["copy_of"] for each in read_ledger(study.out)]) == ([], [None, 1, None, None, None])
    assert "No row was added, deleted or altered" in printed(capsys, "diff", study.out.root, 1, 2)


def test_a_changed_mapping_rebuilds_only_what_reads_it(runs):
    assert {"stg_mappings", "dm"} <= set(runs[1][4])
    assert not {"rules", "stg_descriptions", "stg_fhir__resources", "stg_tables__facts"} & set(runs[1][4])


def test_only_changed_files_are_parsed(study):
    study.plain(persons=PERSONS, observations=[HEADER, FIRST]).fhir([patient("f")])
    with load_inputs(study.load(), study.out) as db:
        study.write("site/observations.csv", f"{HEADER}\n{SECOND}\n{GONE}")
        study.write("ehr/more.ndjson", json.dumps(condition("f")))
        assert [ingest_source(db, study.load(), name, study.out) for name in ("site", "ehr", "ehr")] == [
            (4, 2, 1),
            (2, 2, 1),
            (2, 2, 0),
        ]
        assert len(list(study.out.file_store.glob("site/*"))) == 2
    del study.settings["sources"]["ehr"]
    assert study.ingest().rows("select distinct source from raw.records") == [("site",)]


def test_a_run_that_reuses_work_equals_one_that_does_not(runs, tmp_path):
    study = runs[0]
    with load_inputs(study.load(), OutFolder(tmp_path)) as db:
        build_models(db)
        for table in ("sdtm.lb", "sdtm.dm", "audit.audit_log", "audit.audit_records"):
            assert db.execute(f"from {table} order by all").fetchall() == study.rows(f"from {table} order by all")


def test_diff_matches_rows_by_their_records_though_their_numbers_shift(runs, capsys):
    rows = {change: (cause, values) for change, _, cause, values in differences(capsys, runs, 2, 3, "LB")}
    assert len(differences(capsys, runs, 2, 3, "LB")) == 3
    assert rows["added"][1]["LBORRES"] == (None, "80")
    assert rows["deleted"][1]["LBTESTCD"] == ("CREAT", None)
    assert rows["altered"] == (
        "source data",
        {"LBORRES": ("100", "110"), "LBSTRESC": ("5.55074", "6.10582"), "LBSTRESN": ("5.55074", "6.10582")},
    )
    assert 'LBORRES: "100" -> "110"' in printed(capsys, "diff", runs[0].out.root, 2, 3)


def test_diff_names_a_mapping_as_the_cause(runs, capsys):
    ((change, subject, cause, values),) = differences(capsys, runs, 3, 4, "DM")
    assert (change, subject, cause, values["RACE"][1]) == ("altered", "T-p", "mapping", "UNKNOWN")


def test_where_several_things_changed_each_row_gets_its_own_cause_or_all_that_it_could_have(runs, capsys):
    assert [row[::2] for row in differences(capsys, runs, 4, 5, "LB")] == [("deleted", "source data")]
    assert [row[1:3] for row in differences(capsys, runs, 4, 5, "DM")] == [
        ("T-p", "source data or settings"),
        ("T-q", "settings"),
    ]
    assert differences(capsys, runs, 3, 5, "DM")[0][1:3] == ("T-p", "mapping")


def test_the_pages_compare_runs_and_export_the_comparison(runs):
    def answer(**parameters):
        return VIEWS["/runs"](Request(runs[0].out, {"old": "2", "new": "3"} | parameters))

    rows = html.fromstring(answer(dataset="LB")).xpath("//table[@id='differences']/tr[td]")
    assert sorted(row[0].text for row in rows) == ["added", "altered", "deleted"]
    assert ["altered", "LB", "T-p", 3, 3, "source data", "LBORRES", "100", "110"] in list(answer(format="csv").rows)


def test_a_records_history_outlasts_the_record_and_its_file(runs, capsys, tmp_path):
    shutil.copytree(runs[0].out.root, tmp_path / "kept", symlinks=True, ignore=shutil.ignore_patterns(".work"))
    (row,) = json.loads(printed(capsys, "trace", tmp_path / "kept", "LB", "T-p", 1, "--run", 1, "--json"))["rows"]
    found = json.loads(
        printed(capsys, "trace", tmp_path / "kept", "--record", row["records"][0]["record_id"], "--json")
    )
    assert (found["run"], "Creatinine" in found["as_received"]) == (2, True)
    assert [(each["reason"], each["fate"]) for each in found["history"]][1:3] == [
        ("Again", "submitted"),
        ("New delivery", None),
    ]


def test_a_records_history_shows_how_its_values_changed(runs, capsys):
    (row,) = json.loads(printed(capsys, "trace", runs[0].out.root, "DM", "T-p", "--json"))["rows"]
    assert 'DM.SEX: "F" -> "M"' in printed(
        capsys, "trace", runs[0].out.root, "--record", row["records"][0]["record_id"]
    )


def flip(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)


def edit_lines(path, change):
    path.write_bytes(b"".join(change(path.read_bytes().splitlines(keepends=True))))


def drop_last_run(out):
    shutil.rmtree(out / "runs/5")
    edit_lines(out / "ledger.jsonl", lambda lines: lines[:-1])


def point_latest_back(out):
    (out / "latest").unlink()
    (out / "latest").symlink_to("runs/4")


@pytest.fixture
def copy(runs, tmp_path):
    return shutil.copytree(runs[0].out.root, tmp_path / "out", symlinks=True, ignore=shutil.ignore_patterns(".work"))


@pytest.mark.parametrize(
    ("tamper", "named"),
    [
        (
            lambda out: flip(out / "runs/1/m5/datasets/T/tabulations/sdtm/lb.xpt"),
            "runs/1/m5/datasets/T/tabulations/sdtm/lb.xpt was changed",
        ),
        (lambda out: flip(out / "runs/3/manifest.json"), "runs/3/manifest.json was changed"),
        (lambda out: (out / "runs/2/audit/findings.csv").unlink(), "runs/2/audit/findings.csv was removed"),
        (lambda out: (out / "runs/2/audit/.note").touch(), "runs/2/audit/.note was added"),
        (lambda out: shutil.rmtree(out / "runs/5"), "runs/5 was removed"),
        (lambda out: (out / "runs/6").mkdir(), "runs/6 has no entry"),
        (lambda out: (out / "ledger.jsonl").unlink(), "ledger.jsonl was removed"),
        (
            lambda out: edit_lines(out / "ledger.jsonl", lambda lines: [*lines[:4], lines[4].replace(b"Two", b"No")]),
            "ledger.jsonl, line 5",
        ),
        (
            lambda out: edit_lines(out / "ledger.jsonl", lambda lines: [lines[0].replace(b": ", b":"), *lines[1:]]),
            "ledger.jsonl, line 1",
        ),
        (lambda out: edit_lines(out / "ledger.jsonl", lambda lines: lines[1:]), "ledger.jsonl, line 1"),
        (lambda out: edit_lines(out / "ledger.jsonl", lambda lines: [*lines, lines[4]]), "ledger.jsonl, line 6"),
        (lambda out: edit_lines(out / "ledger.jsonl", lambda lines: [*lines, b"\n"]), "ledger.jsonl, line 6"),
        (lambda out: edit_lines(out / "ledger.jsonl", lambda lines: lines[:-1]), "runs/5 has no entry"),
        (drop_last_run, "latest does not point to run 4"),
        (point_latest_back, "latest does not point to run 5"),
    ],
)
def test_verify_names_what_was_changed(copy, capsys, tamper, named):
    tamper(copy)
    assert named in printed(capsys, "verify", copy, status=1)


def test_only_a_kept_head_shows_that_the_last_run_was_removed_with_care(copy, capsys):
    head = printed(capsys, "verify", copy).split("Head: ")[1].split()[0]
    printed(capsys, "verify", copy, "--head", head)
    drop_last_run(copy)
    point_latest_back(copy)
    printed(capsys, "verify", copy)
    assert "cut short" in printed(capsys, "verify", copy, "--head", head, status=1)


def test_a_file_that_is_as_in_the_last_run_takes_no_room(runs):
    def shared(old, new):
        first, second = (runs[0].out.runs / str(number) for number in (old, new))
        files = (path.relative_to(second) for path in second.rglob("*") if path.is_file())
        return {name.name: (first / name).exists() and (first / name).samefile(second / name) for name in files}

    assert all(shared(1, 2).values())
    assert [shared(3, 4)[name] for name in ("source_records.parquet", "dm.xpt")] == [True, False]


def test_damage_to_the_last_run_does_not_pass_into_the_next(study, capsys):
    study.plain(persons=PERSONS)
    flip(study.publish() / "audit/source_records.parquet")
    study.publish()
    assert "runs/2" not in printed(capsys, "verify", study.out.root, status=1)


def test_after_pruning_the_folder_verifies_and_takes_a_new_run(study, capsys, tmp_path):
    study.plain(persons=PERSONS)
    first, *_ = [study.publish() for _ in range(3)]
    archived, out = shutil.copytree(first, tmp_path / "archived"), study.out.root
    head = printed(capsys, "verify", out).split("Head: ")[1].split()[0]
    assert "Removed runs 1, 2" in printed(capsys, "prune", out, "--keep", 1, "--reason", "Room")
    assert "prune removed 2 more" in printed(capsys, "verify", out, "--head", head)
    assert {key: read_ledger(study.out)[-1][key] for key in ("pruned", "reason")} == {
        "pruned": [1, 2],
        "reason": "Room",
    }
    assert "The oldest that it keeps is 3" in printed(capsys, "diff", out, 1, 3, status=2)
    assert study.publish().name == "4"
    assert "2 runs matches" in printed(capsys, "verify", out)
    flip(archived.rename(first) / "report.html")
    assert "runs/1/report.html was changed" in printed(capsys, "verify", out, status=1)


def test_pruning_does_not_excuse_a_run_that_it_did_not_remove(copy, capsys):
    printed(capsys, "prune", copy, "--keep", 3)
    shutil.rmtree(copy / "runs/3")
    assert "runs/3 was removed" in printed(capsys, "verify", copy, status=1)


def test_pruning_spares_the_latest_run_and_a_folder_that_does_not_verify(copy, capsys):
    assert "never removed" in printed(capsys, "prune", copy, "--keep", 0, status=2)
    flip(copy / "runs/1/report.html")
    assert "Nothing was removed" in printed(capsys, "prune", copy, "--keep", 1, status=1)
    assert OutFolder(copy).run_numbers() == [1, 2, 3, 4, 5]

"""Samples, the verdicts that come back, locks, and what `diff` says of an amendment. They share three runs."""

import csv
import json
import random
import shutil
import subprocess
from collections import Counter

import openpyxl
import pytest
from studies import Study

from orchestration.cli import main
from rwd2cdisc.audit import ledger
from rwd2cdisc.audit.diff import Comparison
from rwd2cdisc.audit.diff_overview import Overview
from rwd2cdisc.audit.lock import since_lock
from rwd2cdisc.audit.run_files import RunFiles
from rwd2cdisc.audit.sample import allocate
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder

pytestmark = pytest.mark.slow
needs_ssh = pytest.mark.skipif(not shutil.which("ssh-keygen"), reason="OpenSSH is not installed")
VERDICTS = {"p0": "confirmed", "p1": "confirmed", "p2": "confirmed", "p3": "refuted", "p4": "refuted", "p5": "unclear"}
PROFILE = """
title: Weights
tables:
  weights:
    files: [weights.csv]
    gives:
      - {to: persons, fields: {person_id: id}}
      - {to: observations, fields: {person_id: id, text: {value: Weight}, value: kg, unit: {value: UNIT}}}  # guess: by its name
"""


def outcome(**review):
    stated = {"code": "BLEED", "name": "Bleeding", "concept_set": "bleed", "adverse_event_term": "Haemorrhage"}
    return [stated | ({"review": review} if review else {})]


def lines_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def fill_in(path, verdict_of):
    sheet = (book := openpyxl.load_workbook(path)).active
    names = [cell.value for cell in sheet[1]]
    for row in sheet.iter_rows(min_row=2):
        cells = dict(zip(names, row, strict=True))
        if verdict := verdict_of({name: cell.value for name, cell in cells.items()}):
            cells["verdict"].value, cells["who"].value, cells["when"].value = verdict, "medical review", "2024-03-01"
    book.save(path)


@pytest.fixture(scope="module")
def reviewed(shared_study):
    """Run 1 is sampled. Run 2 has the verdicts, a correction, and an amended profile and code list."""
    study, people = shared_study, [f"p{number}" for number in range(8)]
    fills = (f"{who},dispensed,{('apixaban', 'warfarin')[n % 2]},2020-02-01" for n, who in enumerate(people))
    bleeds = [f"{who},ICD10CM,K92.2,2020-04-01" for who in people[:7]]
    study.plain(
        medications=["person_id,kind,text,start", *fills],
        conditions=["person_id,system,code,start", *bleeds, "p3,ICD10CM,K92.2,2020-04-03", "p7,ICD10CM,I10,2019-01-01"],
        coverage=["person_id,start,end", *(f"{who},2018-01-01,2020-12-31" for who in people)],
    )
    study.write("scales/weights.csv", "id,kg\nx,70")
    study.write("scales.yaml", PROFILE.replace("UNIT", "LB"))
    study.write("bleed.csv", "system,code\nICD10CM,K92.2\nICD10CM,K92.1")
    sets = {name: {"names": [name]} for name in ("apixaban", "warfarin")}
    arms = [{"code": name[:3].upper(), "name": name, "exposure": name} for name in sets]
    study.source("scales", "tables", profile="scales.yaml").publish(
        concept_sets=sets | {"bleed": {"file": "bleed.csv"}},
        cohort={"arms": arms, "end_date": "2020-12-31"},
        outcomes=outcome(),
    )
    for name, arguments in {"events": ["--outcome", "bleed"], "rows": ["--rows", "12"]}.items():
        assert main(["sample", str(study.out.root), "--to", str(study.folder / f"{name}.xlsx"), *arguments]) == 0
    fill_in(study.folder / "events.xlsx", lambda line: VERDICTS.get(line["person_id"]))
    fill_in(study.folder / "rows.xlsx", lambda line: "wrong" if line["dataset"] == "MH" else "right")
    shutil.copytree(
        study.out.root, study.folder / "with guesses", symlinks=True, ignore=shutil.ignore_patterns(".work")
    )
    ((record,),) = study.rows("select record_id from sdtm.mh")
    study.write(
        "fix.csv",
        f"record_id,action,field,old_value,new_value,reason,who,when\n{record},alter,code,I10,I11.9,=Why,dm,2024-02-01",
    )
    study.write("scales.yaml", PROFILE.replace("UNIT", "kg").replace("# guess", "#"))
    study.write("bleed.csv", "system,code\nICD10CM,K92.2\nICD10CM,K92.0")
    study.publish(
        outcomes=outcome(file="events.xlsx", counts="not_refuted"),
        quality={"reviews": "rows.xlsx"},
        corrections="fix.csv",
    )
    return study


def events(study):
    return dict(study.rows("select usubjid[3:], aval from adam.adtte where cnsr = 0"))


def test_an_allocation_has_its_total_and_is_proportional_above_the_least():
    assert allocate({"LB": 900, "CM": 97, "DM": 3}, 22, least=2) == {"LB": 18, "CM": 2, "DM": 2}
    for seed in range(200):
        draw = random.Random(seed)
        sizes, total = {str(n): draw.randrange(50) for n in range(draw.randrange(1, 6))}, draw.randrange(10, 120)
        taken = allocate(sizes, total, least=2)
        assert sum(taken.values()) == min(total, sum(sizes.values()))
        assert all(min(2, size) <= taken[name] <= size for name, size in sizes.items())


def test_the_seed_decides_a_sample_and_every_dataset_is_in_it(reviewed, tmp_path):
    def draw(name, seed):
        main(["sample", str(reviewed.out.root), "--rows", "10", "--seed", seed, "--to", str(tmp_path / name)])
        return lines_of(tmp_path / name)

    first = draw("a.csv", "1")
    assert first == draw("b.csv", "1") != draw("c.csv", "2")
    assert set(Counter(line["dataset"] for line in first)) == {"DM", "EX", "AE", "CE", "MH"}
    (line,) = (each for each in first if each["dataset"] == "MH")
    assert "MHSRCCD: I11.9" in line["row"]
    assert "code: I10" in line["records"]


def test_a_sample_never_overwrites_a_file(reviewed, capsys):
    assert main(["sample", str(reviewed.out.root), "--to", str(reviewed.folder / "rows.xlsx")]) == 2
    assert "may hold your work" in capsys.readouterr().err


def test_a_sample_of_events_does_not_tell_the_arm(reviewed):
    sheet = openpyxl.load_workbook(reviewed.folder / "events.xlsx").active
    text = " ".join(str(cell) for row in sheet.values for cell in row).lower()
    assert sheet.max_row == 8
    assert [word for word in ("api", "war", "t-p", "2020-02-01") if word in text] == []


def test_the_next_sample_offers_the_events_that_still_lack_a_verdict(reviewed, tmp_path):
    main(["sample", str(reviewed.out.root), "--outcome", "BLEED", "--to", str(tmp_path / "next.csv")])
    offered = {(line["person_id"], line["date"]) for line in lines_of(tmp_path / "next.csv")}
    assert offered == {("p3", "2020-04-03"), ("p6", "2020-04-01")}


def test_a_refuted_event_does_not_count_and_one_soon_after_it_is_a_warning(reviewed):
    assert events(reviewed) == {"p0": 61, "p1": 61, "p2": 61, "p3": 63, "p5": 61, "p6": 61}
    assert reviewed.rows("select usubjid from sdtm.ce order by 1") == [("T-p3",), ("T-p4",)]
    assert reviewed.rows("select rule, records from audit.findings where rule like 'REVIEW%'") == [
        ("REVIEW_INCOMPLETE", 1)
    ]


def test_the_verdicts_give_the_positive_predictive_value_by_arm(reviewed):
    assert [list(line.values()) for line in lines_of(reviewed.out.latest / "audit/validation.csv")] == [
        ["BLEED", "", "8", "6", "3", "2", "0.6", "0.230724", "0.882379"],
        ["BLEED", "API", "4", "3", "2", "1", "0.666667", "0.20766", "0.938508"],
        ["BLEED", "WAR", "4", "3", "1", "1", "0.5", "0.094531", "0.905469"],
    ]


def test_an_error_rate_weighs_each_verdict_by_the_rows_that_it_stands_for(reviewed):
    """The one wrong row is 1 of the 12 that were reviewed, and 1 of the source's 25."""
    (rate,) = lines_of(reviewed.out.latest / "audit/error_rates.csv")
    assert [rate[name] for name in ("source", "drawn_from", "reviewed", "wrong", "error_rate")] == [
        "site",
        "25",
        "12",
        "1",
        "0.04",
    ]
    assert 0 < float(rate["lower"]) < 0.04 < 0.25 < float(rate["upper"]) < 0.35
    report = (reviewed.out.latest / "report.html").read_text()
    assert [text for text in ("4.0 % (", "60.0 % (23.1–88.2)", "not measured") if text not in report] == []
    assert "=Why" not in report


def test_which_events_count_is_the_studys_choice(reviewed, tmp_path):
    shutil.copytree(reviewed.folder, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("out", "with guesses"))
    study = Study(tmp_path, lambda: reviewed.out)
    study.settings = reviewed.settings
    assert set(events(study.build(outcomes=outcome(file="events.xlsx", counts="confirmed")))) == {"p0", "p1", "p2"}
    study.write("late.csv", f"record_id,verdict,reason,who,when\n{'0' * 24},refuted,,mr,2024-03-01")
    files = ["events.xlsx", "late.csv"]
    assert events(study.build(outcomes=outcome(file=files))) == {f"p{number}": 61 for number in range(7)}
    assert study.rows("select rule, records from audit.findings where rule like 'REVIEW%'") == [("REVIEW_UNUSED", 1)]
    with pytest.raises(InputError, match=r"late\.csv, line 2: no source has the record"):
        study.build(outcomes=outcome(file=files, counts="not_refuted"))


def test_a_run_keeps_what_defined_it(reviewed):
    run = RunFiles(reviewed.out.run(2))
    kept = {each["path"]: (run.audit / each["kept_as"]).read_bytes() for each in run.listed("definition")}
    own = ("study.yaml", "scales.yaml", "bleed.csv", "fix.csv", "events.xlsx", "rows.xlsx")
    assert kept.pop("_built-in/plain.yaml")
    assert kept == {name: (reviewed.folder / name).read_bytes() for name in own}


def test_the_package_lists_every_code_of_a_concept_set(reviewed):
    sheet = openpyxl.load_workbook(next(reviewed.out.latest.glob("m5/**/data-dictionary.xlsx")))["Concept sets"]
    assert [(row[3], row[5]) for row in sheet.values if row[0] == "bleed"] == [
        ("K92.0", "Hematemesis"),
        ("K92.2", "Gastrointestinal hemorrhage, unspecified"),
    ]


def test_diff_names_what_an_amendment_changed_and_the_cause_of_each_row(reviewed):
    comparison = Comparison(reviewed.out.run(1), reviewed.out.run(2))
    changed = {each["key"]: (each["old"], each["new"]) for each in Overview(comparison).settings}
    assert changed["scales.yaml: tables.weights.gives.1.fields.unit.value"] == ("LB", "kg")
    assert changed["concept_sets.bleed: ICD10CM K92.1"] == ("included", None)
    assert (None, '"I10" to "I11.9" (dm: =Why)') in changed.values()
    causes = {(row["dataset"], row["usubjid"]): row["cause"] for row in comparison.rows()}
    assert causes["MH", "T-p7"] == "correction"
    assert causes["ADTTE", "T-p4"] == causes["ADTTE", "T-p3"] == "chart review"


@pytest.fixture
def locked(reviewed, tmp_path):
    """A copy of the two runs, of which the second is locked, beside the keys `qa` and `other`."""
    out = OutFolder(tmp_path / "out")
    shutil.copytree(reviewed.out.root, out.root, symlinks=True, ignore=shutil.ignore_patterns(".work"))
    for name in ("qa", "other"):
        subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", tmp_path / name], check=True)
        (tmp_path / f"{name}.signers").write_text(f"{name}@example.org {(tmp_path / f'{name}.pub').read_text()}")
    assert main(["lock", str(out.root), "--key", str(tmp_path / "qa"), "--meaning", "Approved"]) == 0
    return out


def verified(out, signers="qa"):
    return main(["verify", str(out.root), "--signers", str(out.root.parent / f"{signers}.signers")])


def rewrite(out, change):
    """A new chain that fits together, as whoever can write to the folder could make it."""
    previous, lines = None, []
    for entry in filter(None, map(change, ledger.read_ledger(out))):
        lines.append(ledger._line(entry | {"previous": previous}))
        previous = json.loads(lines[-1])["hash"]
    out.ledger.write_bytes(b"".join(lines))


@needs_ssh
def test_verify_names_the_signer_and_refuses_another_key(locked, capsys):
    assert verified(locked) == 0
    assert "by qa@example.org (SHA256:" in capsys.readouterr().out
    assert verified(locked, "other") == 1
    assert "does not allow" in capsys.readouterr().err


@needs_ssh
@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda entry: entry | {"reason": "Another"} if entry["run"] == 1 else entry, "does not fit its signature"),
        (lambda entry: entry | {"locked": "Final"} if "locked" in entry else entry, "does not fit its signature"),
        (lambda entry: None if "locked" in entry else entry, "has no lock"),
    ],
)
def test_a_rewritten_chain_shows(locked, capsys, change, message):
    rewrite(locked, change)
    assert verified(locked) == 1
    assert message in capsys.readouterr().err


@needs_ssh
def test_a_run_with_open_guesses_or_a_wrong_key_locks_nothing(reviewed, locked, capsys):
    key, before = locked.root.parent / "qa", locked.ledger.read_bytes()
    assert main(["lock", str(reviewed.folder / "with guesses"), "--key", str(key), "--meaning", "Approved"]) == 2
    assert "scales.yaml, line 8" in capsys.readouterr().err
    assert main(["lock", str(locked.root), "--key", f"{key}.signers", "--meaning", "Approved"]) == 2
    assert locked.ledger.read_bytes() == before


@needs_ssh
def test_a_locked_run_outlasts_pruning_and_a_later_one_says_what_changed(locked):
    # Run 1 is published again as run 3.
    shutil.copytree(locked.run(1), locked.fresh(locked.draft), dirs_exist_ok=True)
    ledger.publish(locked, ledger.Occasion(), None)
    assert since_lock(locked, 3) == (
        'Changed since run 2 was locked as "Approved": correction, chart review, settings, profile, code list.'
    )
    assert main(["prune", str(locked.root), "--keep", "1"]) == 0
    assert locked.run_numbers() == [2, 3]
    assert verified(locked) == 0

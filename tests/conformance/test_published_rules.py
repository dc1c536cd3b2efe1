"""Each check of SDTM's structure and of ADaM with its fault planted, and the seeds that account for the rules."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
import test_validator_rules as of_the_data
from small_datasets import OWN, faults, small_table
from studies import as_if_large
from two_arms import two_arms

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.conformance.checks import checks
from rwd2cdisc.conformance.results import FAMILIES, findings, record, refuse_errors
from rwd2cdisc.conformance.validator import validator_tasks
from rwd2cdisc.database import connect
from rwd2cdisc.datasets.buckets import buckets_of
from rwd2cdisc.datasets.metadata import datasets_in
from rwd2cdisc.datasets.tables import Table, submitted_tables
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.overlap import carry_out, in_turn
from rwd2cdisc.study.review import Conformance

pytestmark = pytest.mark.slow

FAULTS = faults("sdtm") + faults("adam")
CHECK_OF = {rule: check for check in checks().values() for rule in check.ids.split()}
SEEDS = {name: read_seed(name) for name in ("fda_rules", "adam_rules")}
MEDDRA = "insert into terminology.meddra values (1, 'Lowest', 2, 'Preferred', 3, 'High', 4, 'Group', 5, 'Organs')"
# The rules for ADaM that the checks of every dataset cover, each with the finding that its damage gives.
COVERED = {
    "AD0053": ("update adam.adtte set usubjid = 'T-x' where usubjid = 'T-c'", "REFERENCE_BROKEN", "ADTTE", "USUBJID"),
    "AD0054": ("insert into adam.adsl from adam.adsl where usubjid = 'T-a'", "KEY_REPEATED", "ADSL", None),
    "AD0141": ("update adam.adtte set param = usubjid", "TEST_NAMES_DIFFER", "ADTTE", "PARAMCD"),
    "AD0142": ("update adam.adlb set param = 'One'", "TEST_NAMES_DIFFER", "ADLB", "PARAMCD"),
    "AD0204": ("update adam.adsl set age = 1", "ADAM_DIFFERS", "ADSL", "AGE"),
    "AD0205": ("update adam.adsl set ageu = 'DAYS'", "ADAM_DIFFERS", "ADSL", "AGEU"),
    "AD0206": ("update adam.adsl set sex = 'U'", "ADAM_DIFFERS", "ADSL", "SEX"),
    "AD0207": ("update adam.adsl set race = null", "ADAM_DIFFERS", "ADSL", "RACE"),
    "AD0208": ("update adam.adsl set subjid = 'x'", "ADAM_DIFFERS", "ADSL", "SUBJID"),
    "AD0209": ("update adam.adsl set siteid = 'x'", "ADAM_DIFFERS", "ADSL", "SITEID"),
    "AD0210": ("update adam.adsl set arm = 'x'", "ADAM_DIFFERS", "ADSL", "ARM"),
    "AD0258": ("update adam.adae set aeseq = 9, parent_seq = 9", "ADAM_DIFFERS", "ADAE", "AESEQ"),
    "CT2001": ("update adam.adtte set sex = 'X'", "OUTSIDE_CODELIST", "ADTTE", "SEX"),
    "CT2002": ("update adam.adlb set anrind = 'ODD'", "CODELIST_EXTENDED", "ADLB", "ANRIND"),
}
# test_conformance.py plants the faults of these.
ELSEWHERE = {"AD0001", "SD0037", "SD0054", "SD0060", "SD0061", "SD1063"}
OF_THEIR_OWN = {"SD1071", "SD9999", "AD0253"}


@pytest.fixture(scope="module")
def built(shared_study):
    return two_arms(shared_study).build()


@pytest.fixture(scope="module")
def damaged(built, tmp_path_factory):
    """The findings after all damage at once."""
    damage = [each for each, *_ in COVERED.values()]
    damage += ["update adam.advs set ady = 0, chg = 1", "update adam.adsl set trtsdt = trtedt + 1"]
    export = built.damaged(tmp_path_factory.mktemp("adam"), "; ".join(damage))
    with connect(export.out.warehouse) as db:
        export.check_conformance(db)
        return {(each["rule"], each["dataset"], each["variable"]): each for each in findings(db)}


@pytest.fixture(scope="module")
def db(built, tmp_path_factory):
    with connect(built.damaged(tmp_path_factory.mktemp("small"), MEDDRA).out.warehouse) as db:
        yield db


def outcomes(db, tables, chosen=None):
    return [row for rows in carry_out(db, in_turn, validator_tasks(tables, chosen)) for row in rows if row["records"]]


def found(db, rule, table):
    """Beside it, MH is submitted."""
    tables = [table] if table.name == "MH" else [table, Table(datasets_in("sdtm")["MH"], 0, "", {})]
    return [each for each in outcomes(db, tables, [CHECK_OF[rule]]) if each["dataset"] == table.name]


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault.rule)
def test_a_check_passes_sound_rows_and_finds_their_fault(db, fault):
    assert not found(db, fault.rule, small_table(db, fault.dataset, fault.sound))
    assert found(db, fault.rule, small_table(db, fault.dataset, fault.broken))


def test_a_dataset_above_five_gigabytes_is_a_finding(db):
    table = replace(small_table(db, "XF", [{"STUDYID": "T", "XFSEQ": "1"}]), widths={"STUDYID": 2})
    assert [bool(found(db, "SD1071", replace(table, rows=rows))) for rows in (500_000_000, 500_000_001)] == [
        False,
        True,
    ]


def test_a_custom_dataset_of_no_general_class_is_a_finding(db):
    tables = (small_table(db, name, [{"STUDYID": "T"}], "SPECIAL PURPOSE") for name in ("SV", "XS"))
    assert [bool(found(db, "SD9999", each)) for each in tables] == [False, True]


def test_an_adverse_event_that_adae_lacks_is_a_finding(db):
    adsl = small_table(db, "ADSL", [{"STUDYID": "T", "USUBJID": "T-c"}])
    assert not found(db, "AD0253", adsl)
    db.execute("insert into sdtm.ae (usubjid, aeseq) values ('T-c', 1)")
    assert found(db, "AD0253", adsl)


@pytest.mark.parametrize("value", ["text", "-1.5"])
@pytest.mark.parametrize("name", OWN)
def test_no_type_of_a_sponsors_variable_stops_the_checks(db, name, value):
    is_alike = (each for each in FAULTS if each.dataset.startswith("AD") == name.startswith("AD"))
    prefixes = "|".join([*OWN, "AE", "CE", "CM", "MH", "SU"])
    names = {key for each in is_alike for key in each.broken[-1] | each.sound[-1]}
    names = names if name == "ADX" else {re.sub(f"^({prefixes})", name, each) for each in names}
    table = small_table(db, name, [dict.fromkeys(sorted(names), value) | {"USUBJID": "T-a"}])
    assert {"SD0055", "AD0041", "AD0058"} & {each["rule"] for each in outcomes(db, [table])}


@pytest.mark.parametrize("rule", COVERED)
def test_the_checks_of_every_dataset_cover_a_rule_for_adam(damaged, rule):
    assert rule in damaged[COVERED[rule][1:]]["message"]


def test_a_fault_of_adam_is_a_note_that_names_its_variables(damaged):
    notes = {key: each["records"] for key, each in damaged.items() if each["severity"] == "note"}
    expected = {("AD0046", "ADVS", "ADY"): 1, ("AD0132B", "ADVS", "CHG"): 1, ("AD0121", "ADSL", "TRTSDT"): 4}
    assert {key: notes.get(key) for key in expected} == expected


def test_a_dataset_without_its_treatment_its_relative_day_and_a_core_variable_has_three_notes(built, tmp_path):
    export = built.damaged(tmp_path, "insert into adam.advs select * replace (9 as vsseq) from adam.advs")
    [advs] = (each for each in export.tables["adam"] if each.name == "ADVS")
    kept = tuple(each for each in advs.dataset.variables if each.name not in ("TRTP", "TRTA", "ADY", "SEX"))
    export.tables["adam"] = [replace(advs, dataset=replace(advs.dataset, variables=kept))]
    with connect(export.out.warehouse) as db:
        export.check_conformance(db)
        notes = {each["rule"]: each["variable"] for each in findings(db) if each["dataset"] == "ADVS"}
    assert (notes["AD0047"], notes["ADAM_TIMING_MISSING"]) == ("TRTP", None)
    assert "SEX" in notes["ADAM_CORE_MISSING"].split()


def test_the_built_in_datasets_trip_only_the_rules_that_their_data_explain(built):
    with connect(built.out.warehouse) as db:
        refuse_errors(db)
        rules = {each.rule for each in FAULTS} - {"ADAM_CORE_MISSING"}
        tripped = {(each["rule"], each["variable"]) for each in findings(db) if each["rule"] in rules}
    # The one adverse event has no end.
    assert tripped == {("SD1078", "AEENDY")}


def test_buckets_and_a_census_find_what_the_whole_finds(built, tmp_path):
    damage = (
        "update adam.adlb set ablfl = 'Y', base = 1; insert into adam.adlb from adam.adlb; update adam.adtte set cnsr = -1; "
        "update sdtm.dm set subjid = 'a'; update sdtm.suppqual set qlabel = 'One'; update sdtm.mh set mhstdy = null"
    )
    with connect(built.damaged(tmp_path, damage).out.warehouse) as db:
        whole = outcomes(db, submitted_tables(db, "sdtm") + submitted_tables(db, "adam"))
        with as_if_large():
            parts = [it for name in ("sdtm", "adam") for it in submitted_tables(db, name, buckets=buckets_of(db, 3))]
        assert outcomes(db, parts) == whole
    assert {"AD0152", "AD0153", "AD0169", "SD1001", "SD1130", "SD1078"} <= {each["rule"] for each in whole}


def test_every_rule_of_a_check_has_a_fault():
    of_data = {rule for first in of_the_data.FAULTS | of_the_data.WITHOUT for rule in checks()[first].ids.split()}
    assert {each.rule for each in FAULTS} | OF_THEIR_OWN | of_data == CHECK_OF.keys()


def test_every_check_is_worded_in_english_and_chinese():
    for texts in (each for check in checks().values() for each in (check.says, check.why)):
        assert texts.keys() == {"en", "zh"}
        assert texts["en"].isascii() and not texts["zh"].isascii() and "{" not in texts["en"] + texts["zh"]


def test_a_study_may_make_a_note_on_adam_an_error_and_explain_it(built, tmp_path):
    export = built.damaged(tmp_path, "update adam.adae set astdy = 0, aendy = 0")
    explained = [{"rule": "AD0046", "dataset": "adae", "text": "As agreed."}]
    with connect(export.out.warehouse) as db:
        export.check_conformance(db)
        record(db, [], Conformance(errors=["AD0046"]))
        with pytest.raises(ConformanceError, match="AD0046 in ADAE"):
            refuse_errors(db)
        record(db, [], Conformance(errors=["AD0046"], explanations=explained))
        assert [each["explanation"] for each in findings(db) if each["rule"] == "AD0046"] == ["As agreed."]


def test_the_seeds_call_those_rules_checked_that_a_check_names():
    of_every_dataset = {rule for rules in FAMILIES.values() for rule in rules}
    rows = [row for each in SEEDS.values() for row in each]
    assert all(bool(row["check"]) == (row["status"] == "checked") and row["reason"] for row in rows)
    stated = {row["id"]: row["check"] for row in rows if row["check"] and row["check"] not in of_every_dataset}
    assert stated == {rule: check.rule for rule, check in CHECK_OF.items()}
    assert {row["id"] for row in SEEDS["adam_rules"] if row["check"] in of_every_dataset} == COVERED.keys() | ELSEWHERE


def test_a_rule_that_cannot_happen_names_the_test_that_tries_it():
    tests = re.findall(r"(?m)^def (test_\w+)", Path(__file__).with_name("test_sponsors_faults.py").read_text())
    for row in (row for each in SEEDS.values() for row in each):
        assert row["test"] in (tests if row["status"] == "cannot happen" else [""]), row["id"]


def test_the_manual_has_the_seeds_counts():
    page = (Path(__file__).parents[2] / "docs/reviewer.md").read_text()
    stated = re.findall(r"(?m)^\| `([a-z ]+)` \|.*\| (\d+) \| (\d+) \|$", page)
    counts = [Counter(row["status"] for row in each) for each in SEEDS.values()]
    assert {status: (int(a), int(b)) for status, a, b in stated} == {
        status: (counts[0][status], counts[1][status]) for status in counts[0] | counts[1]
    }

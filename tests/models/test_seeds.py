"""The seeds and the models' metadata, against each other and against the standards."""

import csv
import gzip
import re
from collections import Counter

import pytest
from studies import SHARED, needs_shared

from rwd2cdisc import bundle
from rwd2cdisc.bundle import read_seed
from rwd2cdisc.datasets.metadata import datasets_in
from rwd2cdisc.terminology.codelists import load_terminology
from rwd2cdisc.terminology.units import conversion

CODELISTS = load_terminology().codelists


def test_every_target_in_the_seeds_is_a_cdisc_term():
    used = [(row["list"], row["target_value"]) for name in ("value_mappings", "race_codes") for row in read_seed(name)]
    own = {row["testcd"] for row in read_seed("analytes") if row["own_name"]}
    for row in read_seed("tests") + read_seed("analytes"):
        used += [
            (f"{row['domain']}TESTCD", None if row["testcd"] in own else row["testcd"]),
            ("SPECTYPE", row["specimen"]),
            ("POSITION", row.get("position")),
        ]
        used += [("UNIT", row.get(unit)) for unit in ("standard_unit", "conventional_unit") if row.get(unit) != "none"]
    assert [
        (name, term) for name, term in used if term and name in CODELISTS and term not in CODELISTS[name].allowed(name)
    ] == []


def test_no_wording_has_two_targets():
    rows = read_seed("value_mappings")
    counts = Counter((row["list"], row["system"], value) for row in rows for value in row["source_values"].split("|"))
    counts += Counter((row["system"], row["code"]) for row in read_seed("tests"))
    assert [key for key, count in counts.items() if count > 1] == []


def test_loinc_codes_have_their_check_digit():
    def check_digit(digits):
        doubled = "".join(str(int(digit) * (2 - place % 2)) for place, digit in enumerate(reversed(digits)))
        return str(-sum(map(int, doubled)) % 10)

    codes = [row["code"] for row in read_seed("tests") if row["system"] == "LOINC"]
    assert len(codes) >= 300
    assert [code for code in codes if check_digit(code[:-2]) != code[-1]] == []


def test_each_conventional_unit_converts_to_its_standard_unit():
    general = {row["testcd"]: row for row in read_seed("analytes") if not row["specimen"] and row["domain"] == "LB"}
    for row in read_seed("analytes"):
        if row["conventional_unit"]:
            constants = (float(general[row["testcd"]][name] or 0) for name in ("molar_mass", "charge"))
            assert conversion(row["conventional_unit"], row["standard_unit"], *constants), row


def test_every_rule_is_stated_once_and_used():
    rules = read_seed("rules")
    assert all(row["rationale"] and row["impact"] for row in rules)
    assert len({row["rule"] for row in rules}) == len(rules)
    paths = [
        *bundle.DBT_PROJECT.rglob("*.sql"),
        *(bundle.ROOT / "rwd2cdisc").rglob("*"),
        bundle.SEEDS / "fhir_statuses.csv",
        bundle.SEEDS / "non_events.csv",
    ]
    words = {
        word
        for path in paths
        if path.suffix in (".sql", ".py", ".csv", ".yaml")
        for word in re.findall(r"\w+", path.read_text())
    }
    assert [row["rule"] for row in rules if row["rule"] not in words] == []


def test_no_two_variables_continue_under_one_name():
    for dataset in datasets_in("sdtm").values():
        long = [v for v in dataset.variables if v.is_text and (v.traced or v.origin == "Collected") and not v.is_date]
        names = [f"{(v.continues_as or v.name)[:7]}1" for v in long if not v.name.startswith("RACE")]
        assert len(set(names)) == len(names), dataset.name


@needs_shared
def test_the_terms_and_c_codes_are_those_of_the_published_terminology():
    with gzip.open(SHARED / "data/standards/sdtm-ct-2025-03-28.evs.txt.gz", "rt", encoding="utf-8") as lines:
        rows = list(csv.reader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
    heads = {row[4]: (row[0], row[2] == "Yes") for row in rows if not row[1]}
    for name, codelist in CODELISTS.items():
        assert (codelist.code, codelist.extensible) == heads[name]
        assert codelist.terms == {row[4]: row[0] for row in rows if row[1] == codelist.code}


@needs_shared
@pytest.mark.parametrize("name", sorted(set(datasets_in("sdtm")) - {"LC"}))
def test_variables_follow_the_implementation_guide(name):
    with (SHARED / "data/standards/sdtmig-3-4-variables.csv").open(encoding="utf-8") as lines:
        guide = {row["Variable Name"]: row for row in csv.DictReader(lines) if row["Dataset Name"] == name}
    ours = [each for each in datasets_in("sdtm")[name].variables if each.name in guide]
    assert [(each.name, each.label, each.core, each.is_text) for each in ours] == [
        (variable, row["Variable Label"][:40].strip(), row["Core"], row["Type"] == "Char")
        for variable, row in guide.items()
        if row["Core"] != "Perm" or variable in {each.name for each in ours}
    ]

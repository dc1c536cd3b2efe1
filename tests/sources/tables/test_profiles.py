"""The profile language, on the example that the documentation walks through."""

import shutil

import pytest
import yaml

from rwd2cdisc import bundle
from rwd2cdisc.errors import InputError

EXAMPLE = bundle.ROOT / "examples" / "clinic"


def clinic(study, old="", new=""):
    shutil.copytree(EXAMPLE, study.folder, dirs_exist_ok=True)
    study.settings["sources"] = yaml.safe_load((EXAMPLE / "study.yaml").read_text())["sources"]
    study.write("clinic.profile.yaml", (EXAMPLE / "clinic.profile.yaml").read_text().replace(old, new))
    return study


@pytest.fixture(scope="module")
def built(shared_study):
    return clinic(shared_study).build()


def test_the_documentation_shows_this_profile():
    assert (EXAMPLE / "clinic.profile.yaml").read_text() in (bundle.ROOT / "docs" / "profiles.md").read_text()


def test_files_with_other_column_names_make_one_table(built):
    assert built.rows("select subjid, sex, brthdtc from sdtm.dm order by 1") == [
        ("001", "F", "1961-12-24"),
        ("002", "M", "1970-02-13"),
    ]


def test_wide_columns_and_split_cells_become_rows(built):
    assert sorted(built.of("001", "mh", "mhsrccd, mhdtc")) == [("E11.9", "2021-03-25"), ("I10", "2021-03-25")]
    assert built.of("001", "vs", "vstestcd, vsorres") == [("DIABP", "95"), ("SYSBP", "150")]


def test_an_order_takes_its_person_and_date_from_its_header_and_its_name_from_a_lookup(built):
    assert built.of("001", "cm", "cmtrt, cmdose, cmstdtc, records") == [("Metformin", 500, "2021-03-25", 2)]
    assert built.rows("select use from raw.files where file = 'formulary.csv'") == [("lookup",)]


def test_an_exclusion_names_its_rule_and_passes_to_the_rows_that_join(built):
    assert built.fate("T99") == [("excluded", "TEST_PATIENT")] * 2
    assert built.fate("V3") == [("excluded", "STATUS_ERROR")] * 2
    assert built.fate("V9") == [("quarantined", "PERSON_UNKNOWN")]


def test_each_step_of_a_value_is_logged(built):
    steps = "select rule, old_value, new_value from log where usubjid = 'T-001' and variable = ? order by step, seq"
    assert built.rows(steps, "SEX") == [("PROFILE_MAP", "2", "Female"), ("MAPPED_BUILT_IN", "Female", "F")]
    assert built.rows(steps, "BRTHDTC") == [("DATE_REWRITTEN", "24.12.1961", "1961-12-24")]
    assert built.rows(steps, "CMDOSE") == [("PROFILE_EXPRESSION", "0,5", "500.000")]
    assert built.rows(steps, "VSORRES")[0] == ("PROFILE_SPLIT", "150/95", "95")


def test_each_fields_source_columns_are_kept(built):
    found = built.rows(
        "select source_columns from raw.fields where field = 'birth_date' or entity = 'medications' and field = 'text' order by 1"
    )
    assert found == [("Born; Date of birth",), ("formulary.name",)]


def test_a_lookup_with_a_repeated_key_neither_multiplies_rows_nor_picks_one(study):
    clinic(study).write("data/formulary.csv", "Item No;Name\n17;Metformin\n17;Aspirin\n")
    assert study.ingest().rows(
        "select text from raw.table_facts where entity = 'medication' and person_id = '001'"
    ) == [(None,)]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "birth_date: born",
            "birthdate: born",
            'line 16, tables.patients.gives.0.fields.birthdate: persons have no field "birthdate". Did',
        ),
        (
            "birth_date: born",
            "birth_date: bron",
            'no column "bron", which .*tables.patients.gives.0.fields.birth_date asks for',
        ),
        ("like 'T%'", "like like", "tables.patients.exclude.0.when: not valid SQL"),
        ("like 'T%'", "in (select 1)", "write one expression"),
        ("like 'T%'", "> now()", "another result in each run"),
        ("try_cast(grams as decimal(9, 3))", "grams", r"tables.orders.gives.0: No function matches"),
        ("try_cast(grams", "cast(visit_no", r"tables.orders.gives.0: Could not convert"),
        ("rule: TEST_PATIENT}", "rule: TEST_PATIENTS}", 'unknown rule "TEST_PATIENTS". Did you mean "TEST_PATIENT"'),
        (
            "table: formulary",
            "table: formulae",
            'orders.join.drug: "formulae" names no table. Did you mean "formulary"',
        ),
        ("files: pat_*", "files: pts_*", "holds no people"),
        ("formulary: {lookup: true}", "formulary: {lookup: true, files: drugs}", "tables.formulary: no file"),
        ("each: dx{n}", "each: diag{n}", "no column of the files is named like diag"),
        ("{value: OUTPATIENT}", "{value: A, sql: b}", "exactly one of"),
    ],
)
def test_a_mistake_is_reported_in_the_profiles_terms(study, old, new, message):
    with pytest.raises(InputError, match=message):
        clinic(study, old, new).ingest()

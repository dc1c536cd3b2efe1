"""The checks for the FDA's validator rules, each with its fault planted."""

from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook
from studies import SHARED, needs_shared
from two_arms import two_arms

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.conformance.validator import check_validator_rules, checks
from rwd2cdisc.database import connect, scalar
from rwd2cdisc.datasets.catalog import study_datasets
from rwd2cdisc.datasets.tables import Table

pytestmark = pytest.mark.slow


def summary(parameter, value, sequence=1):
    return f"insert into sdtm.ts (tsparmcd, tsval, tsseq) values ('{parameter}', '{value}', {sequence})"


def row(dataset, **values):
    names = ", ".join(name if name.isupper() else dataset + name for name in values)
    return f"insert into sdtm.{dataset} (usubjid, {names}) values ('T-a', {', '.join(map(repr, values.values()))})"


FAULTS = {
    "SD0013": row("cm", stdtc="2020-02-02", endtc="2020-01"),
    "SD0012": row("cm", stdy=2, endy=1),
    "SD0025": row("lb", dtc="2020-02-02T10:00", endtc="2020-02-02T09:00"),
    "SD0024": row("lb", endtc="2020"),
    "SE0009": row("vs", orres="1"),
    "SD0022": row("mh", dtc="2019"),
    "SD0021": row("pr", stdtc="2020"),
    "SD0031": row("mh", endtc="2019"),
    "SD1118": row("ds", term="DEATH"),
    "SD1202": row("cm", stdtc="2021-01-01"),
    "SD1203": row("lb", dtc="2021"),
    "SD1204": row("ho", endtc="2021-01-01"),
    "SD1144": row("mh", stdtc="2020-01-02"),
    "SD1145": row("mh", endtc="2020-02"),
    "SD1135": row("ex", stdy=-1),
    "SD0080": row("ae", stdtc="2021-01-01"),
    "SD0082": row("ex", endtc="2021-01-01"),
    "SD1205": row("ex", stdtc="2019-12-31"),
    "SD0014": row("cm", dose=-1),
    "SD0035": row("cm", dostxt="1-2"),
    "SD1249": row("ex", trt="Placebo", dose=5),
    "SD0042": row("su", presp="Y"),
    "SD0036": row("lb", orres="5"),
    "SD0026": row("vs", orres="5"),
    "SD0029": row("lb", stresc="5"),
    "SD1122": row("lb", stresc="5"),
    "SD0028": row("lb", stnrlo=2, stnrhi=1),
    "SD1137": row("vs", drvfl="Y", orres="1"),
    "SD1011": row("vs", evlint="one day"),
    "SD0007": "insert into sdtm.lb select * replace ('g/L' as lbstresu) from sdtm.lb",
    "SD1117": "insert into sdtm.vs from sdtm.vs",
    "SD1201": "insert into sdtm.mh from sdtm.mh",
    "SD1039": row("ho", term="INPATIENT", cat="INPATIENT"),
    "SD1098": row("cm", scat="VACCINE"),
    "SD1272": row("pr", trt="Other"),
    "SD1021": row("lb", orres="."),
    "SD1096": row("mh", term="x" * 200),
    "SD0008": row("ae", decod="Bleed"),
    "SD1313": row("ds", cat="DISPOSITION EVENT"),
    "SD1253": row("dd", testcd="PRCDTH"),
    "SD1252": row("ss", stresc="DEAD"),
    "SD2005": "update sdtm.dm set dthdtc = null",
    "SD1121": "update sdtm.dm set age = null",
    "SD0087": "update sdtm.dm set rfendtc = null",
    "SD1002": "update sdtm.dm set rfendtc = '2019'",
    "SD1210": row("dm", ARMCD="FLX"),
    "SD0070": "delete from sdtm.ex",
    "SD0069": "delete from sdtm.ds",
    "SD1214": summary("NARMS", "2", 2),
    "SD1215": summary("AGEMAX", "80"),
    "SD1221": summary("RANDQT", "2"),
    "SD2245": summary("SENDTC", "31/12/2020"),
    "CT2004": summary("RANDOM", "No"),
    "SD1323": summary("FCNTRY", "Taiwan"),
    "SD1297": summary("REGID", "UNK"),
    "SD1306": summary("HLTSUBJI", "N"),
    "SD1308": summary("ADDON", "Y"),
    "SD2242": summary("TRT", "Aspirin"),
    "SD2240": summary("INDIC", "Gout"),
    "SD2243": summary("PCLAS", "Antidepressant"),
}
WITHOUT = {
    "SD1077": "EPOCH", "SD1083": "LBDY", "SD1087": "CMSTDY", "SD1091": "CMENDY", "SD1106": "AE", "SD1107": "LB",
    "SD1108": "VS", "SD1109": "EX", "SD1110": "DS", "SD1111": "SE", "SD1112": "TA", "SD1113": "TE", "SD1061": "MB",
}  # fmt: skip


@pytest.fixture(scope="module")
def built(shared_study):
    identity = shared_study.settings["study"] | {"codes": {"fluoxetine": "01K63SUP8D"}}
    return two_arms(shared_study).build(study=identity, outputs={"repeat_source_codes": False})


@pytest.fixture
def db(built):
    with connect(built.out.warehouse) as db:
        db.begin()
        yield db
        db.rollback()


def failing(db, rule, without=None):
    datasets = [each for each in study_datasets(db).values() if each.name != without]
    tables = [
        Table(replace(it, variables=tuple(v for v in it.variables if v.name != without)), 1, "", {}) for it in datasets
    ]
    check_validator_rules(db, tables, [checks()[rule]])
    return scalar(db, "select sum(records) from audit.validator")


@pytest.mark.parametrize("rule", FAULTS)
def test_a_check_finds_its_fault(db, rule):
    before = failing(db, rule)
    db.execute(FAULTS[rule])
    assert failing(db, rule) > before


@pytest.mark.parametrize("rule", WITHOUT)
def test_a_check_misses_a_variable_or_a_dataset(db, rule):
    assert failing(db, rule, WITHOUT[rule]) > failing(db, rule)


def test_a_partial_end_in_the_month_of_its_start_is_not_before_it(db):
    db.execute(row("cm", stdtc="2020-02-02", endtc="2020-02"))
    assert failing(db, "SD0013") == 0


@needs_shared
def test_the_seed_accounts_for_every_published_rule_for_sdtm():
    rows = (
        CalamineWorkbook.from_path(SHARED / "data/standards/fda-validator-rules-1-3.xlsx")
        .get_sheet_by_index(1)
        .to_python()
    )
    assert {row["id"] for row in read_seed("fda_rules") if row["reason"]} == {
        row[0] for row in rows[2:] if any(row[7:10])
    }


def test_a_number_that_cannot_be_converted_is_copied_and_is_no_standard_number(study):
    study.plain(observations=["person_id,system,code,value,unit", "p,LOINC,2345-7,5.10,"]).build()
    assert study.of("p", "lb", "lbstresc, lbstresn, lbstresu") == [("5.10", None, None)]


def test_a_treatment_has_the_sponsors_code_and_one_without_is_a_finding(built):
    assert built.rows("select tsvalcd, tsvcdref from sdtm.ts where tsparmcd like '%TRT' order by tsval") == [
        ("01K63SUP8D", "UNII"),
        (None, None),
    ]
    assert built.rows("select records, contains(message, 'SD2256') from audit.findings where rule = 'SD2242'") == [
        (1, True)
    ]


def test_a_source_code_that_another_variable_holds_can_be_left_out(built):
    codes = built.rows(
        "select distinct qval from sdtm.suppqual where qnam like '%SRCCD' and rdomain in ('LB', 'VS', 'MH') order by 1"
    )
    assert codes == [("250.00",), ("8302-2",), ("=1+1",)]

"""Each check, with its fault planted."""

import pytest
from studies import as_if_large
from two_arms import two_arms

from rwd2cdisc.conformance.results import FAMILIES, findings, refuse_errors
from rwd2cdisc.database import connect
from rwd2cdisc.datasets.buckets import buckets_of
from rwd2cdisc.datasets.tables import submitted_tables
from rwd2cdisc.errors import ConformanceError, InputError
from rwd2cdisc.export.define.validation import check_define
from rwd2cdisc.pipeline.run import Export, package_folder
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.review import Conformance

pytestmark = pytest.mark.slow

FAULTS = [
    ("update sdtm.ts set tsval = '2024' where tsparmcd = 'SSTDTC'", "REJECT_NO_START_DATE", "TS", "error"),
    ("delete from sdtm.dm", "REJECT_NO_DM", "DM", "error"),
    ("delete from adam.adsl", "REJECT_NO_ADSL", "ADSL", "error"),
    ("update sdtm.mh set mhterm = 'é'", "VALUE_NOT_ASCII", "MH", "error"),
    ("update sdtm.mh set mhterm = repeat('x', 201)", "VALUE_TOO_LONG", "MH", "error"),
    ("update sdtm.mh set mhterm = null", "REQUIRED_EMPTY", "MH", "error"),
    ("update sdtm.ds set dsstdtc = null, dsstdy = null", "EXPECTED_EMPTY", "DS", "note"),
    ("update sdtm.dm set sex = 'Female'", "OUTSIDE_CODELIST", "DM", "error"),
    ("update sdtm.vs set vsorresu = 'cubits'", "CODELIST_EXTENDED", "VS", "note"),
    ("update sdtm.lb set lbtest = 'One'", "TEST_NAMES_DIFFER", "LB", "error"),
    ("update sdtm.mh set mhstdtc = '2014-02-30'", "DATE_NOT_ISO", "MH", "error"),
    ("update sdtm.mh set mhstdtc = '01/03/2014'", "DATE_NOT_ISO", "MH", "error"),
    ("update sdtm.vs set vsdy = vsdy - 1", "STUDY_DAY_WRONG", "VS", "error"),
    ("update sdtm.mh set mhseq = 1", "KEY_REPEATED", "MH", "error"),
    ("update sdtm.mh set usubjid = 'T-nobody' where usubjid = 'T-a'", "REFERENCE_BROKEN", "MH", "error"),
    ("update sdtm.dm set armcd = 'X'", "REFERENCE_BROKEN", "DM", "error"),
    ("update sdtm.suppqual set idvarval = '99' where rdomain = 'MH'", "REFERENCE_BROKEN", "SUPPMH", "error"),
    ("update adam.adsl set sex = 'U'", "ADAM_DIFFERS", "ADSL", "error"),
    ("delete from adam.adsl where usubjid = 'T-c'", "ADAM_DIFFERS", "ADSL", "error"),
    ("update adam.adae set aeterm = 'Other'", "ADAM_DIFFERS", "ADAE", "error"),
    ("update adam.adtte set srcseq = 99 where cnsr = 0", "ADAM_DIFFERS", "ADTTE", "error"),
    ("update sdtm.vs set vsdtc = null, vsdy = null", "VALUE_MISSING", "VS", "note"),
    ("update settings.study set sponsor = 'Sponsor to be named'", "STUDY_PLACEHOLDER", "TS", "warning"),
    ("update sdtm.dm set armcd = 'FLX'", "ARM_EMPTY", "TA", "warning"),
]
IN_THE_DATA = [("EVENT_BEFORE_BIRTH", "MH"), ("RESULT_IMPLAUSIBLE", "VS")]
BAD_SEX = "update sdtm.dm set sex = 'X'; update adam.adsl set sex = 'X'"


@pytest.fixture(scope="module")
def built(shared_study):
    return two_arms(shared_study).build()


def found(out):
    with connect(out.warehouse) as db:
        return {(each["rule"], each["dataset"], each["severity"]) for each in findings(db)}


@pytest.mark.parametrize(("damage", "rule", "dataset", "severity"), FAULTS)
def test_a_check_finds_its_fault(built, tmp_path, damage, rule, dataset, severity):
    export = built.damaged(tmp_path, damage)
    with connect(export.out.warehouse) as db:
        export.check_conformance(db)
    assert (rule, dataset, severity) in found(export.out) - found(built.out)


def test_buckets_find_what_the_whole_finds(built, tmp_path):
    damage = (
        "update sdtm.mh set mhseq = 1, usubjid = if(usubjid = 'T-a', null, usubjid); update sdtm.vs set vsdy = vsdy - 1; "
        "update sdtm.suppqual set idvarval = '99' where rdomain = 'MH'; update sdtm.ds set dsstdtc = null where usubjid = 'T-a'"
    )
    export, outcomes = built.damaged(tmp_path, damage), []
    with connect(export.out.warehouse) as db, as_if_large():
        for buckets in ([], buckets_of(db, 3)):
            export.tables = {name: submitted_tables(db, name, buckets=buckets) for name in ("sdtm", "adam")}
            export.check_conformance(db)
            outcomes.append([sorted(map(repr, db.execute(f"from audit.{it}").fetchall())) for it in ("checks", "validator")])  # fmt: skip
    assert outcomes[0] == outcomes[1]
    assert {len(table.buckets) for table in export.all_tables} == {0, 3}
    assert {("REQUIRED_EMPTY", "MH", "error"), ("REFERENCE_BROKEN", "SUPPMH", "error")} <= found(export.out)


def test_a_large_dataset_is_checked_by_its_distinct_values(built, tmp_path, monkeypatch):
    monkeypatch.setattr("rwd2cdisc.datasets.tables.MANY", 1)
    export = built.damaged(tmp_path, "update sdtm.mh set mhterm = 'é'")
    with connect(export.out.warehouse) as db:
        export.check_conformance(db)
        counted = [(each["variable"], each["records"]) for each in findings(db) if each["rule"] == "VALUE_NOT_ASCII"]
        assert counted == db.execute("select 'MHTERM', count(*) from sdtm.mh").fetchall()


def test_doubts_about_the_data_are_warnings(built):
    assert {(rule, dataset, "warning") for rule, dataset in IN_THE_DATA} <= found(built.out)


def test_an_event_after_the_day_of_death_is_a_warning(study):
    study.plain(
        persons=["person_id,death_date", "p,2020-01-01T08:00"],
        conditions=["person_id,text,start", "p,Same day,2020-01-01T09:00", "p,Same year,2020", "p,Later,2020-01-02"],
    ).build()
    assert study.rows("select records from audit.findings where rule = 'EVENT_AFTER_DEATH'") == [(1,)]


def test_every_check_has_a_test():
    tested = {rule for _, rule, _, _ in FAULTS} | {rule for rule, _ in IN_THE_DATA}
    assert {rule for rules in FAMILIES.values() for rule in rules} - tested == {
        "EVENT_AFTER_DEATH",
        "DEFINE_DIFFERS",
        "QUALITY_THRESHOLD",
    }


@pytest.fixture(scope="module")
def sdtm(built):
    return package_folder(built.publish(), "T", "sdtm")


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("", "", None),
        (">Reported Term for the Medical History<", ">Term<", "the label of MHTERM"),
        (
            'Name="SEX" SASFieldName="SEX" DataType="text" Length="1"',
            'Name="SEX" DataType="text" Length="2"',
            "the length of SEX",
        ),
        ('CodedValue="F"', 'CodedValue="W"', "the codelist of SEX"),
        ('Name="MHTERM" SAS', 'Name="MHWORD" SAS', "the variables"),
        ('OID="IG.MH" Name="MH"', 'OID="IG.MH" Name="XX"', "only one of the two: MH, XX"),
    ],
)
def test_define_is_compared_with_the_files_beside_it(built, sdtm, tmp_path, old, new, fault):
    for path in sdtm.glob("*.xpt"):
        (tmp_path / path.name).symlink_to(path)
    (tmp_path / "define.xml").write_text((sdtm / "define.xml").read_text().replace(old, new))
    with connect(built.out.warehouse) as db:
        faults = [each.detail for each in check_define(db, submitted_tables(db, "sdtm"), tmp_path) if each.records]
    assert [fault in each for each in faults] == ([True] if fault else [])


def judged(built, folder, damage, **conformance):
    out = built.damaged(folder, damage).out
    study = built.load()
    changed = study.settings.model_copy(update={"conformance": Conformance(**conformance)})
    with connect(out.warehouse) as db:
        Export(StudyFile(study.path, changed), out).check_conformance(db)
        refuse_errors(db)
        return findings(db)


def test_an_error_blocks_until_the_study_explains_it(built, tmp_path):
    explanation = {"rule": "OUTSIDE_CODELIST", "text": "As agreed."}
    with pytest.raises(ConformanceError, match=r"OUTSIDE_CODELIST in DM, 3 times(?s:.*)conformance.explanations"):
        judged(built, tmp_path, BAD_SEX, explanations=[explanation | {"variable": "RACE"}])
    first = judged(built, tmp_path, BAD_SEX, explanations=[explanation | {"variable": "sex"}])[0]
    assert (first["severity"], first["explanation"]) == ("error", "As agreed.")


def test_a_study_may_make_a_warning_an_error(built, tmp_path):
    with pytest.raises(ConformanceError, match="EVENT_BEFORE_BIRTH in MH"):
        judged(built, tmp_path, "select 1", errors=["EVENT_BEFORE_BIRTH"])


@pytest.mark.parametrize(
    ("rule", "message"), [("ARM_EMPTI", 'Did you mean "ARM_EMPTY"'), ("VALUE_TOO_LONG", "not a rule")]
)
def test_only_a_finding_that_leaves_a_valid_file_can_be_explained(study, rule, message):
    with pytest.raises(InputError, match=message):
        study.fhir([]).load(conformance={"explanations": [{"rule": rule, "text": "Why not."}]})

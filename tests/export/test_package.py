"""A published run, read as its recipients read it."""

import hashlib
import json

import pyreadstat
import pytest
from fhir import about, coded, condition, patient, race, result
from lxml import etree, html

from orchestration.cli import main
from rwd2cdisc.audit.log import write_log
from rwd2cdisc.database import connect
from rwd2cdisc.datasets.tables import submitted_tables
from rwd2cdisc.errors import ConformanceError, InputError
from rwd2cdisc.pipeline.run import package_folder

LONG = " ".join(f"word{number}" for number in range(70))
HOSTILE = "{{ 1 / 0 }} <script>&\"'); drop table dm; -- \x01 陳"
ODM = {"o": "http://www.cdisc.org/ns/odm/v1.3", "def": "http://www.cdisc.org/ns/def/v2.1"}


@pytest.fixture(scope="module")
def built(shared_study):
    return shared_study.fhir(
        [
            patient("p", gender="female", extension=[race("2106-3")]),
            patient("a-longer-id"),
            condition("p", LONG, onsetDateTime="2001"),
            condition("p", HOSTILE, onsetDateTime="2002"),
            condition("nobody"),
            result("p", "2345-7", 100, "mg/dL", effectiveDateTime="2020-01-01T08:00:00+08:00"),
            about("p", "Observation", code=coded("=1+1", "urn:local", HOSTILE), valueString=LONG),
        ]
    ).build()


@pytest.fixture(scope="module")
def run(built):
    return built.publish()


def read(run, name):
    return pyreadstat.read_xport(package_folder(run, "T", "sdtm") / f"{name}.xpt")


def in_define(run, path):
    return etree.parse(package_folder(run, "T", "sdtm") / "define.xml").xpath(path, namespaces=ODM)


def trace(capsys, built, *arguments):
    assert main(["trace", str(built.out.root), *arguments]) == 0
    return capsys.readouterr().out


def test_only_datasets_with_rows_are_written(run):
    names = sorted(path.stem for path in package_folder(run, "T", "sdtm").glob("*.xpt"))
    assert names == ["dm", "lb", "lc", "mh", "supplb", "supplc", "suppmh", "ts"]
    assert sorted(in_define(run, "//o:ItemGroupDef/@Name")) == [name.upper() for name in names]


def test_long_text_continues_in_supp_and_nothing_is_lost(run):
    (mh, _), (supp, _) = read(run, "mh"), read(run, "suppmh")
    assert list(supp.QNAM) == ["MHTERM1", "MHTERM2"]
    assert " ".join([mh.MHTERM[0], *supp.QVAL]) == LONG


def test_a_column_is_as_wide_as_its_longest_value_in_the_study_but_in_supp_in_the_dataset(run):
    assert read(run, "mh")[1].variable_storage_width["USUBJID"] == len("T-a-longer-id")
    assert read(run, "suppmh")[1].variable_storage_width["USUBJID"] == len("T-p")


def test_users_text_stays_text(run):
    assert read(run, "mh")[0].MHTERM[1] == "{{ 1 / 0 }} <script>&\"'); drop table dm; --   Chen"
    assert [name for name in in_define(run, "//o:Alias/@Name") if "<script>" in name and "陳" in name]
    assert "<script>&" not in (run / "define.html").read_text(encoding="utf-8")
    assert ",'=1+1," in (run / "audit/unmapped.csv").read_text(encoding="utf-8")


def test_a_term_has_its_c_code_first_and_then_its_source_values(run):
    aliases = in_define(run, "//o:CodeList[@OID='CL.DM.SEX']/*[@CodedValue='F']/o:Alias")
    assert [dict(alias.attrib) for alias in aliases] == [
        {"Context": "nci:ExtCodeID", "Name": "C16576"},
        {"Context": "EHR Mapping", "Name": "female"},
    ]


def test_findings_have_value_level_metadata(run):
    assert in_define(run, "//o:ItemDef[@OID='IT.LB.LBORRES.GLUC']/@DataType") == ["integer"]
    assert in_define(
        run, "//o:CodeList[@OID=//o:ItemDef[@OID='IT.LB.LBSTRESU.GLUC']/*/@CodeListOID]/*/@CodedValue"
    ) == ["mmol/L"]


def test_the_page_is_the_one_that_the_submitted_stylesheet_makes(run):
    folder = package_folder(run, "T", "sdtm")
    page = etree.XSLT(etree.parse(folder / "define2-1.xsl"))(etree.parse(folder / "define.xml"))
    made, shown = (html.fromstring(each) for each in (bytes(page), (run / "define.html").read_bytes()))
    shown.find(".//nav").drop_tree()
    for link in (*made.iter("a"), *shown.iter("a")):
        link.set("href", link.get("href", "").rpartition("/")[2])
    assert html.tostring(made) == html.tostring(shown)


def test_the_manifest_hashes_every_input_and_output(built, run):
    manifest = json.loads((run / "manifest.json").read_text())
    for folder, part in ((built.folder, "inputs"), (run, "outputs")):
        assert all(hashlib.sha256((folder / e["path"]).read_bytes()).hexdigest() == e["sha256"] for e in manifest[part])
    assert [entry["path"] for entry in manifest["inputs"]] == ["study.yaml", "ehr/data.ndjson"]
    assert len(manifest["outputs"]) == sum(path.is_file() for path in run.rglob("*")) - 1


def test_trace_goes_from_a_row_to_its_record_and_back(built, run, capsys):
    (row,) = json.loads(trace(capsys, built, "lb", "T-p", "1", "--json"))["rows"]
    (record,) = row["records"]
    assert record["as_received"] == (built.folder / "ehr/data.ndjson").read_text().splitlines()[5]
    change = next(change for change in row["changes"] if change["variable"] == "LBSTRESN")
    assert (change["old_value"], change["new_value"], change["rule"]) == ("100", "5.55074", "UNIT_CONVERTED")
    back = trace(capsys, built, "--record", record["record_id"])
    assert "LB T-p 1 (primary)" in back
    assert "mg/dL x 0.0555074 = mmol/L" in back


def test_trace_prints_no_control_characters(built, run, capsys):
    assert "\x01" not in trace(capsys, built, "MH", "T-p")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["LBB", "T-p"], 'Did you mean "LB"'),
        (["LB", "p"], "Give the whole USUBJID"),
        (["LB", "T-p", "9"], "rows 1 to 2"),
        (["--record", "x"], "no record"),
        (["LB"], "Name a row"),
    ],
)
def test_trace_says_what_it_cannot_find(built, run, capsys, arguments, message):
    assert main(["trace", str(built.out.root), *arguments]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ("update audit.audit_records set fate = null where fate = 'quarantined'", "1 records have no fate"),
        ("delete from audit.audit_lineage where dataset = 'MH'", "2 rows name no record"),
        ("delete from sdtm.mh", "2 facts reached no dataset"),
        ("delete from audit.audit_records where fate = 'quarantined'", "1 records were read but are not in"),
        (
            "update audit.audit_records set record_id = 'x' where fate = 'quarantined'",
            "1 records were read but are not in",
        ),
        ("insert into audit.audit_records from audit.audit_records limit 1", "1 record ids repeat"),
        ("update audit.audit_deletions set record_id = 'x'", "1 dropped records are not in the log"),
        ("delete from audit.audit_deletions", "1 dropped records are not in the log"),
        ("update audit.audit_deletions set rule = 'WHIM'", "1 rules of changes are not stated"),
    ],
)
def test_books_that_do_not_balance_stop_the_run(built, tmp_path, damage, message):
    with pytest.raises(ConformanceError, match=message):
        built.damaged(tmp_path, damage).examine()


def test_too_many_quarantined_records_stop_the_run(study):
    with pytest.raises(InputError, match=r"(?s)1 of 2 records.*data.ndjson, line 2.*sources.ehr.max_quarantined"):
        study.fhir([patient("p"), condition("nobody")], max_quarantined=0.4).build()


def test_a_source_without_people_stops_the_run(study):
    with pytest.raises(InputError, match="holds no people"):
        study.fhir([condition("nobody")]).build()


def test_the_published_log_is_the_models_log(built, run):
    published = built.rows("from read_parquet(?) order by all", str(run / "audit/transformation_log.parquet"))
    assert published == built.rows("from log order by all") != []


def test_the_log_has_one_order_however_it_is_batched(study, tmp_path, monkeypatch):
    monkeypatch.setattr("rwd2cdisc.audit.log._ROWS", 7)
    results = (f"p{n % 9},LOINC,2345-7,{90 + n % 13},mg/dL,2020-01-{1 + n % 28:02}" for n in range(100))
    study.plain(observations=["person_id,system,code,value,unit,date", *results]).build()
    with connect(study.out.warehouse) as db:
        write_log(db, submitted_tables(db, "sdtm"), tmp_path / "log.parquet")
    columns = "usubjid, seq, variable, record_id, new_value"
    written = study.rows(f"select {columns} from read_parquet(?) where dataset = 'LB'", str(tmp_path / "log.parquet"))
    assert len(written) > 300
    assert written == study.rows(f"select {columns} from log where dataset = 'LB' order by usubjid, seq, variable")

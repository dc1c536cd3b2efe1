"""A cohort from a file, and the sponsor's own domains, qualifiers, dbt models and checks."""

import json

import pyarrow.parquet as pq
import pyreadstat
import pytest

from orchestration.cli import main
from orchestration.definitions import build_definitions
from rwd2cdisc.errors import ConformanceError, InputError
from rwd2cdisc.pipeline.run import package_folder

pytestmark = pytest.mark.slow

PROFILE = """
tables:
  people:
    gives: [{to: persons, fields: {person_id: id}}, {to: coverage, fields: {person_id: id, start: from_day, end: to_day}}]
  falls:
    gives:
      - to: conditions
        fields: {person_id: id, text: what, start: day}
        qualifiers: {WITNESS: {column: seen_by, label: Witness of the Event}}
      - to: observations
        fields: {person_id: id, text: {value: Fear of falling}, value: fear, date: day}
        qualifiers: {WITNESS: {column: seen_by, label: Witness of the Event}}
"""
MODEL = """
-- One row per score.
select studyid, usubjid, xfseq as aseq, xfstresn * 10 as aval, 'XF' as srcdom, xfseq as srcseq
from {{ ref('xf') }}
"""
DESCRIBED = """
models:
  - name: adfear
    description: Fear of Falling Analysis Dataset
    config: {meta: {class: ADAM OTHER, structure: One record per score, keys: [USUBJID, ASEQ]}}
    columns:
      - {name: studyid, description: Study Identifier}
      - {name: usubjid, description: Unique Subject Identifier}
      - {name: aseq, description: Analysis Sequence Number}
      - {name: aval, description: Analysis Value, config: {meta: {method: Ten times XFSTRESN., inputs: [XF.XFSTRESN]}}}
"""
CHECK = (
    "-- Ask the site about a score above 60.\n{{ config(severity='warn') }}\nfrom {{ ref('adfear') }} where aval > 60"
)
LISTED = "source,person_id,arm,index_date\nhome,a,ONE,2020-03-01\nhome,b,ONE,2020-04-01"


def write(study, **changed):
    files = {
        "home/people.csv": "id,from_day,to_day\n" + "\n".join(f"{id},2019-01-01,2021-01-01" for id in "abc"),
        "home/falls.csv": "id,what,day,fear,seen_by\na,Fall,2020-01-05,3,Nurse\nb,Fall,2020-06-01,8,Müller\nc,Fall,2020-06-01,9,",
        "home.yaml": PROFILE,
        "tests.csv": "variable,source_value,target_value\nXFTESTCD,Fear of falling,FEAR",
        "listed.csv": changed.get("listed", LISTED),
        "own/adfear.sql": changed.get("model", MODEL),
        "own/adfear.yml": changed.get("described", DESCRIBED),
        "own/checks/great_fear.sql": changed.get("check", CHECK),
    }
    for name, text in files.items():
        study.write(name, text)
    study.source("home", "tables", profile="home.yaml", mappings=["tests.csv"])
    cohort = {"file": "listed.csv", "arms": [{"code": "ONE", "name": "All"}], "end_date": "2020-12-31"}
    study.settings |= {"cohort": cohort, "domains": {"XF": "Fear of Falling"}, "models": "own"}
    return study


@pytest.fixture(scope="module")
def run(shared_study):
    return write(shared_study).publish()


def read(run, part, name, *columns):
    found, _ = pyreadstat.read_xport(package_folder(run, "T", part) / f"{name}.xpt", output_format="dict")
    return list(zip(*(found[each] for each in columns), strict=True))


def test_the_listed_people_are_the_cohort(run):
    assert read(run, "sdtm", "dm", "SUBJID", "RFSTDTC") == [("a", "2020-03-01"), ("b", "2020-04-01")]


def test_a_domain_of_the_sponsors_is_submitted_and_marked_as_such(run):
    assert read(run, "sdtm", "xf", "XFTESTCD", "XFTEST", "XFSTRESN", "XFDY") == [
        ("FEAR", "Fear of falling", 3, -56),
        ("FEAR", "Fear of falling", 8, 62),
    ]
    define = (package_folder(run, "T", "sdtm") / "define.xml").read_text()
    assert 'IsNonStandard="Yes"' in next(line for line in define.splitlines() if 'ItemGroupDef OID="IG.XF"' in line)


@pytest.mark.parametrize(("name", "values"), [("mh", ["Nurse"]), ("ce", ["Muller"]), ("xf", ["Nurse", "Muller"])])
def test_a_qualifier_follows_its_row(run, name, values):
    assert read(run, "sdtm", f"supp{name}", "QNAM", "QVAL") == [("WITNESS", each) for each in values]
    assert pq.read_table(run / f"audit/rows/{name}.parquet")["WITNESS"].to_pylist() == values


def test_a_models_value_is_traced_through_the_inputs_that_it_states(run, shared_study, capsys):
    assert main(["trace", str(shared_study.out.root), "ADFEAR", "T-b", "1", "--variable", "AVAL"]) == 0
    printed = capsys.readouterr().out
    assert "XF.XFSTRESN of row 1 = 8" in printed
    assert 'fear = "8"' in printed


def test_a_model_is_submitted_with_its_program_and_traced_to_its_records(run, shared_study, capsys):
    assert read(run, "adam", "adfear", "USUBJID", "AVAL") == [("T-a", 30), ("T-b", 80)]
    assert "xfstresn * 10" in (package_folder(run, "T", "programs") / "adfear.txt").read_text()
    assert main(["trace", str(shared_study.out.root), "ADFEAR", "T-b", "1", "--json"]) == 0
    assert [each["locator"] for each in json.loads(capsys.readouterr().out)["rows"][0]["records"]] == ["line 3"]


def test_a_check_is_a_finding_in_its_own_words(run, shared_study):
    assert shared_study.rows(
        "select severity, dataset, records, message from audit.findings where rule = 'GREAT_FEAR'"
    ) == [("warning", "ADFEAR", 1, "Ask the site about a score above 60.")]


def test_each_is_an_asset_before_the_export(run, shared_study):
    graph = build_definitions(shared_study.load(), shared_study.out).resolve_asset_graph()
    parents = {node.key.path[-1]: {key.path[-1] for key in node.parent_keys} for node in graph.asset_nodes}
    assert "xf" in parents["adfear"]
    assert {"xf", "adfear"} <= parents["conformance"]


def test_diff_names_a_changed_model_as_the_cause(run, shared_study, capsys):
    write(shared_study, model=MODEL.replace("* 10", "* 20")).publish()
    assert main(["diff", str(shared_study.out.root), "--json"]) == 0
    rows = json.loads(capsys.readouterr().out)["rows"]
    assert {(row["dataset"], row["change"], row["cause"]) for row in rows} == {
        ("ADFEAR", "altered", "sponsor's models")
    }


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"model": MODEL.replace("xfstresn", "wording_key")}, r"adfear\.sql, line 3: .*wording_key"),
        ({"model": MODEL.replace("'xf'", "'int_findings'")}, r"adfear\.sql, line 4: .*int_findings"),
        ({"model": MODEL.replace("xfseq as srcseq", "7 as srcseq")}, r"adfear\.sql: in 2 rows, SRCDOM and SRCSEQ"),
        ({"model": MODEL.replace("select", "select 1 as more,")}, r"adfear\.yml: MORE is not under the columns"),
        ({"described": DESCRIBED.replace("XF.XFSTRESN", "XF.XFSTRES")}, r"input XF\.XFSTRES of AVAL is no variable"),
        ({"listed": LISTED + "\nhome,z,ONE,2020-04-01"}, r'listed\.csv: 1 of its people(.|\n)*line 4: home has no "z"'),
        ({"listed": LISTED + "\nhome,c,TWO,2020-04-01"}, r'listed\.csv, line 4: the study has no arm "TWO"'),
        ({"listed": LISTED + "\nhome,c,ONE,2020-04"}, r"listed\.csv, line 4: .* is no index date"),
        ({"listed": LISTED + "\nhome,a,ONE,2020-04-01"}, r"listed\.csv, line 4: this person is in line 2 too"),
    ],
)
def test_a_mistake_is_named_with_its_place(run, shared_study, changed, message):
    with pytest.raises(InputError, match=message):
        write(shared_study, **changed).build()


def test_a_check_that_is_no_mere_warning_stops_the_run(run, shared_study):
    with pytest.raises(ConformanceError, match="GREAT_FEAR in ADFEAR, 1 times"):
        write(shared_study, check=CHECK.replace("warn", "error")).build()

"""One study that does its best to break the rules: those that can be broken are findings, and the others hold."""

import re
import struct

import docx
import pyreadstat
import pytest
from lxml import etree

from rwd2cdisc.datasets.own_model import own_dataset
from rwd2cdisc.errors import InputError
from rwd2cdisc.pipeline.run import package_folder

pytestmark = pytest.mark.slow

PROFILE = """
tables:
  people:
    gives: [{to: persons, fields: {person_id: id}}, {to: coverage, fields: {person_id: id, start: from_day, end: to_day}}]
  history:
    gives:
      - to: conditions
        fields: {person_id: id, text: what}
        qualifiers:
          SEEN: {column: seen, label: Witness}
          HEARD: {column: seen, label: Witness}
          REMARK: {column: remark, label: Nurse's Comment}
  results:
    gives: [{to: observations, fields: {person_id: id, system: {value: LOINC}, code: code, value: value, unit: unit, date: day, absent_reason: why}}]
"""
# One test has numbers of every shape, a limit, a text and a unit of its own, and another has no value at all.
RESULTS = [f"{id},2345-7,{value},2020-02-{day:02}," for id in "ab" for day, value in enumerate(
    ["90,mg/dL", "-0.50,mmol/L", "1e3,mg/dL", "<5,mg/dL", f"{'très élevé ' * 30},", "7,cubits"], 1)]  # fmt: skip
RESULTS += ["a,8867-4,60,/min,2020-02-01,", "b,8867-4,100.5,/min,2020-02-01,", "a,2951-2,,,2020-02-01,lost"]
RESULTS += ["a,72166-2,,,2020-02-01,declined to answer"]
MODELS = {
    "xi": ("INTERVENTIONS", "select studyid, 'XX' as domain, usubjid, 1 as xiseq, 'Rest' as xitrt, 'a lot' as xidose, 'NOT DONE' as xistat, 'Busy' as xireasnd, null::varchar as xicat"),
    "xe": ("EVENTS", "select studyid, usubjid, 1 as xeseq"),
    "adx": ("BASIC DATA STRUCTURE", "select studyid, usubjid, 1 as aseq, 'x' as paramcd, 2 as aval, 'one' as base, 5 as chg, 0 as ady"),
    "adnone": ("ADAM OTHER", "select studyid, usubjid, 1 as aseq"),
}  # fmt: skip
EMPTY = ("xe", "adnone")


def described(name, kind, columns):
    meta = {"class": kind, "structure": "One record per subject", "keys": ["USUBJID"]}
    listed = [{"name": each, "description": each.title()} for each in columns]
    return {"name": name, "description": f"The sponsor's {name}", "config": {"meta": meta}, "columns": listed}


@pytest.fixture(scope="module")
def run(shared_study):
    files = {
        "home/people.csv": "id,from_day,to_day\na,2019-01-01,2021-01-01\nb,2019-01-01,2021-01-01",
        "home/history.csv": f"id,what,seen,remark\na,Gout,Nurse,{'Fine. ' * 50}\nb,Asthma,Müller,",
        "home/results.csv": "\n".join(["id,code,value,unit,day,why", *RESULTS]),
        "home.yaml": PROFILE,
        "listed.csv": "source,person_id,arm,index_date\nhome,a,ONE,2020-01-01\nhome,b,ONE,2020-01-01",
    }
    for name, (kind, select) in MODELS.items():
        rows = "from {{ ref('dm') }}" + " where false" * (name in EMPTY)
        files[f"own/{name}.sql"] = f"{select}, 'DM' as srcdom, null::integer as srcseq {rows}"
        columns = [each.split()[-1] for each in select.split(", ")]
        files[f"own/{name}.yml"] = repr({"models": [described(name, kind, columns)]})
    for name, text in files.items():
        shared_study.write(name, text)
    return shared_study.source("home", "tables", profile="home.yaml").publish(
        study=shared_study.settings["study"] | {"trial_summary": {"INDIC": "Gout"}, "codes": {"Gout": "90560007"}},
        cohort={"file": "listed.csv", "arms": [{"code": "ONE", "name": "All"}], "end_date": "2020-12-31"},
        models="own",
        outputs={"split_above_gb": 9e-6, "lc": False},
    )


@pytest.fixture(scope="module")
def files(run):
    """Each XPT file by its path, with its columns and its metadata."""
    return {path: pyreadstat.read_xport(path, output_format="dict") for path in run.glob("m5/**/*.xpt")}


@pytest.fixture(scope="module")
def defines(run):
    return {it: etree.parse(it / "define.xml") for it in (package_folder(run, "T", name) for name in ("sdtm", "adam"))}


def test_what_a_sponsor_can_break_is_a_note_and_the_run_is_published(run, shared_study):
    notes = set(shared_study.rows("select rule, dataset from audit.findings where severity = 'note'"))
    assert notes >= {
        *((rule, "XI") for rule in ("SD1299", "SD1293", "SD1294", "SD0004", "SD0055")),
        *((rule, "ADX") for rule in ("AD0046", "AD0047", "AD0127A", "AD0143")),
        ("SD1299", "MH"), ("SD1260", "TS"), ("SD1130", "SUPPMH"), ("SD1120", "SUPPMH"),
    }  # fmt: skip
    assert "AD0143" in (run / "audit/findings.csv").read_text()


def test_a_question_on_substance_use_without_an_answer_is_pre_specified(run, shared_study):
    assert shared_study.of("a", "su", "supresp, suoccur, sustat") == [("Y", None, "NOT DONE")]
    assert (
        shared_study.rows("from audit.findings where dataset = 'SU' and rule in ('SD1293', 'SD1294', 'SD0042')") == []
    )


def test_each_guide_lists_the_rules_of_its_own_standard(run):
    def cells(name):
        tables = docx.Document(next(run.glob(f"**/{name}.docx"))).tables
        return {cell.text for table in tables for row in table.rows for cell in row.cells}

    of_sdtm, of_adam = cells("csdrg"), cells("adrg")
    assert {"SD1299", "SD1260"} <= of_sdtm - of_adam
    assert {"AD0046", "A relative day is 0"} <= of_adam - of_sdtm
    assert any(each.startswith("ADX.ADY: 2 of 2 rows.") for each in of_adam)


def test_no_empty_dataset_is_submitted(files):
    assert {"xi", "adx"} <= {path.stem for path in files}
    assert not {path.stem for path in files} & set(EMPTY)
    assert all(columns["STUDYID"] for columns, _ in files.values())


def test_every_file_is_xpt_version_5(files):
    for path in files:
        head = path.read_bytes()
        assert head.startswith(b"HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!")
        assert struct.unpack("8s", head[408:416])[0].decode().strip() == path.stem.upper()


def test_no_variable_is_wider_than_its_longest_value_in_the_study(files):
    whole = {path: each for path, each in files.items() if path.parent.name != "split"}
    for path, (_, meta) in whole.items():
        peers = [it for at, (it, _) in whole.items() if at == path or (at.parent == path.parent and "supp" not in path.stem)]  # fmt: skip
        for name in (each for each, kind in meta.readstat_variable_types.items() if kind == "string"):
            longest = max(len(value) for each in peers for value in each.get(name, ()) if isinstance(value, str))
            assert meta.variable_storage_width[name] == max(longest, 1), (path.name, name)


def test_the_parts_of_a_dataset_have_names_of_their_own_and_its_widths(files):
    parts = {path: meta for path, (_, meta) in files.items() if path.parent.name == "split"}
    assert {"lb1", "lb2"} <= {path.stem for path in parts}
    for path, meta in parts.items():
        whole = files[path.parents[1] / f"{path.stem.rstrip('0123456789')}.xpt"][1]
        assert meta.table_name != whole.table_name
        assert meta.variable_storage_width == whole.variable_storage_width


def test_define_gives_each_dataset_the_label_of_its_file(files, defines):
    labels = {
        folder / f"{group.get('Name').lower()}.xpt": group.findtext("{*}Description/{*}TranslatedText")
        for folder, tree in defines.items()
        for group in tree.iterfind(".//{*}ItemGroupDef")
    }
    assert labels == {path: meta.file_label for path, (_, meta) in files.items() if path.parent.name != "split"}


def value_levels(folder, tree, files):
    """Each value-level reference with its definition, its codelist's terms and the values that it describes."""
    by_oid = {each.get("OID"): each for each in tree.iterfind(".//*[@OID]")}
    for values in tree.iterfind(".//{*}ValueListDef"):
        _, dataset, variable = values.get("OID").split(".")
        columns = files[folder / f"{dataset.lower()}.xpt"][0]
        for reference in values.iterfind("{*}ItemRef"):
            clause = by_oid[reference.find("{*}WhereClauseRef").get("WhereClauseOID")].find("{*}RangeCheck")
            key = by_oid[next(it for name, it in clause.items() if name.endswith("ItemOID"))].get("Name")
            among, item = {each.text for each in clause}, by_oid[reference.get("ItemOID")]
            link = item.find("{*}CodeListRef")
            terms = {it.get("CodedValue") for it in (() if link is None else by_oid[link.get("CodeListOID")])} - {None}
            yield reference, item, terms, [it for it, of in zip(columns[variable], columns[key], strict=True) if of in among]  # fmt: skip


def test_every_value_fits_its_value_level_metadata(files, defines):
    shapes, seen = {"integer": r"-?\d+", "float": r"-?\d+(\.\d+)?(e-?\d+)?", "text": ".*"}, set()
    for reference, item, terms, values in (it for each in defines.items() for it in value_levels(*each, files)):
        filled = [each if isinstance(each, str) else f"{each:.15g}" for each in values if each not in ("", None)]
        assert reference.get("Mandatory") == "No" or len(filled) == len(values)
        assert not terms or set(filled) <= terms
        for each in filled:
            assert re.fullmatch(shapes[item.get("DataType")], each), item.get("OID")
            digits = each if item.get("DataType") == "text" else re.sub(r"\D", "", each)
            assert len(digits) <= int(item.get("Length")), item.get("OID")
        seen |= {item.get("DataType"), *(["codelist"] if terms else [])}
    assert seen >= {"text", "float", "codelist"}


@pytest.mark.parametrize(
    ("name", "label", "message"),
    [("toolongname", "A", "does not fit XPT"), ("1st", "A", "does not fit XPT"), ("a-b", "A", "does not fit XPT"),
     ("aval", "x" * 41, "up to 40 ASCII characters")],
)  # fmt: skip
def test_a_variable_whose_name_or_label_does_not_fit_is_refused(tmp_path, name, label, message):
    node = described("adx", "ADAM OTHER", [])
    node["columns"] = {name: {"name": name, "description": label}}
    types = dict.fromkeys([name.upper(), "STUDYID", "USUBJID", "ASEQ", "SRCDOM", "SRCSEQ"], "VARCHAR")
    node["columns"] |= {each: {"name": each, "description": each} for each in list(types)[1:]}
    with pytest.raises(InputError, match=message):
        own_dataset(node, types, {}, tmp_path)

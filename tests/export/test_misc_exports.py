"""The data dictionary, Dataset-JSON and RWD Lineage."""

import json

import jsonschema
import openpyxl
import pyreadstat
import pytest
from fhir import patient, result
from lxml import etree
from studies import SHARED, needs_shared
from two_arms import two_arms

from rwd2cdisc.pipeline.run import package_folder


@pytest.fixture(scope="module")
def run(shared_study):
    study = two_arms(shared_study).fhir([patient("a"), result("a", "2345-7", 90, "mg/dL")], link_on="person_id")
    study.settings["sources"]["site"]["link_on"] = "person_id"
    return study.build(outputs={"dataset_json": True, "rwd_lineage": True}).publish()


@pytest.fixture(scope="module")
def misc(run):
    return package_folder(run, "T", "misc")


@pytest.fixture(scope="module")
def book(misc):
    return openpyxl.load_workbook(misc / "data-dictionary.xlsx")


def submitted(run):
    return {path.stem: pyreadstat.read_xport(path, disable_datetime_conversion=True)[0] for path in run.rglob("*.xpt")}


def test_the_dictionary_has_every_submitted_variable(run, book):
    listed = {(dataset, variable) for dataset, variable, *_ in book["Variables"].values}
    assert {(name.upper(), column) for name, frame in submitted(run).items() for column in frame} <= listed


def test_the_dictionary_names_each_sources_file_and_field(book):
    places = [row[3:6] for row in book["Variables"].values if row[:2] == ("LB", "LBORRES")]
    assert [place[:2] for place in places] == [("ehr", "Observation"), ("site", "observations.csv")]
    assert "valueQuantity" in places[0][2] or "value[x]" in places[0][2]
    assert places[1][2] == "value"


def test_the_dictionarys_cells_stay_text(book):
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert [cell.data_type for cell in cells if cell.value == "=1+1"] == ["s"]
    assert "f" not in {cell.data_type for cell in cells}


def test_dataset_json_holds_what_the_xpt_files_hold(run, misc):
    for name, frame in submitted(run).items():
        dataset = json.loads((misc / f"{name}.json").read_text())
        assert ([each["name"] for each in dataset["columns"]], dataset["records"]) == (list(frame), len(frame))
        assert (misc / dataset["metaDataRef"]).is_file()
        for number, column in enumerate(dataset["columns"]):
            if column["dataType"] != "date":
                expected = [None if value != value else value for value in frame[column["name"]]]
                assert [row[number] for row in dataset["rows"]] == expected


@needs_shared
def test_dataset_json_is_valid(misc):
    schema = json.loads((SHARED / "data/standards/dataset-json-1-1.schema.json").read_text())
    files = [json.loads(path.read_text()) for path in misc.glob("*.json")]
    assert len(files) > 15
    assert [
        error.message for each in files for error in jsonschema.Draft201909Validator(schema).iter_errors(each)
    ] == []


def test_rwd_lineage_points_at_cells_that_hold_a_value(run, misc):
    frames, entries = submitted(run), etree.parse(misc / "rwd-lineage.xml").getroot()
    results = []
    for entry in entries:
        file, row, column = (each.text for each in entry.find("{*}Target/{*}Coordinate"))
        value = frames[(misc / file).stem][column][int(row) - 1]
        assert value == value != ""
        if column == "VSORRES":
            results.append((value, entry.findtext("{*}Source/{*}Coordinate/{*}ColumnName")))
    assert results == [("1700", "value")]

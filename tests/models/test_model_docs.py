"""What the dbt project says of its models is true of a warehouse."""

import json
import re

import pytest
import yaml
from fhir import about, coded, condition, patient, result
from trials import ARM, add_trial
from two_arms import DESIGN, two_arms

from rwd2cdisc import bundle
from rwd2cdisc.database import connect
from rwd2cdisc.store import dbt_files

DATASETS = ("sdtm", "adam")
FULLY_DOCUMENTED = (
    "int_stated_facts",
    "int_person_records",
    "int_facts",
    "int_statements",
    "int_drug_rows",
    "int_result_rows",
    "int_wordings",
)


def resources():
    visit = {"encounter": {"reference": "Encounter/visit"}}
    drug = {"medicationReference": {"reference": "Medication/drug"}}
    dose = drug | {
        "request": {"reference": "MedicationRequest/order"},
        "effectiveDateTime": "2020-02-01T08:00:00",
        "dosage": {"dose": {"value": 5, "unit": "mg"}},
    }
    pressures = [
        {"code": coded(code), "valueQuantity": {"value": value, "unit": "mm[Hg]"}}
        for code, value in (("8480-6", 120), ("8462-4", 80))
    ]
    diagnoses = [
        {"sequence": number, "diagnosisCodeableConcept": {"text": "Gout"}, "type": [{"coding": [{"code": position}]}]}
        for number, position in enumerate(("admitting", "principal"), 1)
    ]
    own = {"patient": {"reference": "Patient/a"}, "status": "active"}
    return [
        patient("a", birthDate="1950-01-01", gender="female", name=[{"given": ["Ada"], "family": "Quimby"}]),
        about("a", "Encounter", id="visit", period={"start": "2020-02-01"}),
        condition("a", id="twice", **visit),
        condition("a", id="twice", **visit),
        condition("a", "Rash of Ada Quimby", onsetString="childhood", recordedDate="2020-03-01"),
        condition("a", "No known allergies"),
        condition("a", "733", recordedDate="2020-03-02"),
        condition("a", verificationStatus={"coding": [{"code": "entered-in-error"}]}),
        about("a", "Procedure", code={"text": "Gastroscopy"}, performedDateTime="2020-07-02", unheardOf="x"),
        {"resourceType": "Medication", "id": "drug", "code": {"text": "Warfarin"}},
        about("a", "MedicationRequest", id="order", authoredOn="2020-02-01", **drug),
        *(about("a", "MedicationAdministration", id=id, **dose) for id in ("one", "other")),
        *(result("a", "2345-7", value, "mg/dL", effectiveDateTime="2020-02-01") for value in (100, 110, 120)),
        about("a", "Observation", code=coded("85354-9"), component=pressures, effectiveDateTime="2020-02-01"),
        about("a", "Observation", code=coded("72166-2"), valueString="Never smoker", effectiveDateTime="2020-02-01"),
        about("a", "Observation", code=coded("97509-4"), valueString="PR", effectiveDateTime="2020-03-01"),
        about("a", "DocumentReference", date="2020-02-01T09:00:00Z"),
        own
        | {"resourceType": "ExplanationOfBenefit", "billablePeriod": {"start": "2020-04-01"}, "diagnosis": diagnoses},
        {"resourceType": "Coverage", "beneficiary": own["patient"], "period": {"start": "2010-01-01"}},
    ]


def entered(study):
    """Corrections of a person and of a fact, a verdict on every record of a bleed, and one on a row."""

    def ids(marker):
        return [each for (each,) in study.rows("select record_id from raw.records where contains(body, ?)", marker)]

    lines = [f"{ids('given')[0]},alter,site,,North", f"{ids('Insulin')[0]},alter,quantity,1,2"]
    tables = {
        "corrections.csv": ["record_id,action,field,old_value,new_value", *lines],
        "charts.csv": ["record_id,verdict", *(f"{each},confirmed" for each in [*ids("K92"), *ids("Insulin")])],
        "rows.csv": ["verdict,source,dataset,record_id,row_id,drawn_from,run", f"right,ehr,DM,{'0' * 24},DM,1,1"],
    }
    for name, (header, *rows) in tables.items():
        study.write(name, "\n".join([f"{header},reason,who,when", *(f"{each},Why,dm,2024-02-01" for each in rows)]))
    outcomes = [DESIGN["outcomes"][0] | {"review": {"file": "charts.csv"}}, *DESIGN["outcomes"][1:]]
    return {"corrections": "corrections.csv", "outcomes": outcomes, "quality": {"reviews": "rows.csv"}}


@pytest.fixture(scope="module")
def built(shared_study):
    two_arms(shared_study).fhir(resources(), link_on="person_id")
    shared_study.settings["sources"]["site"]["link_on"] = "person_id"
    fills = [f"c,dispensed,Aspirin,2020-03-01,{quantity}" for quantity in (30, -30)]
    shared_study.plain(
        "pharmacy",
        persons=["person_id,death_date", "c,2020-01-01"],
        medications=["person_id,kind,text,start,quantity", *fills, "c,dispensed,Insulin,2020-03-01,1"],
    )
    flx = {"concept_set": "flx", "window": [-30, 30]}
    covariates = [
        {"code": "DOSEFL", "name": "At 20 mg", "dose": "20 mg", **flx},
        {"code": "GLUCBL", "name": "Glucose", "test": "GLUC", "window": [None, 60]},
        {"code": "HIGHFL", "name": "High glucose", "test": "GLUC", "above": "90 mg/dL", "window": [None, 60]},
        {"code": "STAYFL", "name": "Admitted", "concept_set": "bleed", "setting": "inpatient", "window": [None, 0]},
        {"code": "CCI", "name": "Charlson", "score": "charlson", "window": [None, 0]},
    ]
    add_trial(shared_study, ae=["USUBJID,AESEQ,AETERM,AEDECOD,AESTDTC", "X-1,1,Sick,Nausea,2023-01-12"])
    cohort = DESIGN["cohort"] | {"arms": [*DESIGN["cohort"]["arms"], ARM], "eras": {"gap_days": 30}}
    design = DESIGN | {"cohort": cohort, "covariates": covariates, "lines": {"drugs": ["flx"]}}
    return shared_study.build(**design | entered(shared_study.ingest(**design)))


@pytest.fixture
def db(built):
    with connect(built.out.warehouse) as db:
        yield db


@pytest.fixture(scope="module")
def models():
    return {
        node["name"]: node for node in dbt_files.load_manifest()["nodes"].values() if node["resource_type"] == "model"
    }


def columns(db, model):
    return {row[0] for row in db.execute(f"describe {model['relation_name']}").fetchall()}


def test_every_model_has_a_description_and_its_grain(models):
    def is_described(model):
        stated = ("structure", "keys") if model["schema"] in DATASETS else ("grain",)
        return model["description"] and all(model["config"]["meta"].get(key) for key in stated)

    assert [name for name, model in models.items() if not is_described(model)] == []


def test_the_yaml_describes_no_model_that_is_gone(models):
    texts = (path.read_text("utf-8") for path in bundle.DBT_PROJECT.glob("models/*/**/*.yml"))
    assert {name for text in texts for name in re.findall(r"(?m)^  - name: ((?:stg|int|audit)_\w+)$", text)} <= set(
        models
    )


def test_every_source_table_has_a_description():
    sources = yaml.safe_load((bundle.DBT_PROJECT / "models/sources.yml").read_bytes())["sources"]
    assert [table["name"] for source in sources for table in source["tables"] if not table.get("description")] == []


def test_the_columns_of_a_grain_identify_a_row(db, models):
    most = {}
    for name, model in models.items():
        if isinstance(grain := model["config"]["meta"].get("grain"), list):
            key = ", ".join(f'"{column}"' for column in grain)
            counts = f"select count(*) as rows from {model['relation_name']} group by {key}"
            (most[name],) = db.execute(f"select max(rows) from ({counts})").fetchone()
    assert [name for name, rows in most.items() if rows and rows > 1] == []
    # An empty model proves nothing.
    empty = [name for name, rows in most.items() if rows is None]
    assert len(empty) < len(most) / 10, empty


def test_every_documented_column_exists(db, models):
    assert [(name, each) for name, model in models.items() for each in set(model["columns"]) - columns(db, model)] == []


@pytest.mark.parametrize("name", FULLY_DOCUMENTED)
def test_the_intermediary_model_and_the_main_tables_describe_every_column(db, models, name):
    """The first two hold every column of the contract in macros/intermediary.sql."""
    described = {column for column, stated in models[name]["columns"].items() if stated["description"]}
    assert described == columns(db, models[name])


@pytest.mark.slow
def test_the_unit_tests_of_the_models_pass(built):
    """dbt takes the types of their inputs from the tables of a warehouse."""
    project = dbt_files.copy_project(built.out.work)
    dbt_files.run_dbt(project, "test", "--select", "test_type:unit")
    results = json.loads((project / "target/run_results.json").read_bytes())["results"]
    assert len(results) >= 15
    assert {each["status"] for each in results} == {"pass"}

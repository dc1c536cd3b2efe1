"""People's corrections of single records, in tables and in FHIR."""

import re
from datetime import date

import openpyxl
import pytest
from fhir import about, coded, condition, patient, result
from studies import Study

from rwd2cdisc.audit.entry_checks import check_entries
from rwd2cdisc.errors import InputError
from rwd2cdisc.pipeline.corrections import read_corrections
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.warehouse.graph import ids_behind

HEADER = "record_id,action,field,old_value,new_value,reason,who,when,fact"
ICD10 = "http://hl7.org/fhir/sid/icd-10-cm"
ANY_ID = "0" * 24


def deliver(study):
    pressures = [
        {"code": coded(code), "valueQuantity": {"value": 90, "unit": "mm[Hg]"}} for code in ("8480-6", "8462-4")
    ]
    codings = [
        {"system": ICD10, "code": "C15.5", "display": "Malignant neoplasm of lower third of esophagus"},
        {"system": "http://snomed.info/sct", "code": "363402007"},
    ]
    study.fhir(
        [
            patient("f", birthDate="1950-01-01", gender="male", deceasedBoolean=True),
            result("f", "2160-0", 88, "mg/dL", effectiveDateTime="2020-01-20"),
            about("f", "Observation", code=coded("85354-9"), component=pressures, effectiveDateTime="2020-02-01"),
            about("f", "Condition", code={"coding": codings}, onsetDateTime="2019-05-01"),
            condition("f", "Gout", onsetDateTime="2019-06-01"),
            {"resourceType": "Organization", "id": "clinic"},
        ]
    )
    return study.plain(
        persons=["person_id,sex,race,birth_date", "a,F,White,1950-01-01", "b,M,Asian,1960-01-01"],
        observations=[
            "person_id,system,code,value,unit,date",
            "a,LOINC,2160-0,120.0,mg/dL,25/01/2020",
            "a,LOINC,2345-7,95,,26/01/2020",
        ],
        conditions=["person_id,id,text,start", "a,1,Asthma,2019-01-01", "a,2,Asthma,2019-01-01", "a,3,Acne,2019-02-01"],
        medications=["person_id,kind,text,start,instruction", "a,ordered,Warfarin,2020-03-01,With food"],
        coverage=["person_id,start,end", "b,2018-01-01,2018-12-31"],
    )


def lines_for(study, *lines):
    """Each line begins with a text that only its record holds."""
    written = [HEADER]
    for marker, rest, *fact in lines:
        found = study.rows("select record_id from raw.records where contains(body, ?) order by position", marker)
        written.append(f"{found[0][0] if found else marker},{rest},Checked,data management,2024-02-01,{''.join(fact)}")
    study.write("corrections.csv", "\n".join(written))
    return {"corrections": ["corrections.csv"]}


@pytest.fixture(scope="module")
def corrected(shared_study):
    lines = lines_for(
        deliver(shared_study).ingest(),
        ('"2160-0"}', "alter,unit,mg/dL,umol/L"),
        ("85354-9", "alter,value,90,140", "8480-6"),
        ("85354-9", "alter,date,2020-02-01,2020-02-02"),
        ("C15.5", "alter,code,C155,C16.0"),
        ("Gout", "delete,,,"),
        ('"male"', "alter,sex,male,female"),
        ('"male"', "alter,deceased,true,no"),
        ("120.0", "alter,value,120,1.2"),
        ("120.0", "alter,date,25/01/2020,2020-01-24"),
        ("2345-7", "alter,unit,,mg/dL"),
        ("White", "alter,race,White,Asian"),
        ("Asthma", "delete,,,"),
        ("Acne", "alter,person_id,a,b"),
        ("With food", "alter,instruction,With food,"),
        ("2018-12-31", "alter,end,2018-12-31,2019-12-31"),
    )
    return shared_study.build(**lines)


@pytest.mark.parametrize(
    ("who", "dataset", "columns", "expected"),
    [
        ("f", "lb", "lborres, lborresu, lbstresn", [("88", "umol/L", 88)]),
        ("f", "vs", "vstestcd, vsstresn, vsdtc", [("DIABP", 90, "2020-02-02"), ("SYSBP", 140, "2020-02-02")]),
        ("f", "mh", "mhterm, mhsrccd", [("Malignant neoplasm of cardia", "C16.0")]),
        ("f", "dm", "sex, dthfl", [("F", None)]),
        (
            "a",
            "lb",
            "lbtestcd, round(lbstresn, 1), lbdtc",
            [("CREAT", 106.1, "2020-01-24"), ("GLUC", 5.3, "2020-01-26")],
        ),
        ("a", "dm", "race", [("ASIAN",)]),
        ("a", "cm", "cmtrt, cmsig", [("Warfarin", None)]),
        ("b", "mh", "mhterm", [("Acne",)]),
    ],
)
def test_a_correction_is_applied_before_coding(corrected, who, dataset, columns, expected):
    assert sorted(corrected.of(who, dataset, columns)) == expected


def test_the_further_codes_of_a_corrected_code_go_with_it(corrected):
    assert corrected.rows("select other_codes from intermediate.int_stated_facts where topic.code = 'C16.0'") == [
        (None,)
    ]


def test_the_record_stays_as_it_was_received(corrected):
    assert corrected.fate("C15.5") == [("submitted", None)]
    assert corrected.fate("Gout") == [("excluded", "CORRECTED")]


def test_every_line_is_logged_with_its_reason_author_and_date(corrected):
    logged = corrected.rows("select distinct origin, rationale from log where rule = 'CORRECTED'")
    assert set(logged) == {(f"corrections.csv, line {n}: data management, 2024-02-01", "Checked") for n in range(2, 17)}


@pytest.mark.parametrize(
    "entry",
    [
        ("alteration", "T-a", "LBORRES", "120.0", "1.2"),
        ("addition", "T-a", "LBORRESU", None, "mg/dL"),
        ("alteration", "T-f", "SEX", "male", "female"),
        ("alteration", "T-f", "MHTERM", "Malignant neoplasm of lower third of esophagus", None),
        ("alteration", "T-b", "end", "2018-12-31", "2019-12-31"),
        ("deletion", "T-f", None, None, None),
    ],
)
def test_the_log_names_the_variable_or_else_the_field(corrected, entry):
    logged = corrected.rows("select action, usubjid, variable, old_value, new_value from log where rule = 'CORRECTED'")
    assert logged.count(entry) == 1


def test_a_repeat_that_still_says_what_was_deleted_is_a_warning(corrected):
    ((records, message),) = corrected.rows(
        "select records, message from audit.findings where rule = 'CORRECTION_INCOMPLETE'"
    )
    ((standing,),) = corrected.rows("select record_id from sdtm.mh where mhterm = 'Asthma'")
    assert records == 1
    assert f"corrections.csv, line 13: record {standing}" in message


def test_lines_that_no_longer_fit_stop_the_run_and_are_all_named(tmp_path):
    study = deliver(Study(tmp_path)).ingest()
    cases = {
        (ANY_ID, "delete,,,"): "no source has the record",
        ("120.0", "alter,value,121,1.2"): 'is "120.0", and not "121"',
        ("2345-7", "alter,value,,1.2"): 'is "95", and not empty',
        ("85354-9", "alter,value,90,140"): "several facts .* 8480-6",
        ("Gout", "alter,dose,,5"): "is of a kind that this line fits",
        ("Organization", "delete,,,"): "states no fact of its own",
        ("Acne", "alter,text,Acne,Rosacea"): None,
        ("Acne", "alter,text,Acne,Eczema"): "corrections.csv, line 8 corrects the same",
    }
    with load_inputs(study.load(**lines_for(study, *cases)), study.out) as db:
        build_models(db, ids_behind("stg_corrections"))
        with pytest.raises(InputError, match="7 lines cannot be applied") as refused:
            check_entries(db)
    for number, fault in enumerate(cases.values(), 2):
        found = re.search(rf"(?m)^  corrections.csv, line {number}: (.*)", str(refused.value))
        assert re.search(fault, found[1]) if fault else not found


def read(study, name, mistakes=None):
    loaded = study.plain(conditions=["person_id,text", "p,Gout"]).load(corrections=[name])
    return list(read_corrections(loaded, mistakes=mistakes))


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("ID,alter,value,1,2,,dm,2024-02-01", "the reason is empty"),
        ("ID,alter,value,1,2,Why,,2024-02-01", "who is empty"),
        ("ID,alter,value,1,2,Why,dm,", "when is empty"),
        ("ID,alter,value,1,2,Why,dm,2/1/2024", '"2/1/2024" is no clear date'),
        ("ID,change,value,1,2,Why,dm,2024-02-01", '"change" is no action'),
        ("ID,alter,LBORRES,1,2,Why,dm,2024-02-01", '"LBORRES" is no field'),
        ("ID,alter,value,1,1,Why,dm,2024-02-01", "the same as old_value"),
        ("ID,alter,start,2020,2020-02-30,Why,dm,2024-02-01", '"2020-02-30" is no date'),
        ("ID,alter,dose,1,5 mg,Why,dm,2024-02-01", '"5 mg" is no number'),
        ("ID,alter,person_id,a,,Why,dm,2024-02-01", "a record needs a person"),
        ("ID,delete,unit,,,Why,dm,2024-02-01", "To empty one field, use alter"),
        ("1a2b3c4d,delete,,,,Why,dm,2024-02-01", "Copy all 24 characters"),
    ],
)
def test_a_line_that_is_not_whole_is_refused_with_its_place(study, line, message):
    study.write("c.csv", HEADER.removesuffix(",fact") + "\n" + line.replace("ID,", f"{ANY_ID},"))
    with pytest.raises(InputError, match=f"^c.csv, line 2: .*{message}"):
        read(study, "c.csv")


def test_check_lists_every_wrong_line_and_keeps_the_others(study):
    rows = (f"{ANY_ID},delete,,,,{reason},dm,2024-02-01," for reason in ("", "Why", ""))
    study.write("c.csv", "\n".join([HEADER, *rows]))
    mistakes = []
    assert [each["place"] for each in read(study, "c.csv", mistakes)] == ["c.csv, line 3"]
    assert len(mistakes) == 2


def test_a_workbook_may_hold_dates_and_numbers_as_such(study):
    book = openpyxl.Workbook()
    book.active.append(HEADER.title().split(","))
    book.active.append([ANY_ID, "Alter", "Start", date(2020, 1, 2), date(2020, 2, 1), "Why", "dm", date(2024, 2, 1)])
    book.active.append([ANY_ID, "alter", "value", 120, 1.2, "Why", "dm", "2/25/2024"])
    book.save(study.folder / "c.xlsx")
    assert [(it["old_value"], it["new_value"], it["signed_on"]) for it in read(study, "c.xlsx")] == [
        ("2020-01-02", "2020-02-01", "2024-02-01"),
        ("120", "1.2", "2024-02-25"),
    ]


def test_an_emptied_file_is_refused(study):
    study.write("c.csv", "")
    with pytest.raises(InputError, match=r"c\.csv is empty"):
        read(study, "c.csv")

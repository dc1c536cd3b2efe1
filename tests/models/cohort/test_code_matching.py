"""Which records the entries of a list find, what is warned of, and the setting that OMOP's types give. One build."""

import json

import pytest

from rwd2cdisc.errors import InputError
from rwd2cdisc.guide.definitions import Phrases
from rwd2cdisc.study.concept_sets import Members

RECORDS = {
    "ICD10CM": "I63.9 I70.0 I21.4 S72.001A S72.001D K92.2 K25.4 E11.9",
    "ICD10": "I64X A17.0† G01* B02.2†G53.0*",
    "ICD9CM": "410.01 410.02 434.91 440.0",
    "Read v2": "XaQk7 XaQK7 G30..11 G301.",
    "CPT": "90750 99213",
    "HCPCS": "99214 J1650",
    "LOCAL": "abc",
    "CIM10": "I63.3",
    "ICD11": "BA41.0Z",
    "OPCS-4": "K40.1",
}
SETS = {
    "ranges": ({"ICD10CM": ["I60–I69"], "ICD9CM": ["430-438"]}, "434.91 I63.9"),
    "patterns": ({"ICD10CM": ["S72.xxxA, i21*"], "ICD9CM": ["410.x1"]}, "410.01 I21.4 S72.001A"),
    "marks": ({"ICD10": ["I64", "A17.0", "G01", "G53.0"]}, "A17.0† B02.2†G53.0* G01* I64X"),
    "read": ({"Read": ["XaQk7", "G30"]}, "G30..11 XaQk7"),
    "hcpcs": ({"HCPCS": ["90750"]}, "90750"),
    "cpt": ({"CPT4": ["99201-99215"]}, "99213 99214"),
    "dotted": ({"CIM10": ["I63.3"], "ICD11": ["BA41.0*"], "OPCS4": ["K40.1"]}, "BA41.0Z I63.3 K40.1"),
    "local": ({"local": ["ABC"]}, "abc"),
    "faulty": (
        {"ICD10CM": ["I69-I60", "E11", "K25", "K25.0", "K92.2"], "ICD10CN2": ["I21"], "CTV3": ["XE0Uh"]},
        "K92.2",
    ),
}
TYPES = {"header": 38000199, "late": 44818709, "clinic": 38000230, "claim": 32855, "visited": 38000199, "ehr": 32817}
CONCEPTS = [
    "concept_id,concept_name,vocabulary_id,concept_code,standard_concept",
    "1,a,SNOMED,11,S",
    "2,b,SNOMED,22,S",
    "3,c,ICD10CM,K25.4,",
]


def atlas(*ids):
    concepts = ({"CONCEPT_ID": id, "STANDARD_CONCEPT": ""} for id in ids)
    return json.dumps({"items": [{"concept": each, "includeDescendants": True} for each in concepts]})


def omop(study):
    tables = {
        "concept": CONCEPTS,
        "concept_ancestor": ["ancestor_concept_id,descendant_concept_id", "1,1", "1,2"],
        "person": ["person_id,gender_concept_id", *(f"{each},8507" for each in TYPES)],
        "visit_occurrence": [
            "visit_occurrence_id,person_id,visit_concept_id,visit_start_date",
            "visited,visited,9202,2020-01-01",
        ],
        "condition_occurrence": [
            "person_id,condition_concept_id,condition_start_date,condition_type_concept_id,visit_occurrence_id",
            *(f"{each},2,2020-01-01,{kind},{each * (each == 'visited')}" for each, kind in TYPES.items()),
        ],
        "procedure_occurrence": [
            "person_id,procedure_concept_id,procedure_date,procedure_type_concept_id",
            "header,9,2020-01-01,38000251",
            "clinic,9,2020-01-01,38000269",
        ],
    }
    for name, rows in tables.items():
        study.write(f"cdm/{name}.csv", "\n".join(rows))
    return study.source("cdm", "tables", profile="omop")


@pytest.fixture(scope="module")
def built(shared_study):
    study = omop(shared_study)
    rows = {system: [f"p,{system},{code},2020-01-01" for code in codes.split()] for system, codes in RECORDS.items()}
    header, procedures = "person_id,system,code,start", rows.pop("CPT") + rows.pop("HCPCS")
    study.plain(conditions=[header, *(row for each in rows.values() for row in each)], procedures=[header, *procedures])
    study.write("marked.csv", "system,code,exclude\nICD10CM,I00-I99,\nICD10CM,I21.x,yes\nSNOMED,1.23456E+15,")
    study.write("atlas.json", atlas(1, 3))
    sets = {name: {"codes": codes} for name, (codes, _) in SETS.items()} | {
        "marked": {"file": "marked.csv", "except": {"codes": {"ICD10CM": ["I70-I79", "I7O"]}}},
        "atlas": {"file": "atlas.json"},
        "operation": {"omop": [9]},
        "named": {"names": ["vaccine"], "codes": {"HCPCS": ["90750"]}},
    }
    asked = {
        "STAY": {"concept_set": "atlas", "setting": "inpatient"},
        "MAIN": {"concept_set": "atlas", "setting": "inpatient", "position": "principal"},
        "CLINIC": {"concept_set": "atlas", "setting": "outpatient"},
        "OPERATED": {"concept_set": "operation", "setting": "inpatient"},
    }
    return study.build(
        concept_sets=sets,
        cohort={"end_date": "2021-12-31", "arms": [{"code": "A", "name": "A", "diagnosis": "atlas"}]},
        covariates=[{"code": code, "name": code, "window": [None, 0]} | event for code, event in asked.items()],
    )


def found(study, name):
    sql = "select distinct code from audit.audit_concept_sets where concept_set = ? and records > 0 order by 1"
    return " ".join(code for (code,) in study.rows(sql, name))


@pytest.mark.parametrize("name", SETS)
def test_a_list_finds_its_records(built, name):
    assert found(built, name) == SETS[name][1]


def test_what_a_file_or_the_study_excludes_is_out(built):
    assert found(built, "marked") == "I63.9"


def test_an_atlas_concept_goes_by_its_id(built):
    assert found(built, "atlas") == "22 K25.4"


def test_an_unmarked_concept_that_no_table_knows_is_an_error(study):
    study.write("atlas.json", atlas(7))
    with pytest.raises(InputError, match="descendants of 7"):
        omop(study).ingest(concept_sets={"s": {"file": "atlas.json"}})


def test_only_doubtful_entries_are_warned_of_and_each_by_name(built):
    assert built.rows(
        "select concept_set, rule, detail from audit.audit_concept_doubts where rule like 'CODE%' order by all"
    ) == [
        ("faulty", "CODE_HAS_CHILDREN", "ICD10CM E11 (1)"),
        (
            "faulty",
            "CODE_NOT_OF_SYSTEM",
            'ICD10CM "I69-I60" (a range that ends before it begins); '
            "no record is in CTV3, and the set lists nothing in READ, which some are in; "
            'the system "ICD10CN2" is unknown, and no record has it',
        ),
        ("marked", "CODE_NOT_OF_SYSTEM", 'SNOMED "1.23456E+15" (rounded by a spreadsheet)'),
        ("marked except", "CODE_NOT_OF_SYSTEM", 'ICD10CM "I7O" (not in the form of a code)'),
    ]
    assert built.rows("select severity from audit.audit_findings where contains(message, 'I69-I60')") == [("warning",)]


def test_a_set_with_hcpcs_codes_is_not_blind_to_cpt(built):
    assert (
        built.rows("from audit.audit_concept_doubts where rule = 'CONCEPT_SET_BLIND' and contains(detail, 'CPT')") == []
    )


@pytest.mark.parametrize(
    ("code", "people"),
    [("STAY", "claim header late"), ("MAIN", "header"), ("CLINIC", "clinic visited"), ("OPERATED", "header")],
)
def test_omops_type_gives_the_setting_where_no_visit_does(built, code, people):
    sql = "select distinct subjid from adam.adcov join sdtm.dm using (usubjid) where paramcd = ? order by 1"
    assert " ".join(each for (each,) in built.rows(sql, code)) == people


def test_the_guide_shows_ranges_as_they_are_written():
    told = Phrases("en").members(Members(codes={"CPT": ("99201-99215", "90750")}), 2, ["CPT 99201-99215"])
    assert told == "CPT: 99201-99215, 90750 (2 codes or ranges in all, the ranges being CPT 99201-99215)"

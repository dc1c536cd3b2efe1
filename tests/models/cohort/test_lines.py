"""Lines of therapy, responses, and the kinds of event, criterion and covariate that cancer studies need."""

import subprocess
import sys
from datetime import date, timedelta

import pytest
from pypdf import PdfReader

from rwd2cdisc.audit.baseline import baseline_table
from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError

START = date(2020, 1, 1)
DRUGS = ("carboplatin", "cisplatin", "docetaxel", "erlotinib", "pemetrexed")
# Each person's doses as drug, day, and perhaps a stated line, days of supply or an order.
DOSES = {
    "window": "cis 0, pem 27, doc 28",
    "gap": "doc 0, doc 61, doc 123",
    "supply": "erl 0 supply=30, erl 90 supply=30, doc 100",
    "substitute": "cis 0, pem 0, car 40, doc 50, car 90",
    "stated": "cis 0 line=1L, pem 40, pem 60 line=1, pem 80 line=second, doc 150",
    "late": "doc 0 line=2, pem 50",
    "run": "pem 0 order=o, pem 21 order=o, doc 30, pem 42 order=o, pem 70",
    "vague": "cis 0, doc 2020-03, pem 70",
    "before": "pem -50, cis 0, doc 40",
}
LINES = {
    "window": [(1, "cisplatin + pemetrexed", 0, 27), (2, "docetaxel", 28, 28)],
    "gap": [(1, "docetaxel", 0, 61), (2, "docetaxel", 123, 123)],
    "supply": [(1, "erlotinib", 0, 99), (2, "docetaxel", 100, 100)],
    "substitute": [(1, "cisplatin + pemetrexed", 0, 40), (2, "docetaxel", 50, 50), (3, "carboplatin", 90, 90)],
    "stated": [(1, "cisplatin", 0, 60), (2, "pemetrexed", 80, 80), (3, "docetaxel", 150, 150)],
    "late": [(2, "docetaxel", 0, 0), (3, "pemetrexed", 50, 50)],
    "run": [(1, "pemetrexed", 0, 29), (2, "docetaxel + pemetrexed", 30, 70)],
    "vague": [(1, "cisplatin", 0, 0), (2, "pemetrexed", 70, 70)],
    "before": [(1, "cisplatin", 0, 0), (2, "docetaxel", 40, 40)],
}
RESPONSES = {
    "window": [(28, "CR"), (60, "stable disease"), (90, "Progression"), (120, "CR")],
    "substitute": [(70, "PR"), (91, "PD")],
    "gap": [(150, "Mixed"), (160, "NE")],
}
DESIGN = {
    "concept_sets": {name: {"names": [name]} for name in DRUGS} | {"advanced": {"codes": {"ICD10CM": ["C78*"]}}},
    "lines": {"drugs": list(DRUGS), "after": "advanced", "gap_days": 60, "substitutes": [list(DRUGS[:2])]},
    "cohort": {
        "arms": [
            {"code": "DOC", "name": "Docetaxel", "line": {"number": 2, "regimen": "docetaxel"}},
            {"code": "ANY", "name": "Another", "line": {"number": 2}},
        ],
        "end_date": "2020-12-31",
    },
}


def day(number):
    return number if isinstance(number, str) and "-" in number[1:] else str(START + timedelta(int(number)))


def dose_rows():
    yield "person_id,kind,text,start,line_of_therapy,days_supply,order_id"
    yield f"run,ordered,pemetrexed,{day(0)},,,o"
    for who, doses in DOSES.items():
        for drug, when, *rest in map(str.split, doses.split(", ")):
            more, name = dict(each.split("=") for each in rest), next(it for it in DRUGS if it.startswith(drug))
            kind = "dispensed" if "supply" in more else "administered"
            yield ",".join([who, kind, name, day(when), *(more.get(key, "") for key in ("line", "supply", "order"))])


@pytest.fixture(scope="module")
def built(shared_study):
    responses = (f"{who},LOINC,97509-4,{value},{day(when)}" for who, each in RESPONSES.items() for when, value in each)
    stays = [f"window,{id},inpatient,{day(when)}" for id, when in (("a", -30), ("b", -30), ("c", -10), ("d", 50))]
    scores = [f"window,LOINC,89247-1,{score},{day(when)}" for score, when in ((2, 1), (1, 20))]
    shared_study.write("own.csv", "variable,source_value,target_value\nXMTESTCD,PDL1,PDL1")
    shared_study.plain(
        coverage=["person_id,start,end", *(f"{who},2019-01-01,2020-12-31" for who in DOSES)],
        conditions=["person_id,system,code,start", *(f"{who},ICD10CM,C78.7,{day(-5)}" for who in DOSES)],
        encounters=["person_id,id,class,start", *stays, f"window,e,outpatient,{day(-3)}"],
        medications=list(dose_rows()),
        observations=["person_id,system,code,value,date", *responses, *scores, f"gap,,PDL1,High,{day(3)}"],
        mappings=["own.csv"],
    )
    progression = {"any": [{"test": "OVRLRESP", "is": "Progressive disease"}, "death"], "window": [1, None]}
    return shared_study.build(
        **DESIGN,
        domains={"XM": "Markers"},
        outcomes=[
            {
                "code": "PFS",
                "name": "PFS",
                **progression,
                "censor_at": "next_line",
                "assessed_by": {"test": "OVRLRESP"},
            },
            {"code": "STAY", "name": "Admission", "setting": "inpatient"},
            {"code": "BOTH", "name": "Both", "all": [{"setting": "inpatient"}, {"test": "OVRLRESP", "is": "sd"}]},
        ],
        covariates=[
            {"code": "NSTAYS", "name": "Stays", "setting": "inpatient", "value": "count"},
            {"code": "FIRST", "name": "Since the first", "setting": "inpatient", "value": "days_since_first"},
            {"code": "LAST", "name": "Since the last", "setting": "inpatient", "value": "days_since_last"},
            {"code": "ECOG", "name": "ECOG", "test": "ECOG101", "value": "result"},
            {"code": "POORFL", "name": "Poor", "test": "ECOG101", "is": [2, 3]},
            {"code": "PDL1", "name": "PD-L1", "test": "PDL1", "value": "result"},
            {"code": "TWOFL", "name": "Two", "at_least": 2, "any": ["advanced", {"setting": "inpatient"}, "erlotinib"]},
        ],
    )


@pytest.mark.parametrize("who", LINES)
def test_a_line_begins_with_another_drug_after_a_gap_or_where_the_source_says(built, who):
    sql = "select aline, regimen, astdt - $2, aendt - $2 from adam.adlot where usubjid = $1 order by aline"
    assert built.rows(sql, f"T-{who}", START) == LINES[who]


def test_an_arm_that_names_the_regimen_outranks_one_that_takes_any(built):
    arms = dict(built.rows("select subjid, armcd from sdtm.dm"))
    assert arms == {who: "DOC" if lines[who != "late"][1] == "docetaxel" else "ANY" for who, lines in LINES.items()}


def test_the_index_line_is_the_exposure_and_a_line_leads_to_each_of_its_doses(built):
    assert built.of("substitute", "ex", "extrt, exline") == [("docetaxel", "2")]
    sql = (
        "select seq, count(*) from audit.audit_lineage where dataset = 'ADLOT' and usubjid = 'T-substitute' group by 1"
    )
    assert dict(built.rows(sql)) == {1: 3, 2: 1, 3: 1}


@pytest.mark.parametrize(
    ("who", "code", "expected"),
    [
        ("window", "PFS", (63, 0, None)),
        ("substitute", "PFS", (21, 8, "LAST ASSESSMENT")),
        ("gap", "PFS", (38, 1, "LAST ASSESSMENT")),
        ("late", "PFS", (1, 8, "INDEX DATE")),
        ("window", "STAY", (23, 0, None)),
        ("window", "BOTH", (33, 0, None)),
    ],
)
def test_the_time_to_an_event_or_to_the_last_assessment(built, who, code, expected):
    sql = "select aval, cnsr, cnsdtdsc from adam.adtte where usubjid = ? and paramcd = ?"
    assert built.rows(sql, f"T-{who}", code) == [expected]


def test_the_best_response_follows_the_index_date_and_ends_with_progression_or_the_next_line(built):
    best = dict(built.rows("select usubjid[3:], avalc from adam.adrs where paramcd = 'BOR'"))
    assert best == dict.fromkeys(DOSES, "MISSING") | {"window": "SD", "substitute": "PR", "gap": "NE"}
    assert built.rows("select arm, subjects, responders from audit.audit_response_rates order by number") == [
        ("DOC", 6, 1),
        ("ANY", 3, 0),
    ]


def test_an_unknown_response_and_a_dose_without_a_day_are_reported(built):
    assert ("RSSTRESC", "Mixed") in built.rows("select variable, source_value from audit.audit_unmapped")
    messages = " ".join(message for (message,) in built.rows("select message from audit.findings"))
    expected = ("records of OVRLRESP have no known term", "cannot be the best", "lines' drugs have no full date")
    assert [each for each in expected if each not in messages] == []


def test_a_covariate_counts_days_measures_time_or_holds_a_category(built):
    sql = "select nstays, first, last, ecog, poorfl, pdl1, twofl from adam.adsl where subjid in ('gap', 'window') order by subjid"
    assert built.rows(sql) == [(0, None, None, None, "N", "High", "N"), (2, 58, 38, "1", "Y", None, "Y")]
    with connect(built.out.warehouse) as db:
        shown = {(line.variable, line.kind, line.level): line.cells for line in baseline_table(db)[1]}
    assert shown["NSTAYS", "median", None] == ["0 (0–0)", "–"]
    assert shown["PDL1", "percent", "High"] == ["1 (16.7%)", "0 (0.0%)"]


@pytest.mark.slow
def test_the_submitted_programs_give_these_datasets_back_and_the_guide_states_the_rules(built, tmp_path):
    run = built.publish()
    program = next(run.glob("m5/**/programs/run.txt"))
    done = subprocess.run([sys.executable, program, tmp_path], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert {"adlot", "adrs", "adsl", "adtte"} <= {path.stem for path in tmp_path.iterdir()}
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(next(run.glob("m5/**/adrg.pdf"))).pages).split())
    stated = ("more than 60 days without any", "The last assessment up to that day", "16.7 % (3.0–56.4)")
    assert [each for each in stated if each not in text] == []
    assert "cisplatin + pemetrexed to docetaxel: 2" in (run / "report.html").read_text()


def test_entry_after_a_stay_with_a_missing_result_and_codes_that_the_score_cannot_read(study):
    people = {
        "soon": (12, "1"),
        "late": (20, "1"),
        "during": (5, "1"),
        "untested": (12, ""),
        "poor": (12, "3"),
        "well": (12, "0"),
    }
    study.plain(
        encounters=["person_id,id,class,start,end", *(f"{who},{who},inpatient,{day(0)},{day(10)}" for who in people)],
        medications=["person_id,text,start", *(f"{who},docetaxel,{day(when)}" for who, (when, _) in people.items())],
        observations=[
            "person_id,system,code,value,date",
            *(f"{who},LOINC,89247-1,{it},{day(1)}" for who, (_, it) in people.items() if it),
        ],
        conditions=["person_id,system,code,text,start", f"soon,SNOMED,44054006,Diabetes,{day(-9)}"],
    )
    second = {"concept_set": "docetaxel", "window": [0, 7], "counted_from": "discharge"}
    arm = {"code": "A", "name": "A", "procedure": {"setting": "inpatient"}, "together_with": second}
    criterion = {"name": "Poor", "test": "ECOG101", "above": 2, "window": [0, 5], "if_missing": "exclude"}
    study.build(
        concept_sets={"docetaxel": {"names": ["docetaxel"]}},
        cohort={"arms": [arm], "end_date": "2020-12-31", "exclude_prior": [criterion]},
        covariates=[{"code": "CCI", "name": "Charlson", "score": "charlson"}],
    )
    assert dict(study.rows("select subjid, cci from adam.adsl")) == {"soon": None, "well": 0}
    assert study.rows("select rule, excluded from audit.audit_attrition where excluded > 0 order by step") == [
        ("COHORT_NO_INDEX", 2),
        ("COHORT_NO_RESULT_POOR", 1),
        ("COHORT_HAS_PRIOR_POOR", 1),
    ]


def outcome(**keys):
    return {"outcomes": [{"code": "X", "name": "X", **keys}]}


def cohort(**keys):
    return {"cohort": DESIGN["cohort"] | keys}


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"lines": None}, "Say under lines how"),
        ({"cohort": None}, "Add a cohort"),
        ({"lines": {"drugs": ["pemetrexed"]}}, '"docetaxel" of the arm DOC is not in lines.drugs'),
        ({"lines": {"drugs": ["docetaxel"], "substitutes": [["docetaxel", "cisplatin"]]}}, "not among the drugs"),
        ({"lines": {"drugs": ["docetaxel", "docetaxle"]}}, '"docetaxle" is not a concept set'),
        (cohort(washout_days=30), "has no washout"),
        (cohort(eras={"gap_days": 1}), "Give each arm an exposure"),
        (cohort(require_prior=[{"concept_set": "advanced", "if_missing": "include"}]), "has no test"),
        (cohort(require_prior=[{"at_least": 3, "any": ["advanced", "docetaxel"]}]), "any lists 2 events"),
        (cohort(require_prior=[{"all": ["advanced", "advanced"]}]), "listed twice"),
        (outcome(any=["advanced", {"min_age": 75}]), "only a criterion can list it"),
        (outcome(all=["advanced", "death"]), "each end follow-up alone"),
        (outcome(any=["next_line"], censor_at="next_line"), "both the event and censor"),
        (outcome(any=["death"], censor_at="swich"), '"swich" is not a concept set'),
        (outcome(any=["death"], censor_at="switch"), "Give each arm an exposure"),
        (outcome(**{"concept_set": "advanced", "is": "PD"}), "is belongs to a test"),
        ({"covariates": [{"code": "X", "name": "X", "concept_set": "advanced", "value": "result"}]}, "Give a test"),
    ],
)
def test_keys_that_cannot_work_together_are_refused_with_the_reason(study, settings, message):
    with pytest.raises(InputError, match=message):
        study.plain(conditions=["person_id,text", "p,Gout"]).load(**DESIGN | settings)

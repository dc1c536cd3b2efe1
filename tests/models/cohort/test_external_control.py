"""A trial beside real-world controls: its rows stay as they are, and one design applies to both."""

import csv
import subprocess
import sys

import pyreadstat
import pytest
from pypdf import PdfReader
from trials import ARM, DM, add_trial

from rwd2cdisc import bundle
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.audit.value_chain import steps_of, value_chains
from rwd2cdisc.errors import ConformanceError, InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.study.load import load_study

TRIAL = {
    "dm": [
        *DM,
        "X-2,2,7,60,YEARS,M,USA,LO,Low,PBO,Placebo,2023-01-10,2023-02-02,2023-02-01,Y",
        "X-3,3,7,60,YEARS,M,USA,LO,Low,LO,Low,2023-01-10,,,",
        "X-4,4,7,60,YEARS,M,USA,LO,Low,LO,Low,2023-01-10,2023-01-19,2023-06-01,Y",
        "X-5,5,7,60,YEARS,M,USA,PBO,Placebo,PBO,Placebo,2023-01-10,2023-03-10,,",
        "X-6,6,7,17,YEARS,M,USA,HI,High,HI,High,2023-01-10,2023-03-10,,",
    ],
    "ae": [
        "USUBJID,AESEQ,AEGRPID,AETERM,AEDECOD,AESEV,AESER,AESTDTC,AEWARD",
        "X-1,7,G,Red spots,Rash,MILD,N,2023-01-12,East",
        "X-1,9,G,Red spots,Rash,MILD,N,2023-01-12,",
        "X-2,1,,No rash but a cough,Cough,MILD,Y,2023---15,",
        "X-4,1,,Red spots,Rash,SEVERE,N,2023-01-20,",
        "X-5,1,,Red spots,Rash,MILD,N,2023-01-12,",
        "X-9,1,,Red spots,Rash,MILD,N,2023-01-12,",
    ],
    "suppae": [
        "RDOMAIN,USUBJID,IDVAR,IDVARVAL,QNAM,QLABEL,QVAL,QORIG",
        "AE,X-1,AEGRPID,G,PART,Part of the Trial,B,CRF",
        "AE,X-2,AESEQ,1,AESI,Of Special Interest,Y,CRF",
        "AE,X-2,AESEQ,5,AESI,Of Special Interest,Y,CRF",
        "AE,X-5,AESEQ,1,AESI,Of Special Interest,Y,CRF",
    ],
    "mh": [
        "USUBJID,MHSEQ,MHTERM,MHDECOD,MHOCCUR,MHDTC",
        "X-1,1,High BP,Hypertension,Y,2023-01-10",
        "X-2,1,High BP,Hypertension,N,2023-01-03",
        "X-3,1,Spots,Rash,,2023-01-10",
        "X-3,2,Gout,Gout,,2023-01-03",
    ],
    "ds": [
        "USUBJID,DSSEQ,DSTERM,DSDECOD,DSCAT,DSSTDTC",
        "X-1,1,Stopped,ADVERSE EVENT,DISPOSITION EVENT,2023-01-20",
        "X-1,2,Done,COMPLETED,DISPOSITION EVENT,2023-03-10",
        "X-2,1,Died,DEATH,DISPOSITION EVENT,2023-02-01",
        "X-4,1,Left,WITHDRAWAL BY SUBJECT,DISPOSITION EVENT,2023-01-19",
    ],
    "ex": ["USUBJID,EXSEQ,EXTRT,EXDOSE,EXLOT,EXSTDTC,EXENDTC", "X-1,1,NEWDRUG,5,L12,2023-01-10,2023-01-20"],
    "lbch": [
        "USUBJID,LBSEQ,LBTESTCD,LBTEST,LBSTRESC,LBSTRESN,LBSTRESU,LBDTC",
        "X-1,1,CREAT,Creatinine,1,1,mg/dL,2023-01-03",
        "X-3,1,CREAT,Creatinine,2,2,mg/dL,2023-02-08",
    ],
    "lbhe": ["USUBJID,LBSEQ,LBTESTCD,LBTEST,LBSTRESC,LBMETHOD,LBDTC", "X-1,2,ODD,An Odd Test,HIGH,EYE,2023-01-03"],
    "qs": ["USUBJID,QSSEQ,QSTESTCD,QSTEST,QSCAT,QSSTRESC,QSSTRESN,QSEVLINT,QSDTC", "X-1,1,TOTAL,Total,MOOD,9,9,-P2W,2023-01-03"],
    "sv": ["USUBJID,VISITNUM,VISIT,SVSTDTC", "X-1,1.5,Unplanned,2023-01-03", "X-5,1,Screening,2023-01-03"],
    "relrec": ["RDOMAIN,USUBJID,IDVAR,IDVARVAL,RELID", "AE,X-1,AESEQ,7,R1", "DS,X-1,DSSEQ,1,R1", "AE,,AEGRPID,,R2"],
    "ta": ["ARMCD,TAETORD,ETCD,ELEMENT,EPOCH", "HI,1,HI,High,TREATMENT", "LO,1,LO,Low,TREATMENT", "PBO,1,PBO,Placebo,TREATMENT"],
}  # fmt: skip
CONTROLS = {
    "persons": ["person_id,birth_date,sex", "a,1950-01-01,F", "b,1950-01-01,F", "c,1950-01-01,F"],
    "coverage": ["person_id,start,end", "a,2018-01-01,2020-12-31", "b,2018-01-01,2020-12-31", "c,2019-12-01,2020-12-31"],
    "medications": ["person_id,text,start", *(f"{each},Warfarin,2020-01-01" for each in "abc")],
    "conditions": ["person_id,text,start", "a,Hypertension,2019-01-01", "a,Rash,2020-01-05", "a,Asthma,2019-01-01", "b,Gout,2019-01-01"],
    "observations": ["person_id,system,code,value,unit,date", "a,LOINC,2160-0,80,umol/L,2019-12-01"],
}  # fmt: skip
DESIGN = {
    "privacy": {"date_shift_days": 30, "group_ages_over_89": True},
    "concept_sets": {name: {"names": [name]} for name in ("warfarin", "rash", "hypertension", "gout", "asthma")},
    "cohort": {
        "arms": [
            {"code": "EXT", "name": "Controls", "exposure": "warfarin"},
            {"code": "NEW", "name": "New drug", "trial": {"source": "trial", "arms": ["HI", "LO"]}},
        ],
        "start_date": "2019-01-01",
        "end_date": "2020-12-31",
        "lookback_days": 180,
        "washout_days": 180,
        "min_age": 18,
        "exclude_prior": [{"concept_set": "gout", "arms": ["EXT"]}],
    },
    "outcomes": [
        {"code": "RASH", "name": "Rash", "concept_set": "rash"},
        {"code": "OS", "name": "Death", "any": ["death"]},
    ],
    "covariates": [
        {"code": "HTNFL", "name": "Hypertension", "concept_set": "hypertension"},
        {"code": "ASTHFL", "name": "Asthma", "concept_set": "asthma"},
        {"code": "CREAT", "name": "Creatinine (umol/L)", "test": "CREAT"},
        {"code": "GOUTFL", "name": "Gout in the last days", "concept_set": "gout", "window": [-5, 0]},
        {"code": "MOOD", "name": "Mood", "test": "TOTAL"},
    ],
}


@pytest.fixture(scope="module")
def built(shared_study):
    shared_study.run = add_trial(shared_study, **TRIAL).plain(**CONTROLS).publish(**DESIGN)
    return shared_study


def submitted(built, name, columns):
    """The trial's rows in an XPT file."""
    table, _ = pyreadstat.read_xport(next(built.run.glob(f"m5/**/{name}.xpt")))
    table = table[~table.USUBJID.str.startswith("T-")][columns.split()]
    return [tuple(None if cell != cell else cell for cell in row) for row in table.to_numpy().tolist()]


def findings(built):
    with (built.run / "audit/findings.csv").open(encoding="utf-8") as file:
        return {row["rule"]: row["message"] for row in csv.DictReader(file)}


def test_each_criterion_applies_to_its_arms_and_the_study_period_to_no_trial(built):
    assert built.rows("select person_id, rule from audit.audit_people order by 1") == [
        *((f"X-{number}", None) for number in range(1, 5)),
        ("X-5", "COHORT_NO_INDEX"),
        ("X-6", "COHORT_AGE"),
        ("a", None),
        ("b", "COHORT_HAS_PRIOR_GOUT"),
        ("c", "COHORT_LOOKBACK"),
    ]


def test_a_subject_keeps_their_id_dates_and_age_and_suppdm_has_the_trials_arms(built):
    assert submitted(built, "dm", "STUDYID USUBJID AGE RFSTDTC ARMCD ACTARMCD ARMNRS ACTARMUD")[:2] == [
        ("T", "X-1", 91, "2023-01-10", "NEW", "NEW", "", ""),
        ("T", "X-2", 60, "2023-01-10", "NEW", "", "UNPLANNED TREATMENT", "Placebo"),
    ]
    kept = {name: value for who, name, value in submitted(built, "suppdm", "USUBJID QNAM QVAL") if who == "X-2"}
    assert kept == {"TRSTUDY": "X", "TRARMCD": "LO", "TRARM": "Low", "TRACTCD": "PBO", "TRACTARM": "Placebo"}


def test_rows_are_neither_merged_nor_renumbered_nor_cut_off_at_the_end_of_observation(built):
    assert submitted(built, "ae", "USUBJID AESEQ AETERM AESEV AESER AESTDTC AESTDY") == [
        ("X-1", 7, "Red spots", "MILD", "N", "2023-01-12", 3),
        ("X-1", 9, "Red spots", "MILD", "N", "2023-01-12", 3),
        ("X-2", 1, "No rash but a cough", "MILD", "Y", "2023", None),
        ("X-4", 1, "Red spots", "SEVERE", "N", "2023-01-20", 11),
    ]
    assert submitted(built, "ex", "EXLOT") + submitted(built, "qs", "QSEVLINT") == [("L12",), ("-P2W",)]


def test_split_datasets_are_joined_and_a_domain_that_we_lack_passes_through(built):
    assert submitted(built, "lb", "LBTESTCD LBSTRESU LBMETHOD LBLOBXFL") == [
        ("CREAT", "mg/dL", "", "Y"),
        ("ODD", "", "EYE", "Y"),
        ("CREAT", "mg/dL", "", ""),
    ]
    assert submitted(built, "sv", "STUDYID USUBJID VISITNUM VISIT SVOCCUR") == [("T", "X-1", 1.5, "Unplanned", "")]
    assert submitted(built, "relrec", "USUBJID RDOMAIN IDVARVAL") == [
        ("X-1", "AE", "7"),
        ("X-1", "DS", "1"),
        ("", "AE", ""),
    ]


def test_qualifiers_stay_and_the_design_adds_its_own(built):
    assert sorted(submitted(built, "suppae", "USUBJID IDVAR IDVARVAL QNAM QVAL"))[:8] == [
        ("X-1", "AEGRPID", "G", "TRPART", "B"),
        ("X-1", "AESEQ", "7", "AEOUTCM", "RASH"),
        ("X-1", "AESEQ", "7", "AETRTEM", "Y"),
        ("X-1", "AESEQ", "7", "AEWARD", "East"),
        ("X-1", "AESEQ", "9", "AEOUTCM", "RASH"),
        ("X-1", "AESEQ", "9", "AETRTEM", "Y"),
        ("X-2", "AESEQ", "1", "AESI", "Y"),
        ("X-2", "AESEQ", "1", "AETRTEM", "N"),
    ]


def test_every_record_has_its_fate_and_every_change_is_logged(built):
    assert built.fate("Of Special Interest") == [
        ("submitted", None),
        ("excluded", "TRIAL_ROW_UNPLACED"),
        ("excluded", "COHORT_NO_INDEX"),
    ]
    assert built.fate("X-9") == [("quarantined", "PERSON_UNKNOWN")]
    changes = "select variable, rule, old_value, new_value from log where usubjid = 'X-2' and dataset = 'AE' order by 1"
    assert built.rows(changes) == [
        ("AESTDTC", "TRIAL_DATE_CUT", "2023---15", "2023"),
        ("AETRTEM", "TRIAL_EMERGENCE_FLAGGED", None, "N"),
        ("STUDYID", "TRIAL_POOLED", "X", "T"),
    ]


def test_follow_up_ends_at_rfendtc_or_an_earlier_death_or_else_at_the_last_record(built):
    times = "select paramcd, usubjid, aval, cnsr from adam.adtte where usubjid like 'X-%' order by all"
    assert built.rows(times) == [
        ("OS", "X-1", 60, 1),
        ("OS", "X-2", 23, 0),
        ("OS", "X-3", 30, 1),
        ("OS", "X-4", 10, 2),
        ("RASH", "X-1", 3, 0),
        ("RASH", "X-2", 23, 3),  # Only the verbatim term has the word.
        ("RASH", "X-3", 30, 1),  # The rash is history, though it was recorded on the first day.
        ("RASH", "X-4", 10, 2),  # The rash follows RFENDTC.
    ]
    assert [each for (each,) in submitted(built, "adsl", "EOSSTT")] == [
        "COMPLETED",
        "DISCONTINUED",
        "ONGOING",
        "DISCONTINUED",
    ]


def test_a_switch_to_the_controls_drug_ends_follow_up_in_the_trial_too(study):
    subjects = [f"X-{number},{number},7,60,YEARS,M,USA,HI,High,HI,High,2023-01-10,2023-03-10,," for number in (2, 3, 4)]
    drugs = [
        "USUBJID,CMSEQ,CMTRT,CMSTDTC",
        "X-1,1,Warfarin,2023-01-20",
        "X-2,1,Warfarin,2023-01-10",  # Background therapy
        "X-3,1,Aspirin,2023-01-20",
        "X-4,1,Warfarin,2023-04-01",  # After the end of observation
    ]
    cohort = {key: DESIGN["cohort"][key] for key in ("arms", "end_date")} | {"eras": {"gap_days": 30}}
    cohort["arms"] = [cohort["arms"][0], ARM]
    rash = {"name": "Rash", "concept_set": "rash"}
    outcomes = [rash | {"code": "ITT"}, rash | {"code": "ONTRT", "name": "Rash on treatment", "censor_at": ["switch"]}]
    add_trial(study, dm=[*DM, *subjects], cm=drugs).plain(**CONTROLS)
    run = study.publish(concept_sets=DESIGN["concept_sets"], cohort=cohort, outcomes=outcomes)
    ended = (
        "select usubjid, paramcd, aval, cnsr, evntdesc, srcdom from adam.adtte where usubjid like 'X-%' and aval != 60"
    )
    assert study.rows(ended) == [("X-1", "ONTRT", 11, 6, "SWITCH OF TREATMENT", "CM")]
    runner = [sys.executable, next(run.glob("m5/**/run.txt")), study.folder / "rebuilt"]
    assert subprocess.run(runner, capture_output=True, check=False).returncode == 0


def test_a_covariate_has_one_definition_and_one_unit(built):
    rows = built.rows("select datasrc, htnfl, round(creat, 1), mood from adam.adsl order by usubjid")
    assert rows[:3] == [("REAL-WORLD", "Y", 80, None), ("TRIAL", "Y", 88.4, 9), ("TRIAL", "N", None, None)]
    parameters = "select distinct param from adam.adlb where param like 'Creat%' order by 1"
    assert [name[name.index("(") :] for (name,) in built.rows(parameters)] == ["(mg/dL)", "(umol/L)"]


def test_a_covariates_name_that_ends_in_its_unit_does_not_get_it_twice(built):
    assert built.rows("select distinct param from adam.adcov where paramcd = 'CREAT'") == [("Creatinine (umol/L)",)]


def test_conflicts_and_doubts_are_findings(built):
    found = findings(built)
    assert found["TRIAL_NOT_MATCHED"].endswith("trial: asthma.")
    assert found["TRIAL_HISTORY_BEFORE_WINDOW"].endswith("trial: GOUTFL.")
    assert "CREAT is in mg/dL in the trial, and in umol/L elsewhere" in found["TRIAL_UNITS_DIFFER"]
    assert {"TRIAL_END_UNKNOWN", "TRIAL_DEATH_AFTER_END", "TRIAL_DATE_CUT", "TRIAL_NAME_TAKEN"} <= found.keys()


def test_the_design_datasets_and_the_guides_describe_an_external_control(built):
    summary = "select tsval from sdtm.ts where tsparmcd in ('COMPTRT', 'STYPE', 'TCNTRL', 'TRT') order by tsparmcd"
    assert built.rows(summary) == [("Controls",), ("INTERVENTIONAL",), ("EXTERNAL",), ("New drug",)]
    assert built.rows("select etcd from sdtm.ta order by armcd, taetord") == [("LOOKBACK",), ("FU1",), ("HI",), ("LO",)]
    for guide in built.run.glob("m5/**/*drg.pdf"):
        text = " ".join(" ".join(page.extract_text() for page in PdfReader(guide).pages).split())
        assert "own package is submitted apart" in text
        assert "The study is observational" not in text
        assert "Not applied" in text
    assert "Days between assessments" in (built.run / "report.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("dataset", "seq", "variable", "fields"),
    [
        ("AE", 7, "AESEV", [("AESEV", "MILD")]),
        ("AE", 7, "TRPART", [("QVAL", "B")]),
        ("SV", 1, "VISIT", [("VISIT", "Unplanned")]),
        ("ADSL", None, "EOSDT", [("RFENDTC", "2023-03-10")]),
        ("ADSL", None, "DATASRC", [("STUDYID", "X")]),
    ],
)
def test_a_value_is_traced_to_its_field_in_the_trial(built, dataset, seq, variable, fields):
    (chain,) = value_chains(Trail(built.run), dataset, "X-1", seq, variable)["rows"]
    assert [(it["path"], it["value"]) for step in steps_of(chain) for it in step.get("fields", ())] == fields


def test_the_programs_rebuild_adam_from_the_pooled_sdtm(built, tmp_path):
    runner = next(built.run.glob("m5/**/run.txt"))
    done = subprocess.run([sys.executable, runner, tmp_path], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout.count("the same as")) == (0, 5), done.stdout + done.stderr


def test_a_run_that_would_change_a_locked_value_is_refused(built, tmp_path):
    with pytest.raises(ConformanceError, match=r"1 of AE\.AETERM in trial"):
        built.damaged(tmp_path, "update sdtm.ae set aeterm = 'Other' where aeseq = 9").examine()


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ("insert into settings.trial_arms values (2, 'trial', 'Hi')", 'no subject of trial has the ARMCD "Hi"'),
        ("insert into settings.corrections (place, record_id) select 'line 2', record_id from raw.trial_places", "line 2: .* locked"),
        ("insert into linkage.crosswalk by name select 'line 3' as place, 'trial' as source, 'X-1' as person_id", "line 3: X-1 is a subject"),
    ],
)  # fmt: skip
def test_an_unknown_arm_a_correction_or_a_link_of_the_trial_is_refused(built, tmp_path, monkeypatch, damage, message):
    monkeypatch.setattr("rwd2cdisc.pipeline.run.check_current", lambda *_: None)
    with pytest.raises(InputError, match=message):
        built.damaged(tmp_path, damage).examine()


@pytest.mark.slow
def test_the_example_finds_the_effect_that_its_data_were_made_with(tmp_path):
    """Its drug halves the hazard, and the trial's subjects are also healthier."""
    study, out = load_study(bundle.ROOT / "examples/external-control"), OutFolder(tmp_path)
    with load_inputs(study, out) as db:
        build_models(db)
    run = Export(study, out).write_all(Occasion())
    with (run / "audit/estimates.csv").open(encoding="utf-8") as file:
        found = {row["weights"]: row for row in csv.DictReader(file) if row["arm"] == "VEL"}
    assert float(found["att"]["lower"]) < 0.5 < float(found["att"]["upper"])
    assert float(found["none"]["hazard_ratio"]) < float(found["att"]["hazard_ratio"])
    assert "still differ in AGE, SEX, by" in (run / "audit/findings.csv").read_text("utf-8")
    assert "AnalysisResultDisplays" in next(run.glob("m5/**/adam/datasets/define.xml")).read_text("utf-8")

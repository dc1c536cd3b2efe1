"""A trial's files: their formats, and what is refused."""

import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from trials import ARM, DM, add_trial, dataset_json, write_xpt

from rwd2cdisc.errors import InputError
from rwd2cdisc.onboarding.study_file import write_study_file
from rwd2cdisc.sources.sdtm.fitting import readable_date
from rwd2cdisc.study.load import load_study

LB = ["USUBJID,LBSEQ,LBTESTCD,LBTEST,LBSTRESN,LBDTC", "X-1,1,GLUC,Glucose,0.30000000000000004,2023-01-09"]


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("2013-07-19T08:30", "2013-07-19T08:30"),
        ("2013-07", "2013-07"),
        ("2013---15", "2013"),
        ("2013-07-19T-:30", "2013-07-19"),
        ("2013-07-19T25:00", "2013-07-19"),
        ("2013-02-30", "2013-02"),
        ("2013-13-01", "2013"),
        ("2013-02-11/2013-02-19", "2013-02"),
        ("2013-12-30/2014-01-02", None),
        ("--07-19", None),
        ("20130719", None),
        ("19JUL2013", None),
    ],
)
def test_only_the_sure_beginning_of_a_date_is_kept(text, date):
    assert readable_date(text) == date


@settings(derandomize=True, max_examples=300)
@given(st.from_regex(r"(20[0-3]\d)?[-0-3T:/]{0,16}", fullmatch=True))
def test_a_date_is_only_ever_shortened_and_is_then_readable(text):
    date = readable_date(text)
    assert date is None or (text.startswith(date) and readable_date(date) == date)


@pytest.mark.parametrize(("name", "layout"), [("json", "1.1"), ("json", "1.0"), ("ndjson", "lines"), ("dsjc", "lines")])
def test_dataset_json_gives_the_same_records_as_xpt_with_every_digit(study, name, layout):
    records = "select record_id, body from raw.records where kind = 'LB'"
    from_xpt = add_trial(study, lb=LB).ingest().rows(records)
    (study.folder / "trial/lb.xpt").unlink()
    content = dataset_json("lb", LB, layout).encode()
    study.write(f"trial/lb.{name}", gzip.compress(content) if name == "dsjc" else content)
    assert study.ingest().rows(records) == from_xpt
    assert study.rows("""select "lb.lbstresn" from raw.trial_rows where dataset = 'LB'""") == [(0.1 + 0.2,)]


def test_a_dataset_is_read_once_beside_its_parts_and_its_other_formats(study):
    add_trial(study, lb=LB, ts=["TSPARMCD,TSVAL", "TITLE,A trial"])
    write_xpt(study.folder / "trial/split/lb1.xpt", LB)
    study.write("trial/lb.json", dataset_json("lb", LB))
    study.write("trial/notes.txt", "Hello")
    assert study.ingest().rows("select file, use, is_meant from raw.files order by file") == [
        ("dm.xpt", "read", False),
        ("lb.json", "not read", True),
        ("lb.xpt", "read", False),
        ("notes.txt", "not read", False),
        ("split/lb1.xpt", "not read", True),
        ("ts.xpt", "not read", True),
    ]
    assert study.rows("select count(*) from raw.records where kind = 'LB'") == [(1,)]


def test_a_transport_file_that_is_not_utf_8_is_read_as_western_with_a_note(study):
    add_trial(study, mh=["USUBJID,MHSEQ,MHTERM", "X-1,1,Mxnixre"])
    path = study.folder / "trial/mh.xpt"
    path.write_bytes(path.read_bytes().replace(b"Mxnixre", "Ménière".encode("cp1252")))
    assert study.ingest().rows("select old_value, new_value from raw.trial_changes") == [("Ménière", "Meniere")]
    assert study.rows("select rule, file from raw.notes") == [("ENCODING_DETECTED", "mh.xpt")]


@pytest.mark.parametrize(
    ("datasets", "message"),
    [
        ({"dm": None, "lb": LB}, "holds no DM with subjects"),
        ({"dm": [*DM, DM[1]]}, "dm.xpt, row 2: the subject X-1 is in DM twice"),
        ({"dm": ["USUBJID,RFSTDTC", "X-1,2023-01-10"]}, "DM has no ARMCD"),
        ({"lb": [*LB, LB[1]]}, r'lb.xpt, row 2: the subject X-1 has no whole LBSEQ of its own \("1"\)'),
        ({"lb": ["USUBJID,LBTESTCD", "X-1,GLUC"]}, "LB has no LBSEQ"),
        ({"lb": ["USUBJID,LBSEQ,LBSTNRLO", "X-1,1,low"]}, 'lb.xpt, row 1: LBSTNRLO must be a number, and is "low"'),
    ],
)
def test_what_is_no_sdtm_is_refused_with_its_place(study, datasets, message):
    with pytest.raises(InputError, match=message):
        add_trial(study, **datasets).ingest()


def test_a_file_that_is_cut_short_is_refused(study):
    add_trial(study).write("trial/lb.ndjson", dataset_json("lb", LB, "lines").splitlines()[0])
    with pytest.raises(InputError, match=r"lb\.ndjson states 1 rows and has 0"):
        study.ingest()


def test_two_trials_in_one_folder_are_refused(study):
    write_xpt(add_trial(study).folder / "trial/other/dm.xpt", DM)
    with pytest.raises(InputError, match="are both DM"):
        study.ingest()


@pytest.mark.parametrize(
    ("source", "cohort", "message"),
    [
        ({"kind": "ehr"}, {}, "together with kind: trial"),
        ({"link_on": "SUBJID"}, {}, "link_on cannot apply"),
        ({}, {"arms": [ARM | {"trial": {"source": "tiral", "arms": "HI"}}]}, '"tiral" is no source with format: sdtm'),
        ({}, {"arms": [{"code": "A", "name": "A", "exposure": "a"}]}, "no arm takes this trial's subjects"),
        ({}, {"arms": [ARM | {"exposure": "a"}]}, "enter on their RFSTDTC"),
        ({}, {"arms": [ARM, ARM | {"code": "B", "name": "B"}]}, '"HI" is listed twice'),
        ({}, {"exclude_prior": [{"concept_set": "a", "arms": ["NWE"]}]}, 'names the arm "NWE"'),
    ],
)
def test_settings_that_do_not_fit_a_trial_are_refused(study, source, cohort, message):
    add_trial(study).settings["sources"]["trial"] |= source
    study.settings["cohort"] |= cohort
    with pytest.raises(InputError, match=message):
        study.load(concept_sets={"a": {"names": ["a"]}})


def test_init_recognises_a_trial_and_drafts_its_arms_without_the_screen_failures(tmp_path):
    others = ["X-2,2,7,50,YEARS,F,USA,Lo dose,Low,,,2023-01-10,,,", "X-3,3,7,50,YEARS,F,USA,Scrnfail,Failed,,,,,,"]
    write_xpt(tmp_path / "sdtm/dm.xpt", [*DM, *others])
    write_study_file(tmp_path / "study", [tmp_path / "sdtm"])
    study = load_study(tmp_path / "study").settings
    assert (study.sources["sdtm"].format, study.study.country) == ("sdtm", "USA")
    assert [(it.code, it.name, it.trial.arms) for it in study.cohort.arms] == [
        ("HI", "High", ("HI",)),
        ("Lo_dose", "Low", ("Lo dose",)),
    ]

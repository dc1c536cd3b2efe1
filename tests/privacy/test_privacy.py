import subprocess
import sys
from datetime import date, timedelta
from pathlib import Path
from zipfile import ZipFile

import pytest
from fhir import about, condition, patient

from rwd2cdisc.errors import InputError
from rwd2cdisc.privacy.keys import date_shift
from rwd2cdisc.privacy.redaction import identifier_keys, redact

PLANTED = ["Zebulon", "Quackenbush", "Larkspur", "8675309", "867-5309", "078-05-1120", "MR7734219", "Ottoline", "Fizzwick", "王小明", "XiaoMing", "A223456781", "0912345678", "zq@example.org", "55120034", "Hortense", "Vandergraaf"]  # fmt: skip


def plant(study):
    person = patient(
        "p", name=[{"given": ["Zebulon"], "family": "Quackenbush"}], address=[{"line": ["42 Larkspur Hollow Apt 3"]}],
        telecom=[{"value": "+1 (617) 867-5309"}], identifier=[{"value": "MR7734219"}], contact=[{"name": {"given": ["Ottoline"], "family": "Fizzwick"}}],
    )  # fmt: skip
    texts = [
        "Fall, says ZEBULON",
        "Quackenbush's rash",
        "Bite at 42 Larkspur Hollow",
        "call 6178675309 or zq@example.org",
        "SSN 078-05-1120, mr7734219",
        "Ottoline found him",
    ]
    resources = [
        person, patient("q"), *(condition("p", text) for text in texts), condition("q", "Bitten by Quackenbush, Zebulon"),
        about("p", "Observation", code={"text": "Test for Zebulon"}, valueString="tel 617-867-5309"),
        about("p", "MedicationRequest", medicationCodeableConcept={"text": "Aspirin 81 mg tablet"}, dosageInstruction=[{"text": "ask Ottoline Fizzwick", "route": {"text": "Zebulon's tube"}}]),
    ]  # fmt: skip
    persons = [
        "person_id,姓名,身分證字號,電話,race",
        "55120034,王小明,A223456781,0912-345-678,王小明的族",
        "2,Hortense Vandergraaf,,,",
    ]
    conditions = [
        "person_id,text",
        "55120034,王小明跌倒 A223456781",
        "55120034,chart 55120034 tel 0912345678",
        "2,Hortense fell",
    ]
    study.fhir(resources).plain(persons=persons, conditions=conditions).load(privacy={})


def run(study):
    return subprocess.run(
        [Path(sys.executable).with_name("rwd2cdisc"), "run", study.folder, "--out", study.out.root],
        capture_output=True,
        text=True,
    )


def leaks(*folders):
    contents = [path.read_bytes().lower() for folder in folders for path in folder.rglob("*") if path.is_file()]
    assert contents
    return [word for word in PLANTED if any(word.lower().encode() in content for content in contents)]


@pytest.mark.slow
def test_planted_identifiers_reach_neither_the_package_nor_dagsters_logs(study):
    plant(study)
    assert run(study).returncode == 0
    study.write("site/persons.csv", "person_id,name\n1,Zebulon\n").rename(study.folder / "site/Quackenbush.csv")
    failed = run(study)
    assert (failed.returncode, "Quackenbush" in failed.stderr) == (2, True)
    assert leaks(study.out.latest / "m5", study.out.dagster_home, study.out.logs) == []
    assert leaks(study.folder / "ehr")


@pytest.mark.parametrize("text", [
    "NDC 0777-3107-30", "0093-7198-56", "Heparin 10000 units", "BP 120/80 100-200-300", "3 Way Foley", "12 Lead St Elevation", "MS Contin", "A012345100", "Hb 13.5 g/dL 2020-01-02",
    "B12 @ 5.0 mg", "1,200,000 units", "MS CONTIN", "OMEPRAZOLE DR CAPSULE", "Aspirin Dr Tablet", "HLA-DR ANTIGEN", "MR KNEE", "MILD MR. AORTA NORMAL",
    "12 LEAD ST", "3 AXILLARY LN", "NEAR MISS EVENT", "250 500 1000 mg", "MILD DR OU",
])  # fmt: skip
def test_clinical_text_that_only_resembles_an_identifier_stays(text):
    assert redact(text, ["10000", "1200000"], None, False) == text


@pytest.mark.parametrize(("text", "left"), [
    ("seen by Dr. Ann Smith today", "seen by Dr. # today"), ("MRN: 00123456", "MRN: #"), ("at 12 Elm Street.", "at #."), ("(02)2345-6789", "#"),
    ("住台北市大安區和平東路二段106號", "住#"), ("on 3/4/2020 and 2020-01-02", "on # and #"), ("JOSÉ fell", "# fell"),
    ("DR. HALVORSEN NOTIFIED", "DR. # NOTIFIED"), ("MRS ANN LEE CALLED", "MRS # CALLED"), ("MR ROE AWARE", "MR # AWARE"), ("Dr. J.R. McAllister-O'Rourke aware", "Dr. # aware"),
    ("Dr.Núñez, Prof. Éric van der Berg", "Dr.#, Prof. #"), ("per dr. fenwick", "per dr. #"), ("AT 77 N MAPLE ST, APT 2", "AT #, APT 2"), ("at 5 W 42nd Street", "at #"), ("call 617 555-0198", "call #"),
    *((f"redrawn {day}.", "redrawn #.") for day in "6/2/20|06-02-2020|02.06.2020|02JUN2020|02-Jun-20|June 2nd, 2020|2nd of June|Jun 2020|109/06/02|99.6.2|20200602|6月2日".split("|")),
    *((text, text) for text in ("decreased 2020", "5/10/20 mg", "BP 120/80/60", "grade 2/6", "may 2 tablets", "2.16.840.1.113883", "0093-10-12")),
])  # fmt: skip
def test_identifiers_are_known_by_their_shape_or_their_key(text, left):
    assert redact(text, ["jose"], None, True) == left.replace("#", "[REDACTED]")


@pytest.mark.parametrize("written", ["41 N THISTLEDOWN RD", "41 north thistledown rd.", "41 n. Thistledown road"])
def test_a_listed_address_is_found_however_its_road_is_written(written):
    keys = [each["key"] for each in identifier_keys("41 North Thistledown Road, Apt 3", "street")]
    assert redact(written.lower(), keys, None, False).rstrip(".") == "[REDACTED]"


def test_a_name_in_a_code_system_or_a_files_name_is_not_submitted(study):
    study.plain(persons=["person_id,first_name,last_name,city", "p,Zebulon,Quackenbush,Boston"])
    rows = ["person_id,system,code,value,unit", "p,Meter of Zebulon Quackenbush,K,5,mg/dL", "p,http://boston.example.org,L,5,mg/dL"]  # fmt: skip
    study.write("site/observations_2020_Vandergraaf_55120034.csv", "\n".join(rows))
    run = study.publish()
    assert set(study.of("p", "lb", "lbsrcsys")) == {("Meter of [REDACTED]",), ("http://boston.example.org",)}
    with ZipFile(next(run.rglob("data-dictionary.xlsx"))) as book:
        texts = b"".join(map(book.read, book.namelist()))
    assert (b"observations_2020_*.csv" in texts, b"Vandergraaf" in texts) == (True, False)
    assert leaks(run / "m5") == []


def test_a_name_that_is_also_a_term_stays_where_it_is_one(study):
    persons = ["person_id,last_name,race", "p,Parkinson,", "w,White,White", "o,Other,"]
    conditions = [
        "person_id,text",
        "p,Parkinson's disease says Parkinson",
        "w,Low white blood cell count",
        "o,Parkinson tremor",
    ]
    study.plain(persons=persons, conditions=conditions).build()
    assert study.rows("select mhterm from sdtm.mh order by usubjid") == [
        ("Parkinson tremor",),
        ("Parkinson's disease says [REDACTED]",),
        ("Low white blood cell count",),
    ]
    assert study.of("w", "dm", "race") == [("WHITE",)]
    assert study.rows("select variable, action from log where rule = 'IDENTIFIER_REMOVED'") == [
        ("MHTERM", "alteration")
    ]


@pytest.mark.parametrize(
    ("key", "days", "month"), [("the key numbered 0", -172, "2018-11"), ("the key numbered 21", 2, "2019-05")]
)
def test_dates_shift_together_and_old_ages_are_withheld(study, monkeypatch, key, days, month):
    monkeypatch.setenv("RWD2CDISC_KEY", key)
    study.plain(
        persons=["person_id,birth_date", "a,1950-06-15", "old,1925-01-01", "later,1932-01-01"],
        medications=[
            "person_id,text,start,days_supply",
            *(f"{id},warfarin,2020-01-10T08:30,30" for id in ("a", "old", "later")),
        ],
        conditions=["person_id,text,start", "a,Gout,2020-03-01", "a,Asthma,2019-05"],
    ).build(
        privacy={"subject_ids": "source", "date_shift_days": 180, "birth_year_only": True, "group_ages_over_89": True},
        concept_sets={"w": {"names": ["warfarin"]}},
        cohort={"arms": [{"code": "W", "name": "W", "exposure": "w"}], "end_date": "2020-12-31"},
    )
    shift = timedelta(days)
    index = date(2020, 1, 10) + shift
    assert study.of("a", "dm", "rfstdtc::date, rfxstdtc") == [(index, f"{index}T08:30")]
    assert study.of("a", "ce", "cestdtc::date, cestdy") == [(date(2020, 3, 1) + shift, 52)]
    assert study.of("a", "mh", "mhstdtc") == [(month,)]
    assert study.rows("select brthdtc, age, agegroup from sdtm.dm order by usubjid") == [
        ("1950", 69, None),
        (None, 88, None),
        (None, None, ">89"),
    ]
    logged = study.rows(
        "select distinct rule from log where action = 'alteration' and (step = 5 or dataset = 'DM') order by 1"
    )
    left_its_month = [("PARTIAL_DATE_SHIFTED",)] * (month != "2019-05")
    assert logged == [("AGE_GROUPED",), ("BIRTH_YEAR_ONLY",), ("DATE_SHIFTED",), *left_its_month]


def test_a_shift_takes_every_number_of_days_within_its_bounds_but_zero():
    assert {date_shift(3, "", f"person {number}") for number in range(200)} == {-3, -2, -1, 1, 2, 3}


def test_a_key_file_that_others_can_read_is_refused(study, key_from_file):
    key = study.write("secret.key", "0123456789abcdef")
    key.chmod(0o644)
    study.plain(conditions=["person_id,text", "p,Gout"])
    with pytest.raises(InputError, match="chmod 600"):
        study.ingest(privacy={"key_file": "secret.key"})
    key.chmod(0o600)
    assert not study.ingest().out.key_file.exists()

import pytest
import yaml
from fhir import about, coded, patient, result
from studies import SHARED, needs_shared

from orchestration.cli import main
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.intake import parts_of
from rwd2cdisc.files.source_files import find_files
from rwd2cdisc.onboarding.redcap import draft_redcap_profile
from rwd2cdisc.study.profile import load_profile

DICTIONARY = """field_name,form_name,field_type,field_label,select_choices_or_calculations,text_validation_type_or_show_slider_number,identifier
id,intake,text,Id,,,
nick,intake,text,Nickname,,,y
dob,intake,text,Date of birth,,date_ymd,y
race,intake,checkbox,Race,"1, White | 2, Asian",,
meds,intake,checkbox,Current medications,"1, Prozac | -9, None",,
seen,visit,text,Date,,date_dmy,
wt,visit,text,<b>Weight</b> (kg),,number,
mood,visit,radio,Mood,"0, Low, very | 1, Fine",,
"""
EXPORT = """id,redcap_event_name,nick,dob,race___1,race___2,meds___1,meds____9,seen,wt,mood
r,base_arm_1,Ysolde,1950-01-01,1,1,1,0,,,
r,week_1_arm_1,,,,,,,2020-01-08,70,0
"""
DEXCOM = """Index,Timestamp (YYYY-MM-DDThh:mm:ss),Event Type,Event Subtype,Device Info,Source Device ID,Glucose Value (mmol/L)
1,,Device,,Dexcom G6,SN1,
2,,Alert,High,,SN1,13.9
3,2020-01-01T00:00:00,EGV,,,SN1,5.5
4,2020-01-01T00:05:00,EGV,High,,SN1,High
"""
TAIWAN = """ID,SEX,BIRTH_Y,DIAG_DT,CASITE,LATERAL,HIST,BEHAVIOR,PSTAGE,OP_DT,CH_DT,FU_DT,VSTATUS,HEIGHT,WEIGHT
t,2,1960,20190399,C509,1,8500,3,2A,20190410,00000000,20210101,0,160,999
"""
SLEEP = "Id,SleepDay,TotalMinutesAsleep\nf,12/04/2016 12:00 AM,300\nf,4/13/2016 12:00:00 AM,310\nf,01/05/2016 12:00 AM,320\n"


def initialised(study, *paths):
    assert main(["init", str(study.folder), *map(str, paths)]) == 0
    study.settings["sources"] |= yaml.safe_load((study.folder / "study.yaml").read_text())["sources"]
    return study


@pytest.fixture(scope="module")
def built(shared_study):
    study = shared_study
    study.write("redcap/dictionary.csv", DICTIONARY)
    paths = [
        study.write("redcap/data.csv", EXPORT).parent,
        study.write("sensor.csv", DEXCOM),
        study.write("crf.csv", TAIWAN),
        study.write("sleepDay_merged.csv", SLEEP),
    ]
    observations = [
        result("p", "44261-6", 12, "{score}"),
        result("p", "1-8", 3, category=[coded("survey")]),
        about(
            "p",
            "Observation",
            code=coded("72166-2"),
            valueCodeableConcept={"text": "Former smoker"},
            category=[coded("social-history")],
        ),
        about("p", "Observation", code=coded("600-7"), valueString="Escherichia coli"),
    ]
    return initialised(study, *paths).fhir([patient("p"), *observations]).build()


def test_a_redcap_dictionary_decodes_the_export_and_withholds_identifiers(built):
    assert built.of("r", "dm", "race, race1, race2, brthdtc") == [("MULTIPLE", "ASIAN", "WHITE", None)]
    assert built.of("r", "cm", "cmtrt") == [("Prozac",)]
    assert built.of("r", "vs", "vstestcd, vsstresn, vsdtc, vssrcevt") == [("WEIGHT", 70, "2020-01-08", "week_1_arm_1")]
    assert built.of("r", "qs", "qstest, qscat, qsorres") == [("Mood", "VISIT", "Low, very")]
    profile = (built.folder / "redcap.profile.yaml").read_text()
    with pytest.raises(InputError, match='"dob" is withheld'):
        load_profile(built.write("edited.yaml", profile.replace("date: seen", "date: dob")))


def test_a_sensors_high_has_no_number_and_its_alert_is_no_reading(built):
    assert built.of("sensor", "lb", "lborres, lbstresn, lbspec") == [
        ("5.5", 5.5, "INTERSTITIAL FLUID"),
        ("High", None, "INTERSTITIAL FLUID"),
    ]
    assert ("Dexcom G6",) in built.rows("select dival from sdtm.di")


def test_the_taiwan_registry_gives_tumours_treatments_and_deaths(built):
    assert built.of("t", "dm", "sex, brthdtc, dthdtc") == [("F", "1960", "2021-01-01")]
    assert built.of("t", "mh", "mhstdtc, mhhist, mhside, mhpstage") == [("2019-03", "8500/3", "RIGHT", "2A")]
    assert built.of("t", "pr", "prstdtc") + built.of("t", "cm", "cmtrt") + built.of("t", "vs", "vstestcd") == [
        ("2019-04-10",),
        ("HEIGHT",),
    ]


def test_dates_that_a_spreadsheet_swapped_are_put_right(built):
    assert built.of("f", "nv", "nvdtc") == [("2016-04-12",), ("2016-04-13",), ("2016-05-01",)]


def test_a_column_that_looks_half_swapped_is_refused(study):
    dates = ["4/13/2016 8:00:00", "12/04/2016 08:00", "01/05/2016 08:00", "02/05/2016 08:00"]
    with pytest.raises(InputError, match="may have swapped"):
        study.plain(conditions=["person_id,text,start", *(f"p,Gout,{each}" for each in dates)]).ingest()


def test_scores_habits_and_cultures_have_their_domains(built):
    assert built.of("p", "qs", "qstestcd like 'X%', qscat, qsstresn") == [(False, "PHQ-9", 12), (True, "OTHER", 3)]
    assert built.of("p", "su", "sutrt, suoccur, suncf") == [("TOBACCO", "Y", "FORMER")]
    assert built.of("p", "mb", "mbtestcd, mborres, mbspec") == [("MCORGIDN", "Escherichia coli", "BLOOD")]


@needs_shared
@pytest.mark.slow
@pytest.mark.long
def test_the_public_redcap_libre_and_apple_samples_run_as_init_finds_them(study):
    data = SHARED / "data/rwd"
    initialised(
        study, *sorted((data / "redcap_and_odm").iterdir()), data / "cgm/Libre.csv", data / "apple_health"
    ).build(privacy={})
    assert dict(study.rows("select siteid, count(*) from sdtm.dm group by 1")) == {
        "longitudinal": 3,
        "repeating_instruments": 2,
        "vignette_repeating": 2,
        "libre": 1,
        "apple_health": 2,
    }
    assert study.rows("select count(*), min(lbdtc) from sdtm.lb where lbspec = 'INTERSTITIAL FLUID'") == [
        (1337, "2018-08-01T12:00")
    ]
    assert study.rows("select count(*) from sdtm.fa where fatestcd = 'WKODUR'") == [(8,)]
    assert study.rows("select vsorres from sdtm.vs where vstestcd = 'SYSBP' and vsdtc = '2019-10-14' order by 1") == [
        ("110",),
        ("111",),
        ("112",),
    ]
    package = b"".join(path.read_bytes() for path in (study.publish() / "m5").rglob("*") if path.is_file())
    assert [word for word in (b"Zharko", b"Lenox", b"1983-09-23", b"555-1212", b"Testerson") if word in package] == []


def test_a_redcap_dictionary_that_lacks_a_column_is_refused(study):
    study.write("redcap/data.csv", EXPORT)
    folder = study.write("redcap/dictionary.csv", "field_name,form_name,field_type\nid,intake,text").parent
    with pytest.raises(InputError, match='has no column "field_label"'):
        draft_redcap_profile([part for file in find_files(folder) for part in parts_of(file)])

"""Licensed layouts, on what their dictionaries say and a first look at the columns does not."""

from pathlib import Path

import pytest
import yaml

import rwd2cdisc.sources.tables as tables

CCLF = yaml.safe_load((Path(tables.__file__).parent / "profiles/cms-cclf.yaml").read_text())["tables"]


def fixed(**cells):
    """A line of the one CCLF file that has these fields."""
    (layout,) = (
        it for table in CCLF.values() for it in table.get("fixed_width", ()) if cells.keys() <= it["fields"].keys()
    )
    line = [" "] * layout["length"]
    for name, value in cells.items():
        start = int(str(layout["fields"][name]).partition("-")[0]) - 1
        line[start : start + len(value)] = value
    return "".join(line)


def claim(number, person, diagnosis, version, day):
    return fixed(
        cur_clm_uniq_id=f"{number:013}", prvdr_oscar_num="220001", bene_mbi_id=person, clm_type_cd="40", clm_from_dt="2020-01-02",
        clm_thru_dt="2020-01-02", prncpl_dgns_cd=diagnosis, dgns_prcdr_icd_ind="0", clm_adjsmt_type_cd=version, clm_efctv_dt=day,
    )  # fmt: skip


CLAIMS = {
    "two": [("I10", "0", "2020-02-01"), ("E119", "0", "2020-02-03")],
    "half": [("I10", "0", "2020-02-01"), ("E119", "0", "2020-02-03"), ("E119", "1", "2020-03-01")],
    "void": [("I10", "0", "2020-02-01"), ("I10", "1", "2020-03-01")],
    "anew": [("I10", "0", "2020-02-01"), ("I10", "1", "2020-03-01"), ("I639", "2", "2020-03-01")],
}
FILES = {
    "cms-cclf/P.A1234.ACO.ZC8Y20.D200410.T1010000": [
        fixed(bene_mbi_id=each, bene_dob="1950-01-31", bene_sex_cd="2") for each in CLAIMS
    ],
    "cms-cclf/P.A1234.ACO.ZC1Y20.D200410.T1010000": [
        claim(10 * at + n, person, *each) for at, person in enumerate(CLAIMS) for n, each in enumerate(CLAIMS[person])
    ],
    "sentinel/demographic.csv": ["PatID,Birth_Date,Sex", "s,1950-01-31,F"],
    "sentinel/lab_result.csv": [
        "PatID,MS_Test_Name,Lab_dt,Lab_tm,Orig_Result,Orig_Result_unit",
        "s,CREATININE,2020-01-03,29100,0.9,mg/dL",
        "s,CREATININE,2020-01-04,86340,1.0,mg/dL",
    ],
    "marketscan/a.csv": ["ENROLID,DOBYR,SEX,DTSTART,DTEND", "m,1950,2,2019-01-01,2020-12-31"],
    "marketscan/r.csv": ["ENROLID,SVCDATE,LOINCCD,RESULT,RESLTCAT,RESUNIT", "m,2020-01-03,2345-7,-999999.9,NEG,mg/dL"],
    "cprd-aurum/patient.txt": ["patid,pracid,gender,yob,regstartdate", "a,1,2,1950,01/02/2019"],
    "cprd-aurum/medical.txt": [
        "MedCodeId,Term,CleansedReadCode,SnomedCTConceptId,EmisCodeCategoryId",
        "1,Never smoked tobacco,1371.00,266919005,32",
    ],
    "cprd-aurum/observation.txt": ["patid,obsid,obsdate,medcodeid,value,numunitid", "a,1,02/01/2020,1,,"],
}


@pytest.fixture(scope="module")
def built(shared_study):
    for name, lines in FILES.items():
        shared_study.write(name.replace("-", "_"), "\n".join(lines))
        profile = name.partition("/")[0]
        shared_study.source(profile.replace("-", "_"), "tables", profile=profile, kind="claims")
    return shared_study.build()


@pytest.mark.parametrize(
    ("person", "codes"), [("two", ["E11.9", "I10"]), ("half", ["I10"]), ("void", []), ("anew", ["I63.9"])]
)
def test_a_cclf_cancellation_undoes_the_one_claim_that_it_matches(built, person, codes):
    assert sorted(code for (code,) in built.of(person, "mh", "mhicd10")) == codes


def test_sentinels_time_is_seconds_since_midnight(built):
    assert built.of("s", "lb", "lbdtc") == [("2020-01-03T08:05",), ("2020-01-04T23:59",)]


def test_marketscans_filler_is_no_result(built):
    assert built.of("m", "lb", "lborres, lbstresn") == [("NEG", None)]


def test_aurums_never_smoked_is_a_habit_and_no_condition(built):
    assert built.of("a", "su", "sutrt, suncf") == [("TOBACCO", "NEVER")]
    assert built.of("a", "mh", "mhterm") == []
